package org.openhab.binding.serialprojector.internal.report;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/** How long the last start and the last cooling took, from the changes of {@code power-state}. */
@NonNullByDefault
final class PowerTimes {
    private @Nullable PowerState state;
    /** Null if the state was found, rather than seen to begin. */
    private @Nullable Instant since;

    private @Nullable Duration start;
    private @Nullable Duration cooling;

    /** The others say only on or off, and the binding works out the states in between. */
    static boolean areReportedBy(Model model) {
        return model.timings().powerLock().isZero();
    }

    synchronized void seen(Value powerState, Instant now) {
        PowerState next = powerState instanceof Value.Text name ? PowerState.valueOf(name.text()) : null;
        PowerState last = state;
        Instant began = since;
        if (next == last) {
            return;
        }
        if (last != null && next != null) {
            Duration lasted = began == null ? null : Duration.between(began, now);
            if (next == PowerState.ON) {
                start = last == PowerState.WARMING_UP ? lasted : Duration.ZERO;
            } else if (next == PowerState.STANDBY || next == PowerState.POWER_SAVE) {
                cooling = last == PowerState.COOLING_DOWN ? lasted : last.isLit() ? Duration.ZERO : cooling;
            }
        }
        state = next;
        since = last == null ? null : now;
    }

    /** @param minimum the owner's {@code warmUpTime}, or zero */
    synchronized String start(Model model, Duration minimum) {
        return inWords(model, start, minimum, PowerState.WARMING_UP);
    }

    /** @param minimum the owner's {@code coolDownTime}, or zero */
    synchronized String cooling(Model model, Duration minimum) {
        return inWords(model, cooling, minimum, PowerState.COOLING_DOWN);
    }

    private static String inWords(Model model, @Nullable Duration time, Duration minimum, PowerState state) {
        if (!areReportedBy(model)) {
            return "not measured, since this projector reports only on and off";
        }
        if (time == null) {
            return "not seen yet";
        }
        if (time.isZero()) {
            return "no " + state + " was seen";
        }
        long seconds = Math.round(time.toMillis() / 1000.0);
        return !minimum.isZero() && seconds <= minimum.toSeconds() + 1
                ? "not measured, since it was within the " + minimum.toSeconds() + " s that you set"
                : state + " for about " + seconds + " s";
    }
}
