package org.openhab.binding.serialprojector.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** @param problem present exactly when the projector is offline */
@NonNullByDefault
public record Status(Kind kind, @Nullable Problem problem) {
    public static final Status UNKNOWN = new Status(Kind.UNKNOWN, null);
    public static final Status ONLINE = new Status(Kind.ONLINE, null);

    public enum Kind {
        UNKNOWN,
        ONLINE,
        OFFLINE
    }

    public static Status offline(Problem problem) {
        return new Status(Kind.OFFLINE, problem);
    }

    @Override
    public String toString() {
        Problem cause = problem;
        return cause == null ? kind.name() : kind + " " + cause.message();
    }
}
