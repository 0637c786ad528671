package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Times;

/**
 * The moment of one decision. It remembers the nearest time that it was asked about and has not reached, which is when
 * the decision may next come out differently.
 */
@NonNullByDefault
public final class DecisionTime {
    private final Instant instant;
    private Instant next = Times.NEVER;

    public DecisionTime(Instant instant) {
        this.instant = instant;
    }

    public Instant instant() {
        return instant;
    }

    public boolean reached(Instant time) {
        if (instant.isBefore(time)) {
            next = Times.min(next, time);
            return false;
        }
        return true;
    }

    public boolean within(Duration span, Instant start) {
        return !reached(start.plus(span));
    }

    public Instant next() {
        return next;
    }
}
