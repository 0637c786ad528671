package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.protocol.Reply;

/** What is known of a projector's power: its status, and the last command for it. */
@NonNullByDefault
public final class PowerTracker {
    /** How long the status may lag behind a power command. */
    public static final Duration STATUS_LAG = Duration.ofSeconds(2);

    private record Command(boolean on, boolean acknowledged, Instant time) {}

    private final Setup setup;
    private final PowerControl control;
    private final Timings timings;
    private final LockOuts lockOuts;
    private final PowerLock lock;

    private @Nullable PowerStatus status;
    private Instant readAt = Times.LONG_AGO;
    private Instant changedAt = Times.LONG_AGO;
    private boolean awaitsSecondRead;
    private int faults;
    /** The last time at which the fault was not there yet. */
    private Instant faultSince = Times.LONG_AGO;

    private Instant coolingSince = Times.LONG_AGO;
    private Instant litAt = Times.LONG_AGO;
    private Instant stateSince = Times.LONG_AGO;

    private Command last = new Command(false, false, Times.LONG_AGO);
    private boolean awaitsEffect;
    /** An acknowledged command whose effect has not been seen, and may still come. */
    private @Nullable Boolean promised;

    private Instant mayBeSilentFrom = Times.LONG_AGO;

    PowerTracker(Setup setup, LockOuts lockOuts) {

        this.setup = setup;
        this.lockOuts = lockOuts;
        control = setup.model().power();
        timings = setup.model().timings();
        lock = new PowerLock(setup.model());
    }

    // What happened

    void commandSent(boolean on, Answer answer, boolean online) {
        boolean acknowledged = answer.reply() instanceof Reply.Accepted;
        last = new Command(on, acknowledged, acknowledged ? answer.ended() : answer.sent());
        awaitsEffect = true;
        promised = acknowledged ? Boolean.valueOf(on) : promised;
        if (on && (acknowledged || online && !mayBeSilent(new DecisionTime(last.time)))) {
            mayBeSilentFrom = last.time;
        }
    }

    void statusWithheld() {
        awaitsSecondRead = true;
    }

    void statusRead(PowerStatus next, Answer answer) {
        awaitsSecondRead = false;
        PowerStatus previous = status;
        boolean lit = next.state().isLit();
        boolean fulfilled = awaits(lit);
        if (previous == null ? fulfilled : previous.state().isLit() != lit) {
            switched(lit, fulfilled && last.acknowledged, answer.ended());
        } else if (previous == null && next.state() == PowerState.WARMING_UP) {
            lockOuts.started(answer.ended());
        } else if (previous == null && lit) {
            lockOuts.mayHaveStarted(answer.ended());
        } else if (previous == null && next.state() == PowerState.COOLING_DOWN) {
            coolingSince = answer.ended();
        }
        if (previous != null && next.fault() != Fault.NONE && next.fault() != previous.fault()) {
            faults++;
            faultSince = readAt;
        }
        litAt = lit ? answer.sent() : litAt;
        lock.statusRead(awaitsEffect || isLocked(new DecisionTime(answer.ended())));
        awaitsEffect &= !fulfilled && !answer.sent().isAfter(last.time.plus(STATUS_LAG));
        if (Boolean.valueOf(lit).equals(promised) || answer.sent().isAfter(last.time.plus(timings.afterPowerOn()))) {
            promised = null;
        }
        stateSince = next.equals(previous) ? stateSince : answer.ended();
        status = next;
        readAt = answer.sent();
    }

    /** @param locked null when the projector did not say */
    void lockRead(@Nullable Boolean locked, Instant time) {
        boolean saysLocked = Boolean.TRUE.equals(locked);
        boolean unexpected = saysLocked && !(lock.awaitsFirstRead() && isLit()) && !isLocked(new DecisionTime(time));
        if (unexpected && lock.needsSecondLook(awaitsEffect || promised != null)) {
            awaitsSecondRead = true;
            return;
        }
        if (saysLocked && lock.awaitsFirstRead() && !isLit()) {
            coolingSince = time;
        }
        boolean foundOn = locked != null && lock.awaitsFirstRead() && isLit() && changedAt.equals(Times.LONG_AGO);
        if (foundOn && saysLocked) {
            lockOuts.started(time);
        } else if (foundOn) {
            lockOuts.mayHaveStarted(readAt.minus(timings.powerLock()));
        }
        lock.read(locked);
    }

    private void switched(boolean lit, boolean byUs, Instant seen) {
        changedAt = byUs ? last.time : seen;
        lock.powerSwitched();
        if (lit) {
            lockOuts.started(changedAt);
            mayBeSilentFrom = changedAt;
        } else {
            coolingSince = changedAt;
        }
    }

    // What is known

    /** Whether this is a change that nobody asked for, and that does not follow by itself. */
    boolean isSurprise(String data) {
        PowerStatus previous = status;
        PowerStatus next = control.decode(data).orElse(null);
        if (previous == null || next == null || next.equals(previous)) {
            return false;
        }
        boolean lit = next.state().isLit();
        if (next.fault() == Fault.NONE && awaits(lit)) {
            return false;
        }
        boolean follows =
                previous.state() == PowerState.WARMING_UP && lit || previous.state() == PowerState.COOLING_DOWN && !lit;
        return !follows || next.fault() != previous.fault();
    }

    /** Null until it is known. */
    public @Nullable PowerState state(DecisionTime now) {
        PowerStatus known = status;
        if (known == null || lock.awaitsFirstRead()) {
            return null;
        }
        // A projector with a power lock reports only on and off.
        boolean workedOut = !timings.powerLock().isZero();
        if (known.state() == PowerState.ON) {
            boolean starts = (workedOut || !setup.warmUpTime().isZero()) && lockOuts.isStarting(now);
            return starts ? PowerState.WARMING_UP : PowerState.ON;
        }
        boolean rests = known.state() == PowerState.STANDBY || known.state() == PowerState.POWER_SAVE;
        return rests && (workedOut && isLocked(now) || mustCool(now)) ? PowerState.COOLING_DOWN : known.state();
    }

    /** Whether the owner's {@code coolDownTime} is still running. */
    boolean mustCool(DecisionTime now) {
        return !isLit() && now.within(setup.coolDownTime(), coolingSince);
    }

    @Nullable
    PowerStatus status() {
        return status;
    }

    public boolean isLit() {
        PowerStatus known = status;
        return known != null && known.state().isLit();
    }

    /** Whether the last status is as wished. A projector that dozes is not off: it would wake with the next signal. */
    public boolean is(boolean on) {
        PowerStatus known = status;
        return known != null && isLit() == on && !known.dozing();
    }

    Fault fault() {
        PowerStatus known = status;
        return known == null ? Fault.NONE : known.fault();
    }

    /** Back in standby, a fault is only the reason for the last switch-off. */
    public boolean hasActiveFault(Instant time) {
        PowerStatus known = status;
        Duration locked = timings.afterPowerFailure();
        boolean over = fault() == Fault.POWER && !locked.isZero() && !time.isBefore(faultSince.plus(locked));
        return known != null && known.fault() != Fault.NONE && known.state() != PowerState.STANDBY && !over;
    }

    /** Goes up with each fault that is seen to appear. */
    public int faults() {
        return faults;
    }

    /** Whether it has been seen on since then. */
    public boolean wasLitSince(Instant time) {
        return !litAt.isBefore(time);
    }

    boolean isClear() {
        return status != null && !lock.awaitsFirstRead() && !awaitsSecondRead;
    }

    boolean wantsStatusAgain() {
        return awaitsSecondRead;
    }

    public PowerLock lock() {
        return lock;
    }

    boolean isLocked(DecisionTime now) {
        return lock.holds(now, changedAt);
    }

    boolean mayBeSilent(DecisionTime now) {
        return now.within(timings.silentAfterPowerOn(), mayBeSilentFrom);
    }

    /** Whether this command went out, and the status does not show its effect yet. */
    public boolean awaits(boolean on) {
        return awaitsEffect && last.on == on;
    }

    public boolean mayStillSwitch(boolean on) {
        return awaits(on) || Boolean.valueOf(on).equals(promised);
    }

    boolean awaitsAcknowledged(boolean on) {
        return awaits(on) && last.acknowledged;
    }

    public Instant readAt() {
        return readAt;
    }

    public boolean readSince(Instant time) {
        return !readAt.isBefore(time);
    }

    Instant stateSince() {
        return stateSince;
    }

    /** When the lamp came on or went out. */
    public Instant changedAt() {
        return changedAt;
    }
}
