package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Value;

/** Tells the binding's own input switches from the remote control's. */
@NonNullByDefault
final class InputWatch {
    /** A projector may report its old input until the switch is over. */
    private static final Duration LONGEST_SWITCH = Duration.ofSeconds(15);

    private @Nullable Value input;
    private Instant readAt = Times.LONG_AGO;

    /** When a switch of ours started that no read has shown yet. */
    private Instant switchingSince = Times.LONG_AGO;

    /** Null when the command chose a source, and with it whichever input that belongs to. */
    private @Nullable Value expected;

    void commandSent(Instant time) {
        switchingSince = time;
        expected = null;
    }

    void expect(Value value) {
        expected = value;
    }

    /** Whether a read now would show where the projector stays. */
    boolean isSettled(DecisionTime now) {
        return !now.within(LONGEST_SWITCH, switchingSince);
    }

    /** Takes each read of the input. A change since before the last power ON is too old to cause a lock-out. */
    boolean isRemoteSwitch(Value value, Instant time, Instant powerChanged) {
        boolean changed = readAt.isAfter(powerChanged) && !value.equals(input);
        boolean ours = !switchingSince.equals(Times.LONG_AGO) && (expected == null ? changed : value.equals(expected));
        if (ours || time.isAfter(switchingSince.plus(LONGEST_SWITCH))) {
            switchingSince = Times.LONG_AGO;
        }
        input = value;
        readAt = time;
        return changed && !ours;
    }
}
