package org.openhab.core.io.console;

import java.util.List;

public interface ConsoleCommandCompleter {
    boolean complete(String[] words, int word, int column, List<String> candidates);
}
