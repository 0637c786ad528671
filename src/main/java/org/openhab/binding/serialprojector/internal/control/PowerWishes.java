package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** The latest wish for the power, which goes before all others. */
@NonNullByDefault
final class PowerWishes {
    /**
     * A second ON would cut the countdown short. Within this time of a standby status it cannot, even if the remote
     * control was quicker, since the projector ignores commands for 7 s.
     */
    static final Duration FRESH_STATUS = Duration.ofMillis(6500);

    private static final Duration BEFORE_LAST_TRY = Duration.ofSeconds(8);
    private static final Duration TIME_TO_CONFIRM = Duration.ofSeconds(15);
    private static final int TRIES = 3;

    private final Knowledge known;
    private final Gate gate;
    private final WishQueue behind;

    private @Nullable Wish wish;
    private boolean on;
    private int tries;
    private Reply.@Nullable Refused refusal;
    private int faultsAtArrival;
    private int outages;
    private Instant triedAt = Now.LONG_AGO;

    PowerWishes(Knowledge known, Gate gate, WishQueue behind) {
        this.known = known;
        this.gate = gate;
        this.behind = behind;
    }

    Wish add(boolean wanted, Instant now, @Nullable Wish onTheLine) {
        Wish added = new Wish(known, "power " + Value.of(wanted), now);
        if (wanted && known.power.hasActiveFault() && known.reach.answers()) {
            added.fail(gate.explain(Obstacle.FAULT));
            known.display.repeat(Channel.POWER);
            return added;
        }
        Wish previous = wish;
        if (previous != null) {
            previous.end(Outcome.REPLACED);
        }
        if (previous == null || wanted != on) {
            tries = 0;
            triedAt = Now.LONG_AGO;
            refusal = null;
            faultsAtArrival = known.power.faults();
        }
        if (!wanted) {
            behind.cancelAll("the projector was told to switch off", onTheLine);
        }
        wish = added;
        on = wanted;
        return added;
    }

    boolean isWaiting() {
        return wish != null;
    }

    boolean wants(boolean wanted) {
        return wish != null && on == wanted;
    }

    void failAll(String reason) {
        Wish waiting = wish;
        wish = null;
        if (waiting != null) {
            waiting.fail(reason);
        }
    }

    /** Where the projector is, or is heading. */
    void show() {
        if (wish != null) {
            known.display.show(Channel.POWER, Value.of(on));
        } else if (known.power.status() != null) {
            known.display.show(Channel.POWER, Value.of(known.power.isLit()));
        } else if (known.display.value(Channel.POWER) != null) {
            // Silence is never "off".
            known.display.show(Channel.POWER, Value.UNDEFINED);
        }
    }

    void review(Now now) {
        Wish waiting = wish;
        if (waiting == null) {
            return;
        }
        if (outages != known.reach.outages()) {
            outages = known.reach.outages();
            tries = 0;
        }
        boolean current = known.reach.answers() && known.power.isClear() && known.power.readSince(waiting.arrived);
        if (current && isThere() && !known.power.mayStillSwitch(!on)) {
            waiting.end(Outcome.CONFIRMED);
            wish = null;
        } else if (on && (known.power.faults() != faultsAtArrival || current && known.power.hasActiveFault())) {
            fail(gate.explain(Obstacle.FAULT));
        } else if (tries >= TRIES && current && known.power.readSince(triedAt.plus(BEFORE_LAST_TRY))) {
            fail("the projector was told " + TRIES + " times, but did not switch " + (on ? "on" : "off"));
        } else if (now.reached(limit(waiting, now))) {
            Obstacle obstacle = obstacle(now);
            fail(obstacle == null ? "the projector did not switch within holdTime" : gate.explain(obstacle));
        }
    }

    @Nullable
    Exchange next(Now now) {
        Wish waiting = wish;
        if (waiting == null || !now.within(known.setup.holdTime(), waiting.arrived)) {
            return null;
        }
        if (on && tries < TRIES && maySleepSilently(now) && isFresh(known.statusTriedAt(), waiting, now)) {
            return command(waiting, true);
        }
        if (!known.reach.answers() || !known.power.isClear() || known.power.wantsLockRead()) {
            return null;
        }
        if (isThere()) {
            return known.statusRead(Exchange.Urgency.WISH);
        }
        if (tries >= TRIES
                || known.power.awaits(on)
                || !known.power.readSince(triedAt.plus(pause()))
                || obstacle(now) != null) {
            return null;
        }
        boolean stale = on && !isFresh(known.power.readAt(), waiting, now);
        return stale ? known.statusRead(Exchange.Urgency.WISH) : command(waiting, false);
    }

    /** Whether the wish waits for nothing but the projector's leave to switch. */
    boolean waitsForLock(Now now) {
        return wish != null && !isThere() && known.power.knowsLock() && known.power.isLocked(now);
    }

    /** The command that this wish stands for, if it is the waiting one. */
    Optional<Request> commandOf(Wish candidate) {
        PowerControl control = known.model.power();
        return candidate == wish ? Optional.of(on ? control.on() : control.off()) : Optional.empty();
    }

    Stream<String> describe(Now now) {
        Wish waiting = wish;
        if (waiting == null) {
            return Stream.of();
        }
        Obstacle obstacle = isThere() ? gate.toContact(now) : obstacle(now);
        return Stream.of(waiting.describe(
                obstacle == null ? "waits for the power status" : "waits because " + gate.explain(obstacle)));
    }

    private boolean isThere() {
        PowerStatus status = known.power.status();
        // A projector that dozes would wake with the next signal.
        return status != null && (on ? status.state().isLit() : !status.state().isLit() && !status.dozing());
    }

    private @Nullable Obstacle obstacle(Now now) {
        Obstacle obstacle = gate.toCommand(now, !on);
        if (obstacle == Obstacle.STANDBY
                || obstacle == Obstacle.POWER_SAVE
                || obstacle == Obstacle.FAULT && !known.power.hasActiveFault()) {
            return null;
        }
        return obstacle == null && known.power.isLocked(now) ? Obstacle.POWER_LOCKED : obstacle;
    }

    /** In eco standby a projector may answer nothing and still obey ON. */
    private boolean maySleepSilently(Now now) {
        if (known.power.state(now) == PowerState.COOLING_DOWN) {
            // It may have finished and gone silent, but one lost reply does not suggest that.
            return known.reach.statusReadsInVain() >= (known.reach.isGivenUp() ? 2 : TRIES);
        }
        boolean wasOff = !known.power.isLit() && !known.power.hasActiveFault() && !known.power.awaitsAcknowledgedOn();
        // One lost reply must not lead to an ON during the countdown.
        int needed = known.power.status() == null || known.power.awaits(true) ? 2 : 1;
        return known.reach.statusReadsInVain() >= needed && (known.reach.isGivenUp() || wasOff);
    }

    private boolean isFresh(Instant status, Wish waiting, Now now) {
        // With a long extra gap, no status can be fresher than the one just before.
        return now.within(FRESH_STATUS, status) || known.lastWasStatus() && !status.isBefore(waiting.arrived);
    }

    private Duration pause() {
        if (tries < TRIES - 1) {
            return PowerTracker.LAG;
        }
        Duration unseenLock =
                known.power.knowsLock() ? Duration.ZERO : known.model.timings().powerLock();
        return Now.longer(BEFORE_LAST_TRY, unseenLock);
    }

    private Instant limit(Wish waiting, Now now) {
        Obstacle obstacle = gate.toContact(now);
        if (obstacle == Obstacle.MISCONFIGURED
                || obstacle == Obstacle.WARMING_UP
                || obstacle == Obstacle.NO_ANSWER && !on) {
            return gate.limit(obstacle, waiting.arrived);
        }
        return Now.later(waiting.arrived.plus(known.setup.holdTime()), triedAt.plus(TIME_TO_CONFIRM));
    }

    private Exchange command(Wish waiting, boolean blind) {
        boolean sentOn = on;
        PowerControl control = known.model.power();
        Exchange exchange = Exchange.command(on ? control.on() : control.off(), waiting, answer -> {
            known.power.commandSent(sentOn, answer, known.reach.status().equals(Status.ONLINE));
            known.reach.powerCommandSent();
            refusal = answer.refusal();
            if (sentOn == on
                    && !(blind
                            && (answer.isLost()
                                    || known.power.state(new Now(answer.ended())) == PowerState.COOLING_DOWN))) {
                tries++;
                triedAt = answer.ended();
            }
        });
        return blind ? exchange.with(Exchange.Urgency.STATUS) : exchange;
    }

    private void fail(String reason) {
        Reply.Refused last = refusal;
        if (on) {
            behind.failAll("the projector did not switch on");
        }
        failAll(last == null ? reason : "the projector " + last.explanation());
    }
}
