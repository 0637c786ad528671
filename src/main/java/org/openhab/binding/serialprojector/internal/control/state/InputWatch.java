package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/** Tells the binding's own input switches from those of the remote control. */
@NonNullByDefault
public final class InputWatch {
    private static final Duration LONGEST_USUAL_SWITCH = Duration.ofSeconds(15);

    /** A projector may report its old input until the switch is over. */
    private final Duration longestSwitch;

    /** What the binding has selected and not read back yet, the oldest first. Undefined stands for any input. */
    private final List<Value> selected = new ArrayList<>();

    private Instant selectedAt = Times.LONG_AGO;

    /** As it came, since two inputs that have no name are still two inputs. */
    private @Nullable String lastReply;

    private Instant switchedByOthersAt = Times.LONG_AGO;

    InputWatch(Setup setup) {
        longestSwitch = LONGEST_USUAL_SWITCH.plus(setup.inputSwitchTime());
    }

    void commandSent(Instant time, Value input) {
        forgetOldSwitches(time);
        selected.add(input);
        selectedAt = time;
    }

    /** A projector that starts may choose another input by itself. */
    void projectorStarted() {
        lastReply = null;
    }

    /** @return whether somebody else has switched the input */
    boolean read(String reply, Value input, Instant time) {
        forgetOldSwitches(time);
        boolean changed = lastReply != null && !reply.equals(lastReply);
        int own = selected.lastIndexOf(changed && !selected.contains(input) ? Value.UNDEFINED : input);
        selected.subList(0, own + 1).clear();
        lastReply = reply;
        if (changed && own < 0) {
            switchedByOthersAt = time;
            return true;
        }
        return false;
    }

    /** Whether a read now might show the input that a command of ours is leaving. */
    public boolean awaitsOwnSwitch(DecisionTime now) {
        return !selected.isEmpty() && now.within(longestSwitch, selectedAt);
    }

    /** False while there is nothing to compare a read with. */
    public boolean isKnown() {
        return lastReply != null;
    }

    public boolean switchedByOthersSince(Instant time) {
        return !switchedByOthersAt.isBefore(time);
    }

    private void forgetOldSwitches(Instant time) {
        if (time.isAfter(selectedAt.plus(longestSwitch))) {
            selected.clear();
        }
    }
}
