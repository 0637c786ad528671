package org.openhab.binding.serialprojector.internal.transport;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A moment on the monotonic clock, so that several waits can share one time-out. */
@NonNullByDefault
record Deadline(long nanoTime) {
    /** Keeps "for ever" from overflowing. */
    private static final Duration LONGEST = Duration.ofDays(365);

    static Deadline after(Duration timeout) {
        Duration bounded = timeout.compareTo(LONGEST) > 0 ? LONGEST : timeout;
        return new Deadline(System.nanoTime() + (bounded.isNegative() ? 0 : bounded.toNanos()));
    }

    Duration remaining() {
        return Duration.ofNanos(Math.max(0, nanoTime - System.nanoTime()));
    }

    boolean hasPassed() {
        return nanoTime - System.nanoTime() <= 0;
    }

    Deadline atMost(Duration timeout) {
        return remaining().compareTo(timeout) > 0 ? after(timeout) : this;
    }
}
