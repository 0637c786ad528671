package org.openhab.binding.serialprojector.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Why a projector switched itself off. */
@NonNullByDefault
public enum Fault {
    NONE("no fault"),
    LAMP("a lamp failure"),
    TEMPERATURE("overheating"),
    POWER("a power failure");

    private final String words;

    Fault(String words) {
        this.words = words;
    }

    public String inWords() {
        return words;
    }
}
