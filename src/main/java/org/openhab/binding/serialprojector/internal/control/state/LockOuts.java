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
final class LockOuts {
    // The projector's clock is not ours.
    private static final Duration MARGIN = Duration.ofMillis(20);
    private static final Duration TRANSIT = Duration.ofMillis(50);

    private final Timings timings;
    private Instant startEnds = Times.LONG_AGO;
    private Instant switchEnds = Times.LONG_AGO;
    private Instant cautionEnds = Times.LONG_AGO;
    private Instant splashEnds = Times.LONG_AGO;
    private Instant slowStartEnds = Times.LONG_AGO;
    private Instant unseenEnds = Times.LONG_AGO;
    private Instant workEnds = Times.LONG_AGO;
    private boolean lensHasMoved;

    LockOuts(Timings timings) {
        this.timings = timings;
    }

    void lampStruck(Instant time) {
        startEnds = time.plus(timings.afterPowerOn()).plus(MARGIN);
        mayHaveStarted(time);
        unseenEnds = Times.LONG_AGO;
        lensHasMoved = false;
    }

    /**
     * The projector was on at the first contact, and may have been starting or switching its input.
     *
     * @param onFor how long it is known to have been on at the least
     */
    void foundOn(Instant time, Duration onFor) {
        mayHaveStarted(time.minus(onFor));
        unseenEnds = time.plus(Times.max(timings.afterPowerOn().minus(onFor), timings.afterInputSwitch()))
                .plus(MARGIN);
    }

    private void mayHaveStarted(Instant time) {
        splashEnds = time.plus(timings.splashScreen());
        slowStartEnds = time.plus(timings.silentAfterPowerOn());
    }

    void worksUntil(Instant time) {
        workEnds = time.plus(MARGIN);
    }

    /** The lock-out that holds for all commands now, if any. */
    @Nullable
    Obstacle obstacle(DecisionTime now) {
        if (isStarting(now)) {
            return Obstacle.WARMING_UP;
        }
        return !now.reached(switchEnds) ? Obstacle.SWITCHING_INPUT : now.reached(workEnds) ? null : Obstacle.WORKING;
    }

    void lensMoved() {
        lensHasMoved = true;
    }

    /** The LC-X85's section 6.4: in the countdown, the arrow keys then move the lens. */
    boolean lensHasMoved() {
        return lensHasMoved;
    }

    boolean mayBeStartingSlowly(Instant time) {
        return time.isBefore(slowStartEnds);
    }

    Instant unseenEnds() {
        return unseenEnds;
    }

    void startIsProbablyOver() {
        cautionEnds = Times.max(cautionEnds, startEnds);
        startEnds = Times.LONG_AGO;
    }

    /** After a long silence the projector may have restarted, and not every status tells. */
    void mayHaveRestarted(Instant time) {
        cautionEnds = time.plus(timings.afterPowerOn());
        mayHaveStarted(time);
    }

    void inputCommandSent(Request request, Answer answer) {
        boolean replyMarksArrival = !answer.isLost() && !request.dialect().repliesWhenDone();
        Instant arrived = answer.sent().plus(TRANSIT);
        inputSwitched(
                replyMarksArrival || !answer.isLost() && answer.ended().isBefore(arrived) ? answer.ended() : arrived);
    }

    void inputSwitched(Instant time) {
        switchEnds = time.plus(timings.afterInputSwitch()).plus(MARGIN);
    }

    void inputDidNotSwitch() {
        switchEnds = Times.LONG_AGO;
    }

    void splashDismissed() {
        splashEnds = Times.LONG_AGO;
    }

    boolean splashMayShow(Instant time) {
        return time.isBefore(splashEnds);
    }

    boolean isStarting(DecisionTime now) {
        return !now.reached(startEnds);
    }

    boolean mayBeStarting(DecisionTime now) {
        return !now.reached(cautionEnds);
    }

    Instant end() {
        return Times.max(startEnds, Times.max(switchEnds, workEnds));
    }
}
