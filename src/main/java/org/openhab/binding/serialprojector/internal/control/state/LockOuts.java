package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** The spans in which a projector that is on acknowledges commands and ignores them. */
@NonNullByDefault
public final class LockOuts {
    // The projector's clock is not ours.
    private static final Duration MARGIN = Duration.ofMillis(20);
    private static final Duration TRANSIT = Duration.ofMillis(50);

    private final Timings timings;

    /** The last start that was seen. Only this one holds commands back. */
    private Instant startedAt = Times.LONG_AGO;

    /** The latest time at which it can have started, seen or not. This one only excuses failures. */
    private Instant mayHaveStartedAt = Times.LONG_AGO;

    private Instant switchEnds = Times.LONG_AGO;
    private Instant workEnds = Times.LONG_AGO;
    private boolean splashIsGone;
    private boolean lensHasMoved;

    LockOuts(Timings timings) {
        this.timings = timings;
    }

    void started(Instant time) {
        startedAt = time;
        mayHaveStartedAt = time;
        splashIsGone = false;
        lensHasMoved = false;
    }

    void mayHaveStarted(Instant time) {
        mayHaveStartedAt = time;
    }

    void worksUntil(Instant time) {
        workEnds = time.plus(MARGIN);
    }

    void inputCommandSent(Request request, Answer answer) {
        // Where the reply comes only when the work is done, the lock-out began when the command arrived.
        Instant arrived = answer.sent().plus(TRANSIT);
        Instant replied = answer.isLost() ? arrived : answer.ended();
        inputSwitched(request.dialect().repliesWhenDone() ? Times.min(arrived, replied) : replied);
    }

    void inputSwitched(Instant time) {
        switchEnds = time.plus(timings.afterInputSwitch()).plus(MARGIN);
    }

    void inputDidNotSwitch() {
        switchEnds = Times.LONG_AGO;
    }

    void splashDismissed() {
        splashIsGone = true;
    }

    void lensMoved() {
        lensHasMoved = true;
    }

    /** The lock-out that holds for all commands now, if any. */
    @Nullable
    Obstacle obstacle(DecisionTime now) {
        if (isStarting(now)) {
            return Obstacle.WARMING_UP;
        }
        return !now.reached(switchEnds) ? Obstacle.SWITCHING_INPUT : now.reached(workEnds) ? null : Obstacle.WORKING;
    }

    public Instant end() {
        return Times.max(startEnds(), Times.max(switchEnds, workEnds));
    }

    boolean isStarting(DecisionTime now) {
        return !now.reached(startEnds());
    }

    Instant startedAt() {
        return startedAt;
    }

    Instant mayHaveStartedAt() {
        return mayHaveStartedAt;
    }

    public boolean splashMayShow(Instant time) {
        return !splashIsGone && time.isBefore(startedAt.plus(timings.splashScreen()));
    }

    /** The LC-X85's section 6.4: in the countdown, the arrow keys then move the lens. */
    public boolean lensHasMoved() {
        return lensHasMoved;
    }

    private Instant startEnds() {
        return startedAt.plus(timings.afterPowerOn()).plus(MARGIN);
    }
}
