package org.openhab.core.types;

import java.util.List;

public class CommandDescriptionBuilder {
    private List<CommandOption> choices = List.of();

    private CommandDescriptionBuilder() {}

    public static CommandDescriptionBuilder create() {
        return new CommandDescriptionBuilder();
    }

    public CommandDescriptionBuilder withCommandOptions(List<CommandOption> options) {
        choices = options;
        return this;
    }

    public CommandDescription build() {
        return () -> choices;
    }
}
