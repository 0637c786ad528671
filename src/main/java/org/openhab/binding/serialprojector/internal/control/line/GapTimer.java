package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** When one address on a line may be spoken to again. */
@NonNullByDefault
final class GapTimer {
    /** The longest gap of any dialect, for when it is not known what the unit last did. */
    private static final Duration FULL_GAP = Duration.ofMillis(500);

    private static final Duration MARGIN = Duration.ofMillis(2);

    private @Nullable Request answered;
    private Instant since = Times.LONG_AGO;
    private boolean repliesLate;

    /** @param request null if the unit was too busy for it */
    void replied(@Nullable Request request, Instant time) {
        answered = request;
        since = time;
    }

    /** The unit may be talking, or working, until then. */
    void busyUntil(Instant time) {
        answered = null;
        since = Times.max(since, time);
    }

    /** A unit whose reply came after its time-out gets all the time that its manual allows, until that fails too. */
    void repliesLate(boolean late) {
        repliesLate = late;
    }

    boolean repliesLate() {
        return repliesLate;
    }

    boolean lastWasAnswered() {
        return answered != null;
    }

    Instant readyFor(Request next, Duration extraGap) {
        Request last = answered;
        Duration gap = (last == null ? FULL_GAP : last.dialect().gap(last, next)).plus(extraGap);
        return gap.isZero() ? since : since.plus(gap).plus(MARGIN);
    }
}
