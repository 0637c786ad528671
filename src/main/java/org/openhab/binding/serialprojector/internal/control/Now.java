package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The moment of one decision. It remembers the nearest time that it was asked about and has not reached, which is when
 * the decision may next come out differently.
 */
@NonNullByDefault
final class Now {
    static final Instant LONG_AGO = Instant.EPOCH.minus(Duration.ofDays(365));
    static final Instant NEVER = Instant.MAX;

    private final Instant instant;
    private Instant next = NEVER;

    Now(Instant instant) {
        this.instant = instant;
    }

    static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    /** {@code first}, doubled that many times, up to a limit. */
    static Duration doubled(Duration first, int times, Duration limit) {
        return shorter(first.multipliedBy(1L << Math.min(times, 20)), limit);
    }

    /** The next multiple of the period. Lines that wait for the same tick wake the processor once, not once each. */
    static Instant tickAfter(Instant time, Duration period) {
        long millis = period.toMillis();
        return Instant.ofEpochMilli((Math.floorDiv(time.toEpochMilli(), millis) + 1) * millis);
    }

    Instant instant() {
        return instant;
    }

    boolean reached(Instant time) {
        if (instant.isBefore(time)) {
            next = earlier(next, time);
            return false;
        }
        return true;
    }

    boolean within(Duration span, Instant start) {
        return !reached(start.plus(span));
    }

    Instant next() {
        return next;
    }
}
