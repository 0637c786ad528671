package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is known of a projector's power: its status, the last power command, and the lock on switching back. */
@NonNullByDefault
final class PowerTracker {
    private static final Logger LOGGER = LoggerFactory.getLogger(PowerTracker.class);

    /** How long the status may lag behind a power command. */
    static final Duration LAG = Duration.ofSeconds(2);

    private static final int QUICK_RETRIES = 3;

    private final Setup setup;
    private final PowerControl control;
    private final Timings timings;
    private final LockOuts lockOuts;

    private @Nullable PowerStatus status;
    private Instant readAt = Now.LONG_AGO;
    private Instant changedAt = Now.LONG_AGO;
    private int unknownCodes;
    private boolean awaitsSecondRead;
    private int faults;

    /** The last power command, until its effect is seen or overdue. */
    private @Nullable Boolean asked;

    private Instant askedAt = Now.LONG_AGO;
    private boolean acknowledged;

    /** An acknowledged command whose effect has not been seen, and may still come. */
    private @Nullable Boolean promised;

    private Instant mayBeSilentFrom = Now.LONG_AGO;

    private @Nullable Boolean saysLocked;
    private boolean wantsLockRead;
    private boolean lockIsUnexplained;
    private boolean firstContact = true;
    private int failedLockReads;

    PowerTracker(Setup setup, LockOuts lockOuts) {
        this.setup = setup;
        this.lockOuts = lockOuts;
        control = setup.model().power();
        timings = setup.model().timings();
    }

    // What happened

    void commandSent(boolean on, Answer answer, boolean online) {
        asked = on;
        acknowledged = answer.reply() instanceof Reply.Accepted;
        promised = acknowledged ? Boolean.valueOf(on) : promised;
        askedAt = acknowledged ? answer.ended() : answer.sent();
        if (on && (acknowledged || online && !mayBeSilent(new Now(askedAt)))) {
            mayBeSilentFrom = askedAt;
        }
    }

    void statusWithheld() {
        awaitsSecondRead = true;
    }

    void statusRead(String data, Answer answer) {
        awaitsSecondRead = false;
        PowerStatus next = control.decode(data).orElse(null);
        if (next == null) {
            if (++unknownCodes == QUICK_RETRIES) {
                LOGGER.debug("{} reports the unknown power status {}", setup.name(), data);
            }
            return;
        }
        PowerStatus previous = status;
        boolean lit = next.state().isLit();
        boolean fulfilled = Boolean.valueOf(lit).equals(asked);
        if (previous == null ? fulfilled : previous.state().isLit() != lit) {
            switched(lit, fulfilled && acknowledged, answer.ended());
        } else if (previous == null && next.state() == PowerState.WARMING_UP) {
            lockOuts.lampStruck(answer.ended());
        } else if (previous != null
                && previous.state() == PowerState.WARMING_UP
                && next.state() == PowerState.ON
                && changedAt.equals(Now.LONG_AGO)) {
            // The start was not seen, but a countdown normally outlasts the lock-out.
            lockOuts.startIsProbablyOver();
        }
        if (previous != null && next.fault() != Fault.NONE && next.fault() != previous.fault()) {
            faults++;
        }
        boolean mayHaveChanged =
                firstContact || asked != null || lockIsUnexplained || isLocked(new Now(answer.ended()));
        wantsLockRead = control.lockRead() != null && mayHaveChanged && failedLockReads < QUICK_RETRIES;
        firstContact &= wantsLockRead;
        if (fulfilled || answer.sent().isAfter(askedAt.plus(LAG))) {
            asked = null;
        }
        if (Boolean.valueOf(lit).equals(promised) || answer.sent().isAfter(askedAt.plus(timings.afterPowerOn()))) {
            promised = null;
        }
        status = next;
        readAt = answer.sent();
        unknownCodes = 0;
    }

    /** @param locked null when the projector did not say */
    void lockRead(@Nullable Boolean locked, Instant time) {
        wantsLockRead = false;
        boolean unexpected = Boolean.TRUE.equals(locked) && !firstContact && !isLocked(new Now(time));
        if (unexpected && (asked != null || promised != null || !lockIsUnexplained)) {
            // The power has just been switched, and the status does not show it yet.
            lockIsUnexplained = true;
            awaitsSecondRead = true;
            return;
        }
        lockIsUnexplained = false;
        if (firstContact && isLit() && Boolean.TRUE.equals(locked) && changedAt.equals(Now.LONG_AGO)) {
            lockOuts.lampStruck(time);
        }
        failedLockReads = locked == null ? failedLockReads + 1 : 0;
        // One lost reply does not lift a lock.
        if (locked != null || failedLockReads >= QUICK_RETRIES) {
            saysLocked = locked;
            firstContact = false;
        }
    }

    private void switched(boolean lit, boolean byUs, Instant seen) {
        changedAt = byUs ? askedAt : seen;
        saysLocked = null;
        failedLockReads = 0;
        if (lit) {
            lockOuts.lampStruck(changedAt);
            mayBeSilentFrom = changedAt;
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
        if (next.fault() == Fault.NONE && Boolean.valueOf(lit).equals(asked)) {
            return false;
        }
        boolean follows =
                previous.state() == PowerState.WARMING_UP && lit || previous.state() == PowerState.COOLING_DOWN && !lit;
        return !follows || next.fault() != previous.fault();
    }

    /** Null until it is known. */
    @Nullable
    PowerState state(Now now) {
        PowerStatus known = status;
        if (known == null || firstContact) {
            return null;
        }
        if (timings.powerLock().isZero()) {
            return known.state();
        }
        if (known.state().isLit()) {
            return lockOuts.isStarting(now) ? PowerState.WARMING_UP : PowerState.ON;
        }
        return isLocked(now) ? PowerState.COOLING_DOWN : PowerState.STANDBY;
    }

    @Nullable
    PowerStatus status() {
        return status;
    }

    boolean isLit() {
        PowerStatus known = status;
        return known != null && known.state().isLit();
    }

    Fault fault() {
        PowerStatus known = status;
        return known == null ? Fault.NONE : known.fault();
    }

    /** Back in standby, a fault is only the reason for the last switch-off. */
    boolean hasActiveFault() {
        PowerStatus known = status;
        return known != null && known.fault() != Fault.NONE && known.state() != PowerState.STANDBY;
    }

    /** Goes up with each fault that is seen to appear. */
    int faults() {
        return faults;
    }

    boolean isClear() {
        return status != null && !firstContact && unknownCodes == 0 && !awaitsSecondRead;
    }

    boolean wantsStatusAgain() {
        return awaitsSecondRead || unknownCodes > 0 && unknownCodes <= QUICK_RETRIES;
    }

    boolean wantsLockRead() {
        return wantsLockRead;
    }

    boolean isLocked(Now now) {
        Boolean said = saysLocked;
        return said != null ? said : now.within(timings.powerLock(), changedAt);
    }

    /** Whether the lock is the projector's own word, and not worked out from the time. */
    boolean knowsLock() {
        return saysLocked != null;
    }

    boolean mayBeSilent(Now now) {
        return now.within(timings.silentAfterPowerOn(), mayBeSilentFrom);
    }

    /** Whether this command went out, and the status does not show its effect yet. */
    boolean awaits(boolean on) {
        return Boolean.valueOf(on).equals(asked);
    }

    boolean mayStillSwitch(boolean on) {
        return awaits(on) || Boolean.valueOf(on).equals(promised);
    }

    boolean awaitsAcknowledgedOn() {
        return awaits(true) && acknowledged;
    }

    Instant askedAt() {
        return askedAt;
    }

    Instant readAt() {
        return readAt;
    }

    boolean readSince(Instant time) {
        return !readAt.isBefore(time);
    }

    Instant changedAt() {
        return changedAt;
    }
}
