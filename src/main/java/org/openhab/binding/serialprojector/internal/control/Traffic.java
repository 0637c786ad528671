package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** @param text printable, and without passwords */
@NonNullByDefault
public record Traffic(Instant time, Direction direction, String text) {
    public enum Direction {
        SENT(">"),
        RECEIVED("<"),
        /** No frame: a time-out, or news of the connection. */
        NOTE("!");

        private final String sign;

        Direction(String sign) {
            this.sign = sign;
        }
    }

    /** Without the time. */
    @Override
    public String toString() {
        return direction.sign + " " + text;
    }
}
