package org.openhab.core.types;

import java.util.List;

public interface CommandDescription {
    List<CommandOption> getCommandOptions();
}
