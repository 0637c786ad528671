package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Decides what one projector should be asked or told next. It is a function of what is known and of the time. */
@NonNullByDefault
final class Planner {
    /** A status read that wishes have put off for this long goes before them. */
    private static final Duration OVERDUE = Duration.ofSeconds(3);

    private static final Duration USUAL_REPLY = Duration.ofMillis(80);
    private static final Duration LONGEST_CHANGE = Duration.ofMinutes(5);

    // A power ON that is part of the same scene should find the line free.
    private static final Duration REST_OF_SCENE = Duration.ofSeconds(1);
    private static final Duration WHILE_STRANDED = Duration.ofSeconds(2);

    final Gate gate;
    final WishQueue queue;
    final PowerWishes powerWishes;
    final RawQueue raws;

    private final Knowledge known;
    private Instant heldAt = Now.LONG_AGO;

    Planner(Knowledge known) {
        this.known = known;
        gate = new Gate(known, this::powerOnIsWished);
        queue = new WishQueue(known, gate);
        powerWishes = new PowerWishes(known, gate, queue);
        raws = new RawQueue(known, gate);
    }

    boolean hasWishes() {
        return powerWishes.isWaiting() || !queue.isEmpty() || !raws.isEmpty();
    }

    /** Ends the wishes that are fulfilled or overdue, and brings the power channels up to date. */
    void review(Now now) {
        queue.review(now);
        powerWishes.review(now);
        // How long the others may wait depends on the power wish.
        queue.review(now);
        raws.review(now);
        powerWishes.show();
        PowerState state = known.power.state(now);
        boolean startsSilently = state == PowerState.STANDBY
                && !known.model.timings().silentAfterPowerOn().isZero()
                && known.power.awaitsAcknowledgedOn()
                && known.reach.missedStatus();
        if (startsSilently) {
            known.display.show(Channel.POWER_STATE, new Value.Text(PowerState.WARMING_UP.name()));
        } else if (state != null) {
            known.display.show(Channel.POWER_STATE, new Value.Text(state.name()));
            if (known.model.feature(Channel.FAULT).isPresent()) {
                known.display.show(
                        Channel.FAULT, new Value.Text(known.power.fault().name()));
            }
        }
    }

    void failAll(String reason) {
        queue.failAll(reason);
        raws.failAll(reason);
        powerWishes.failAll(reason);
        powerWishes.show();
    }

    void finished(Exchange exchange, Answer answer) {
        Wish served = exchange.wish();
        if (exchange.request().kind() == Request.Kind.HELD) {
            heldAt = answer.ended();
        }
        if (served instanceof SettingWish
                || served instanceof PressWish && exchange.request().kind() != Request.Kind.READ) {
            queue.moved(served, answer.ended());
        }
        exchange.then().accept(answer);
    }

    List<String> describe(Now now) {
        return Stream.of(powerWishes.describe(now), queue.describe(now), raws.describe(now))
                .flatMap(Function.identity())
                .toList();
    }

    @Nullable
    Exchange next(Now now) {
        if (!known.reach.isConnected()) {
            return null;
        }
        Instant statusDue = statusDue(now);
        boolean overdue = known.reach.answers() && !known.lastWasStatus() && !now.within(OVERDUE, statusDue);
        if (overdue && !now.within(Line.HOLD, heldAt)) {
            return known.statusRead(Exchange.Urgency.WISH);
        }
        Exchange wished = forWishes(now);
        if (wished != null) {
            return wished;
        }
        if (!known.reach.answers()) {
            return now.reached(statusDue)
                    ? known.statusRead(known.reach.missedStatus() ? Exchange.Urgency.POLL : Exchange.Urgency.STATUS)
                    : null;
        }
        Exchange routine = routine(now, statusDue);
        return routine == null || wouldDelayAWish(routine, now) ? null : routine;
    }

    /** Whether a broadcast that this projector does not want now would do it no harm. */
    boolean canOverhear(Request request, Wish own, Now now) {
        PowerControl control = known.model.power();
        if (own.isOver()) {
            return false;
        }
        if (request.equals(control.off())) {
            return true;
        }
        if (request.equals(control.on())) {
            // A silent one would be told to switch on anyway. One that is on ignores it.
            PowerState state = known.power.state(now);
            boolean fresh = now.within(PowerWishes.FRESH_STATUS, known.power.readAt());
            return known.reach.isGivenUp() || state == PowerState.ON && fresh;
        }
        return known.reach.answers() ? !known.power.isLit() : own instanceof SettingWish;
    }

    private boolean powerOnIsWished() {
        return powerWishes.wants(true);
    }

    private @Nullable Exchange forWishes(Now now) {
        Exchange exchange = powerWishes.wants(false) ? queue.lastCheck(now) : null;
        exchange = exchange != null ? exchange : powerWishes.next(now);
        exchange = exchange != null ? exchange : queue.next(now);
        return exchange != null ? exchange : raws.next(now);
    }

    private Instant statusDue(Now now) {
        Instant last = known.statusTriedAt();
        if (!known.reach.answers()) {
            return hasWishes() ? last : last.plus(known.reach.probePause());
        }
        if (known.power.wantsStatusAgain() || known.statusIsDemanded()) {
            return now.instant();
        }
        Duration interval = known.setup.refreshInterval();
        // Chains are where projectors are many, and waking for each costs more than the read does.
        Instant regular = known.setup.isAddressed() ? Now.tickAfter(last, interval) : last.plus(interval);
        // The remote control may have switched the projector on, and then those wishes can land.
        return queue.strandedSince(now)
                .map(since -> Now.earlier(regular, Now.later(since.plus(REST_OF_SCENE), last.plus(WHILE_STRANDED))))
                .orElse(regular);
    }

    private @Nullable Exchange routine(Now now, Instant statusDue) {
        Readout lockRead = known.model.power().lockRead();
        boolean due = now.reached(statusDue);
        if (lockRead != null && (known.power.wantsLockRead() || !due && powerWishes.waitsForLock(now))) {
            return known.read(lockRead.request(), Exchange.Urgency.STATUS, null, answer -> {});
        }
        PowerState state = known.power.state(now);
        if (due || state == null && known.power.status() != null) {
            return known.statusRead(Exchange.Urgency.STATUS);
        }
        Request poll = poll(state, now);
        if (poll != null && (known.lastWasStatus() || !wouldDelayStatus(poll, statusDue, now))) {
            Exchange.Urgency urgency = known.polls.isRoutine(poll) ? Exchange.Urgency.ROUTINE : Exchange.Urgency.POLL;
            return known.read(poll, urgency, null, answer -> {});
        }
        boolean changing = (state == PowerState.WARMING_UP || state == PowerState.COOLING_DOWN)
                && now.within(LONGEST_CHANGE, known.stateSince());
        return changing || powerWishes.isWaiting() ? known.statusRead(Exchange.Urgency.STATUS) : null;
    }

    private @Nullable Request poll(@Nullable PowerState state, Now now) {
        if (state == null || state == PowerState.WARMING_UP || powerWishes.isWaiting() || !known.power.isClear()) {
            return null;
        }
        return state == PowerState.ON ? known.polls.nextWhileOn(now) : known.polls.nextWhileOff();
    }

    /** A lock-out ends at a known time, and the wish behind it should then find the line free. */
    private boolean wouldDelayAWish(Exchange routine, Now now) {
        Instant end = known.lockOuts.end();
        return hasWishes() && !now.reached(end) && endsAfter(routine.request(), end, now);
    }

    /** A projector that has gone off may ignore the poll, so its time-out must fit too, where the interval has room. */
    private boolean wouldDelayStatus(Request poll, Instant statusDue, Now now) {
        Duration timeout = poll.dialect().patience();
        boolean hasRoom = timeout.multipliedBy(2).compareTo(known.setup.refreshInterval()) < 0;
        return endsAfter(poll, hasRoom && known.polls.isRoutine(poll) ? statusDue.minus(timeout) : statusDue, now);
    }

    private boolean endsAfter(Request request, Instant time, Now now) {
        return now.instant()
                .plus(USUAL_REPLY)
                .plus(known.polls.gapAfter(request))
                .isAfter(time);
    }
}
