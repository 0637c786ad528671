package org.openhab.binding.serialprojector.internal.openhab;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A warning for each failed command of one thing: ten at once, and after those one a minute. */
@NonNullByDefault
final class FailureLog {
    private static final Duration COST = Duration.ofMinutes(1);
    private static final Duration CREDIT = COST.multipliedBy(9);

    private final Logger logger = LoggerFactory.getLogger(FailureLog.class);
    private final String thing;
    private final InstantSource clock;

    /** Each line moves this on by its cost. A line is written unless it is further ahead than the credit. */
    private Instant paidAt = Instant.MIN;

    private int leftOut;

    FailureLog(String thing, InstantSource clock) {
        this.thing = thing;
        this.clock = clock;
    }

    /** @param failure as {@code last-error} has it, which never holds a password */
    synchronized void add(String failure) {
        Instant now = clock.instant();
        Instant limit = now.plus(CREDIT);
        if (paidAt.isAfter(limit)) {
            leftOut++;
            return;
        }
        paidAt = (paidAt.isAfter(now) ? paidAt : now).plus(COST);
        logger.warn(
                "{}: {}{}{}",
                thing,
                failure,
                leftOut == 0 ? "" : " (earlier failures that were not logged: " + leftOut + ")",
                paidAt.isAfter(limit) ? " (too many failures: at most one a minute is logged)" : "");
        leftOut = 0;
    }
}
