package org.openhab.core.library.types;

import org.openhab.core.types.Command;
import org.openhab.core.types.State;

public class StringType implements State, Command {
    private final String text;

    public StringType(String text) {
        this.text = text;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StringType string && string.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
