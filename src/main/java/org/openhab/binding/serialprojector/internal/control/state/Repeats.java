package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/**
 * Limits how often the same failure repeats the same state. Where two projectors follow each other, the repeat is a
 * command that fails on the other one, whose repeat comes back.
 */
@NonNullByDefault
final class Repeats {
    static final int MOST = 3;
    /** Longer than two wishes can wait, so that a slow loop ends too. */
    private static final Duration MEMORY = Duration.ofHours(3);

    private static final int MOST_REMEMBERED = 500;

    private record Case(String label, @Nullable Value shown) {}

    private record Seen(int times, Instant last) {}

    private final Map<Case, Seen> seen = new HashMap<>();

    boolean allow(String label, @Nullable Value shown, Instant time) {
        seen.values().removeIf(old -> old.last.plus(MEMORY).isBefore(time));
        Case failure = new Case(label, shown);
        Seen before = seen.getOrDefault(failure, new Seen(0, time));
        if (before.times >= MOST || seen.size() >= MOST_REMEMBERED) {
            return false;
        }
        seen.put(failure, new Seen(before.times + 1, time));
        return true;
    }
}
