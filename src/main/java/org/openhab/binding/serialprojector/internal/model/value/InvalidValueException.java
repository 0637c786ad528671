package org.openhab.binding.serialprojector.internal.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Something a user typed that cannot be used. The message says why, in plain words. */
@NonNullByDefault
public class InvalidValueException extends Exception {
    private static final long serialVersionUID = 1L;

    public InvalidValueException(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
