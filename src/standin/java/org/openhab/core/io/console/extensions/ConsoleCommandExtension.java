package org.openhab.core.io.console.extensions;

import java.util.List;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.ConsoleCommandCompleter;

public interface ConsoleCommandExtension {
    String getCommand();

    String getDescription();

    List<String> getUsages();

    void execute(String[] words, Console console);

    ConsoleCommandCompleter getCompleter();
}
