package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/** What an added channel is. People store the ids as channel types: never rename one. */
@NonNullByDefault
public enum Kind {
    SWITCH("switch", "Switch"),
    CHOICE("choice", "String"),
    BUTTONS("buttons", "String"),
    NUMBER("number", "Number"),
    READING("reading", "Number"),
    TEXT_READING("text-reading", "String");

    private final String id;
    private final String itemType;

    Kind(String id, String itemType) {
        this.id = id;
        this.itemType = itemType;
    }

    public static Optional<Kind> withId(String typed) {
        return Stream.of(values())
                .filter(kind -> UserText.fold(kind.id).equals(UserText.fold(typed)))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String itemType() {
        return itemType;
    }

    public boolean takesCommands() {
        return this != READING && this != TEXT_READING;
    }
}
