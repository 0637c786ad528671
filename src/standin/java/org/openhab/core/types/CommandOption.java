package org.openhab.core.types;

public class CommandOption {
    private final String command;
    private final String label;

    public CommandOption(String command, String label) {
        this.command = command;
        this.label = label;
    }

    public String getCommand() {
        return command;
    }

    public String getLabel() {
        return label;
    }
}
