package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Obstacle;
import org.openhab.binding.serialprojector.internal.control.state.PowerTracker;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** The wish for the power, which goes before all others. */
@NonNullByDefault
final class PowerWish extends Wish {
    private static final Duration BEFORE_LAST_TRY = Duration.ofSeconds(8);
    private static final Duration TIME_TO_CONFIRM = Duration.ofSeconds(15);

    /** Handed on to a newer wish for the same thing, so that repeating a command does not repeat its frames. */
    private static final class Effort {
        final Tries tries;
        final int faultsAtStart;
        Instant triedAt = Times.LONG_AGO;
        Reply.@Nullable Refused refusal;

        Effort(Knowledge known) {
            tries = new Tries(known.gate());
            faultsAtStart = known.power().faults();
        }
    }

    private final boolean on;

    private final WishQueue behind;
    private final Effort effort;

    PowerWish(Knowledge known, boolean on, Instant arrived, WishQueue behind, @Nullable PowerWish replaced) {
        super(known, "power " + Value.of(on), arrived);
        this.on = on;
        this.behind = behind;

        effort = replaced != null && replaced.on == on ? replaced.effort : new Effort(known);
    }

    boolean isOn() {
        return on;
    }

    @Override
    boolean switchesAway() {
        return !on;
    }

    Request request() {
        return on ? known.model().power().on() : known.model().power().off();
    }

    void review(DecisionTime now) {
        boolean current = gate.knowsPowerSince(arrived);
        if (current && power.is(on) && !power.mayStillSwitch(!on)) {
            end(Outcome.CONFIRMED);
        } else if (on && (power.faults() != effort.faultsAtStart || current && power.hasActiveFault(now.instant()))) {
            giveUp(gate.explain(Obstacle.FAULT));
        } else if (effort.tries.areUsedUp() && current && power.readSince(effort.triedAt.plus(BEFORE_LAST_TRY))) {
            giveUp("the projector was told " + Tries.MOST + " times, but did not switch " + (on ? "on" : "off"));
        } else if (now.reached(limit(now))) {
            Obstacle obstacle = gate.toPower(on, now);
            giveUp(obstacle == null ? "the projector did not switch within holdTime" : gate.explain(obstacle));
        }
    }

    @Nullable
    Exchange next(DecisionTime now) {
        if (!now.within(known.setup().holdTime(), arrived)) {
            return null;
        }
        if (on && !effort.tries.areUsedUp() && gate.maySleepSilently(arrived, now)) {
            return command(true);
        }
        if (!gate.knowsPowerSince(Times.LONG_AGO) || power.wantsLockRead()) {
            return null;
        }
        if (power.is(on)) {
            return Exchange.status(known.model());
        }
        if (effort.tries.areUsedUp()
                || power.awaits(on)
                || !power.readSince(effort.triedAt.plus(pause()))
                || gate.toPower(on, now) != null) {
            return null;
        }
        return on && !gate.statusIsFresh(arrived, now) ? Exchange.status(known.model()) : command(false);
    }

    /** Whether it waits for nothing but the projector's leave to switch. */
    boolean waitsForLock(DecisionTime now) {
        return !power.is(on) && power.knowsLock() && power.isLocked(now);
    }

    String describe(DecisionTime now) {
        Obstacle obstacle = power.is(on) ? gate.toContact(now) : gate.toPower(on, now);
        return describe(obstacle == null ? "waits for the power status" : "waits because " + gate.explain(obstacle));
    }

    private Duration pause() {
        Duration unseenLock =
                power.knowsLock() ? Duration.ZERO : known.model().timings().powerLock();
        return effort.tries.used() < Tries.MOST - 1 ? PowerTracker.STATUS_LAG : Times.max(BEFORE_LAST_TRY, unseenLock);
    }

    private Instant limit(DecisionTime now) {
        Obstacle obstacle = gate.toContact(now);
        if (obstacle == Obstacle.MISCONFIGURED
                || obstacle == Obstacle.WARMING_UP
                || obstacle == Obstacle.NO_ANSWER && !on) {
            return gate.limit(obstacle, arrived);
        }
        return Times.max(arrived.plus(known.setup().holdTime()), effort.triedAt.plus(TIME_TO_CONFIRM));
    }

    /** @param blind whether the projector is silent, so that only an answer makes this a try */
    private Exchange command(boolean blind) {
        return new Exchange(request(), blind ? Urgency.STATUS : Urgency.WISH, data -> true, this, answer -> {
            known.powerCommandSent(on, answer);
            effort.refusal = answer.refusal();
            if (!blind
                    || !answer.isLost() && power.state(new DecisionTime(answer.ended())) != PowerState.COOLING_DOWN) {
                if (!gate.isStartUpRefusal(answer)) {
                    effort.tries.use();
                }
                effort.triedAt = answer.ended();
            }
        });
    }

    private void giveUp(String reason) {
        Reply.Refused last = effort.refusal;
        if (on) {
            behind.failAll("the projector did not switch on");
        }
        fail(last == null ? reason : "the projector " + last.explanation());
    }
}
