package org.openhab.core.io.console.extensions;

import org.openhab.core.io.console.Console;

public abstract class AbstractConsoleCommandExtension implements ConsoleCommandExtension {
    private final String name;
    private final String purpose;

    protected AbstractConsoleCommandExtension(String name, String purpose) {
        this.name = name;
        this.purpose = purpose;
    }

    @Override
    public String getCommand() {
        return name;
    }

    @Override
    public String getDescription() {
        return purpose;
    }

    protected String buildCommandUsage(String effect) {
        return name + " - " + effect;
    }

    protected String buildCommandUsage(String arguments, String effect) {
        return name + " " + arguments + " - " + effect;
    }

    protected void printUsage(Console console) {
        getUsages().forEach(console::printUsage);
    }
}
