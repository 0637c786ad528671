package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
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

    LockOuts(Timings timings) {
        this.timings = timings;
    }

    void lampStruck(Instant time) {
        startEnds = time.plus(timings.afterPowerOn()).plus(MARGIN);
        splashEnds = time.plus(timings.splashScreen());
    }

    void startIsProbablyOver() {
        cautionEnds = Times.max(cautionEnds, startEnds);
        startEnds = Times.LONG_AGO;
    }

    /** After a long silence the projector may have restarted, and not every status tells. */
    void mayHaveRestarted(Instant time) {
        cautionEnds = time.plus(timings.afterPowerOn());
        splashEnds = time.plus(timings.splashScreen());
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

    boolean isSwitchingInput(DecisionTime now) {
        return !now.reached(switchEnds);
    }

    boolean mayBeStarting(DecisionTime now) {
        return !now.reached(cautionEnds);
    }

    Instant end() {
        return Times.max(startEnds, switchEnds);
    }
}
