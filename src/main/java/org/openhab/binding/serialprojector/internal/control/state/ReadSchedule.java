package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Answers what to read when no wish wants the line: the power status when it is due, and polls in between. */
@NonNullByDefault
public final class ReadSchedule {
    /** A status read that wishes have put off for this long goes before them. */
    private static final Duration OVERDUE = Duration.ofSeconds(3);

    private static final Duration USUAL_REPLY = Duration.ofMillis(80);
    private static final Duration LONGEST_CHANGE = Duration.ofMinutes(5);

    // A power ON that is part of the same scene should find the line free.
    private static final Duration REST_OF_SCENE = Duration.ofSeconds(1);
    private static final Duration WHILE_STRANDED = Duration.ofSeconds(2);

    /** Someone is operating the projector until this long after the last command. */
    private static final Duration QUIET = Duration.ofSeconds(3);
    /** Polls can wait longer than the status and the checks. */
    private static final Duration QUIET_FOR_POLLS = Duration.ofSeconds(5);
    /** Then the status follows the first command after this time, when the next one is furthest off. */
    private static final Duration STATUS_WHILE_OPERATED = Duration.ofMillis(10_500);
    /** A rule that never rests must not stop the polls for good. */
    private static final Duration LONGEST_OPERATION = Duration.ofMinutes(5);

    public record Read(Request request, Urgency urgency) {}

    /**
     * What the wishes are waiting for.
     *
     * @param forLock whether the power wish needs nothing but the projector's leave to switch
     * @param since when the oldest arrived
     * @param look a read that commands need which have gone out unconfirmed
     * @param strandedSince since when a wish has needed a power ON that nobody has asked for
     */
    public record Waiting(
            Optional<Instant> since,
            boolean power,
            boolean forLock,
            Optional<Request> look,
            Optional<Instant> strandedSince) {}

    private final Setup setup;
    private final Read status;
    private final Reachability reach;
    private final PowerTracker power;
    private final LockOuts lockOuts;
    private final Polls polls;
    private Instant lastCommandAt = Times.LONG_AGO;
    private Instant operatedSince = Times.LONG_AGO;

    ReadSchedule(Setup setup, Reachability reach, PowerTracker power, LockOuts lockOuts, Polls polls) {
        this.setup = setup;
        this.reach = reach;
        this.power = power;
        this.lockOuts = lockOuts;
        this.polls = polls;
        status = new Read(setup.model().power().statusRead(), Urgency.STATUS);
    }

    void commandSent(Instant time) {
        operatedSince = time.isAfter(lastCommandAt.plus(QUIET_FOR_POLLS)) ? time : operatedSince;
        lastCommandAt = time;
    }

    public Instant lastCommandAt() {
        return lastCommandAt;
    }

    /** A press that finds the line free is not made to wait for the status. One in a backlog waits anyway. */
    public boolean isStatusOverdue(DecisionTime now, Waiting waiting) {
        Instant lineFree = lastCommandAt.plus(polls.gapAfter(status.request));
        return reach.answers()
                && !reach.lastWasStatus()
                && (!isOperated(now, QUIET)
                        || waiting.since.filter(lineFree::isAfter).isPresent())
                && !now.within(OVERDUE, statusDue(now, waiting));
    }

    public @Nullable Read next(DecisionTime now, Waiting waiting) {
        Instant statusDue = statusDue(now, waiting);
        if (isOperated(now, QUIET) && reach.answers() && !power.wantsStatusAgain() && !waiting.power) {
            boolean itsTurn = !lastCommandAt.isBefore(reach.statusTriedAt().plus(STATUS_WHILE_OPERATED));
            statusDue = itsTurn ? statusDue : Times.NEVER;
        }
        if (!reach.answers()) {
            return !now.reached(statusDue)
                    ? null
                    : reach.missedStatus() ? new Read(status.request, Urgency.POLL) : status;
        }
        Read routine = routine(now, statusDue, waiting);
        // A lock-out ends at a known time, and the wish behind it should then find the line free.
        Instant free = lockOuts.end();
        return routine == null
                        || waiting.since.isPresent() && !now.reached(free) && endsAfter(routine.request, free, now)
                ? null
                : routine;
    }

    private Instant statusDue(DecisionTime now, Waiting waiting) {
        Instant last = reach.statusTriedAt();
        if (!reach.answers()) {
            return waiting.since.isPresent() ? last : reach.nextProbe();
        }
        if (power.wantsStatusAgain()) {
            return now.instant();
        }
        Duration interval = setup.refreshInterval();
        // Chains are where projectors are many, and waking for each costs more than the read does.
        Instant regular = setup.isAddressed() ? Times.tickAfter(last, interval) : last.plus(interval);
        // The remote control may have switched the projector on, and then those wishes can land.
        return waiting.strandedSince
                .map(since -> Times.min(regular, Times.max(since.plus(REST_OF_SCENE), last.plus(WHILE_STRANDED))))
                .orElse(regular);
    }

    private @Nullable Read routine(DecisionTime now, Instant statusDue, Waiting waiting) {
        Readout lockRead = setup.model().power().lockRead();
        boolean due = now.reached(statusDue);
        if (lockRead != null && (power.wantsLockRead() || !due && waiting.forLock && waiting.look.isEmpty())) {
            return new Read(lockRead.request(), Urgency.STATUS);
        }
        PowerState state = power.state(now);
        if (due || state == null && power.status() != null) {
            return status;
        }
        Request poll = poll(state, now, waiting);
        if (poll != null
                && (reach.lastWasStatus() || polls.isAwaited(poll) || !wouldDelayStatus(poll, statusDue, now))) {
            return new Read(poll, polls.isRoutine(poll) && waiting.look.isEmpty() ? Urgency.ROUTINE : Urgency.POLL);
        }
        boolean changing = (state == PowerState.WARMING_UP || state == PowerState.COOLING_DOWN)
                && now.within(LONGEST_CHANGE, power.stateSince());
        return changing || waiting.power ? status : null;
    }

    private @Nullable Request poll(@Nullable PowerState state, DecisionTime now, Waiting waiting) {
        if (state == null || !power.isClear() || waiting.power && state != PowerState.COOLING_DOWN) {
            return null;
        }
        if (waiting.look.isPresent() && !isOperated(now, QUIET)) {
            return waiting.look.get();
        }
        return switch (state) {
            case ON -> polls.nextWhileOn(now, isOperated(now, QUIET_FOR_POLLS));
            case WARMING_UP -> polls.nextWhileWarming(now);
            default -> polls.nextWhileOff(now, state == PowerState.COOLING_DOWN, power.fault() != Fault.NONE);
        };
    }

    private boolean isOperated(DecisionTime now, Duration quiet) {
        return now.within(quiet, lastCommandAt)
                && now.within(LONGEST_OPERATION, operatedSince)
                && power.state(now) == PowerState.ON;
    }

    /** A projector that has gone off may ignore the poll, so its time-out must fit too, where the interval has room. */
    private boolean wouldDelayStatus(Request poll, Instant statusDue, DecisionTime now) {
        Duration timeout = poll.dialect().patience();
        boolean hasRoom = timeout.multipliedBy(2).compareTo(setup.refreshInterval()) < 0;
        return endsAfter(poll, hasRoom && polls.isRoutine(poll) ? statusDue.minus(timeout) : statusDue, now);
    }

    private boolean endsAfter(Request request, Instant time, DecisionTime now) {
        return now.instant().plus(USUAL_REPLY).plus(polls.gapAfter(request)).isAfter(time);
    }
}
