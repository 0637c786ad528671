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

/**
 * Decides what to read when no wish wants the line: the power status when it is due, and in between, in turns, the
 * reads that somebody has demanded and the routine polls.
 */
@NonNullByDefault
public final class ReadSchedule {
    private static final Duration USUAL_REPLY = Duration.ofMillis(80);
    private static final Duration LONGEST_POWER_CHANGE = Duration.ofMinutes(5);

    /** Someone is pressing keys until this long after the last one. The line is kept free for the next. */
    private static final Duration KEYS_REST = Duration.ofSeconds(5);

    /** The status is read this seldom while polls pause. Among keys it follows one, when the next is furthest off. */
    private static final Duration RARE_STATUS = Duration.ofMillis(10_500);

    /** A rule that never rests must not stop the polls for good. */
    private static final Duration LONGEST_RUN_OF_KEYS = Duration.ofMinutes(5);

    public record Read(Request request, Urgency urgency) {}

    /** What the wishes are waiting for. */
    public enum Waiting {
        NONE,
        THEIR_TURN,
        THE_POWER
    }

    private final Setup setup;
    private final Read status;
    private final Reachability reach;
    private final PowerTracker power;
    private final LockOuts lockOuts;
    private final Polls polls;
    private final Demands demands;
    private Instant firstKeyAt = Times.LONG_AGO;
    private Instant lastKeyAt = Times.LONG_AGO;
    private boolean lastWasStatus;
    private boolean lastWasDemanded;

    ReadSchedule(Setup setup, Reachability reach, PowerTracker power, LockOuts lockOuts, Polls polls, Demands demands) {
        this.setup = setup;
        this.reach = reach;
        this.power = power;
        this.lockOuts = lockOuts;
        this.polls = polls;
        this.demands = demands;
        status = new Read(setup.model().power().statusRead(), Urgency.STATUS);
    }

    /** Asks for a read that is no older than this. Nothing happens if there has been one. */
    public void demand(Request read, Instant since) {
        if (!triedSince(read, since)) {
            demands.add(read);
        }
    }

    public boolean triedSince(Request read, Instant time) {
        return demands.triedSince(read, time);
    }

    public boolean keysAreBusy(DecisionTime now) {
        return now.within(KEYS_REST, lastKeyAt)
                && now.within(LONGEST_RUN_OF_KEYS, firstKeyAt)
                && power.state(now) == PowerState.ON;
    }

    /** @param mayPoll false while a report has the time of the polls */
    public @Nullable Read next(DecisionTime now, Waiting waiting, boolean mayPoll) {
        if (!reach.answers()) {
            // On a chain, a unit that is silent must not push ahead of those that answer.
            Read probe = reach.missedStatus() ? new Read(status.request, Urgency.POLL) : status;
            return waiting != Waiting.NONE || now.reached(reach.nextProbe()) ? probe : null;
        }
        Read read = choose(now, waiting, mayPoll && !keysAreBusy(now));
        // A lock-out ends at a known time, and the wish behind it should then find the line free.
        Instant free = lockOuts.end();
        return read == null || waiting != Waiting.NONE && !now.reached(free) && endsAfter(read.request, free, now)
                ? null
                : read;
    }

    void keySent(Instant time) {
        firstKeyAt = time.isAfter(lastKeyAt.plus(KEYS_REST)) ? time : firstKeyAt;
        lastKeyAt = time;
    }

    /** @param answer null if it is not believed yet, so that the read is demanded once more */
    void readEnded(Request read, @Nullable Answer answer) {
        lastWasStatus = setup.model().power().isRead(read);
        if (answer != null) {
            lastWasDemanded = demands.tried(read, answer) || lastWasStatus && lastWasDemanded;
        } else if (!lastWasStatus) {
            demands.add(read);
        }
    }

    private @Nullable Read choose(DecisionTime now, Waiting waiting, boolean mayPoll) {
        Readout lock = setup.model().power().lockRead();
        if (lock != null && power.lock().wantsRead()) {
            return new Read(lock.request(), Urgency.STATUS);
        }
        PowerState state = power.state(now);
        Instant statusDue = statusDue(now, mayPoll);
        if (now.reached(statusDue) || state == null && power.status() != null) {
            return status;
        }
        // A projector that is being switched may answer nothing but its status.
        if (state != null && power.isClear() && (waiting != Waiting.THE_POWER || state == PowerState.COOLING_DOWN)) {
            Optional<Read> value = value(now, state, statusDue, mayPoll);
            if (value.isPresent()) {
                return value.get();
            }
        }
        if (lock != null && waiting == Waiting.THE_POWER && power.lock().saysLocked()) {
            return new Read(lock.request(), Urgency.STATUS);
        }
        boolean changing = (state == PowerState.WARMING_UP || state == PowerState.COOLING_DOWN)
                && now.within(LONGEST_POWER_CHANGE, power.stateSince());
        return changing && mayPoll || waiting == Waiting.THE_POWER ? status : null;
    }

    private Instant statusDue(DecisionTime now, boolean mayPoll) {
        Instant last = reach.statusTriedAt();
        if (power.wantsStatusAgain()) {
            return now.instant();
        }
        if (keysAreBusy(now) && lastKeyAt.isBefore(last.plus(RARE_STATUS))) {
            return Times.NEVER;
        }
        Duration interval = mayPoll ? setup.refreshInterval() : Times.max(setup.refreshInterval(), RARE_STATUS);
        // Chains are where projectors are many, and waking for each costs more than the read does.
        return setup.isAddressed() ? Times.tickAfter(last, interval) : last.plus(interval);
    }

    private Optional<Read> value(DecisionTime now, PowerState state, Instant statusDue, boolean mayPoll) {
        Optional<Read> demanded =
                demands.first(read -> polls.canRead(read, state)).map(read -> new Read(read, Urgency.POLL));
        if (!mayPoll || demanded.isPresent() && !lastWasDemanded) {
            return demanded;
        }
        return polls.next(now, state, power.fault() != Fault.NONE)
                .map(poll ->
                        new Read(poll, demanded.isEmpty() && !polls.isSweeping(now) ? Urgency.ROUTINE : Urgency.POLL))
                .filter(poll -> lastWasStatus || !wouldDelayStatus(poll, statusDue, now))
                .or(() -> demanded);
    }

    /** A projector that has gone off may ignore the poll, so its time-out must fit too, where the interval has room. */
    private boolean wouldDelayStatus(Read poll, Instant statusDue, DecisionTime now) {
        Duration timeout = poll.request.dialect().patience();
        boolean hasRoom = timeout.plus(timeout).compareTo(setup.refreshInterval()) < 0;
        return endsAfter(
                poll.request, hasRoom && poll.urgency == Urgency.ROUTINE ? statusDue.minus(timeout) : statusDue, now);
    }

    private boolean endsAfter(Request request, Instant time, DecisionTime now) {
        return now.instant().plus(USUAL_REPLY).plus(polls.gapAfter(request)).isAfter(time);
    }
}
