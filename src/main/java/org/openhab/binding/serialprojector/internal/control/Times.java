package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Arithmetic on times that the JDK lacks. */
@NonNullByDefault
public final class Times {
    public static final Instant LONG_AGO = Instant.EPOCH.minus(Duration.ofDays(365));
    public static final Instant NEVER = Instant.MAX;

    private Times() {}

    public static <T extends Comparable<T>> T max(T one, T other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    public static <T extends Comparable<T>> T min(T one, T other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    /** {@code first}, doubled that many times, up to a limit. */
    public static Duration doubled(Duration first, int times, Duration limit) {
        return min(first.multipliedBy(1L << Math.min(times, 20)), limit);
    }

    /** The next multiple of the period. Lines that wait for the same tick wake the processor once, not once each. */
    public static Instant tickAfter(Instant time, Duration period) {
        long millis = period.toMillis();
        return Instant.ofEpochMilli((Math.floorDiv(time.toEpochMilli(), millis) + 1) * millis);
    }
}
