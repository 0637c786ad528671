package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.protocol.Reply;

/** Says what stands between a wish and the projector, and how long the wish may wait for it. */
@NonNullByDefault
final class Gate {
    /** The commands of a scene arrive in any order, so the power ON may still come. */
    private static final Duration STANDBY_WAIT = Duration.ofSeconds(10);

    private static final Duration OUTAGE_WAIT = Duration.ofSeconds(60);
    private static final Duration LONGEST_WARM_UP = Duration.ofMinutes(3);
    private static final Duration LAST_RESORT = Duration.ofMinutes(10);

    private final Knowledge known;
    private final BooleanSupplier powerOnIsWished;

    Gate(Knowledge known, BooleanSupplier powerOnIsWished) {
        this.known = known;
        this.powerOnIsWished = powerOnIsWished;
    }

    /** What keeps anything that depends on the power status from going out. */
    @Nullable
    Obstacle toContact(Now now) {
        if (known.reach.isMisconfigured()) {
            return Obstacle.MISCONFIGURED;
        }
        if (!known.reach.probablyAnswers()) {
            return known.power.mayBeSilent(now) && !known.reach.isOffline() ? Obstacle.WARMING_UP : Obstacle.NO_ANSWER;
        }
        return known.power.isClear() ? null : Obstacle.UNCLEAR;
    }

    /** @param takenWhileWarming whether this is one of the few commands that some models take during the countdown */
    @Nullable
    Obstacle toCommand(Now now, boolean takenWhileWarming) {
        Obstacle contact = toContact(now);
        PowerState state = known.power.state(now);
        if (contact != null || state == null) {
            return contact;
        }
        if (!state.isLit()) {
            return dark(state);
        }
        if (known.power.awaits(false)) {
            return Obstacle.SWITCHING_OFF;
        }
        boolean excepted = takenWhileWarming && known.model.timings().takesLensAndOffWhileWarming();
        if (known.lockOuts.isStarting(now) || state == PowerState.WARMING_UP && !excepted) {
            return Obstacle.WARMING_UP;
        }
        return known.lockOuts.isSwitchingInput(now) ? Obstacle.SWITCHING_INPUT : null;
    }

    /** For a command that cannot be read back, a lock-out that is merely possible counts too. */
    @Nullable
    Obstacle toUnverifiedCommand(Now now, boolean takenWhileWarming) {
        Obstacle obstacle = toCommand(now, takenWhileWarming);
        return obstacle == null && known.lockOuts.mayBeStarting(now) ? Obstacle.MAYBE_STARTING : obstacle;
    }

    boolean allowsRead(Now now) {
        return known.reach.answers() && toContact(now) == null && known.power.isLit() && !known.power.awaits(false);
    }

    /** The obstacle as a wish behind a power ON sees it. */
    @Nullable
    Obstacle behindPower(@Nullable Obstacle obstacle) {
        boolean curable = obstacle != null && (obstacle.needsPowerOn() || obstacle == Obstacle.NO_ANSWER);
        return curable && powerOnIsWished.getAsBoolean() ? Obstacle.SWITCHING_ON : obstacle;
    }

    /** When a wish that arrived then gives up. */
    Instant limit(@Nullable Obstacle obstacle, Instant arrived) {
        Duration holdTime = known.setup.holdTime();
        Instant lastResort = arrived.plus(holdTime).plus(LAST_RESORT);
        if (obstacle == null) {
            return lastResort;
        }
        Instant limit = switch (obstacle) {
            case MISCONFIGURED -> arrived;
            case NO_ANSWER -> Now.later(arrived, known.reach.troubleSince()).plus(Now.shorter(holdTime, OUTAGE_WAIT));
            case UNCLEAR ->
                Now.later(arrived, known.power.readAt().plus(known.setup.refreshInterval()))
                        .plus(Now.shorter(holdTime, OUTAGE_WAIT));
            case WARMING_UP -> Now.later(arrived, known.power.changedAt()).plus(Now.longer(holdTime, LONGEST_WARM_UP));
            case SWITCHING_ON, MAYBE_STARTING, SWITCHING_INPUT, POWER_LOCKED -> lastResort;
            case SWITCHING_OFF, COOLING_DOWN, STANDBY, POWER_SAVE, FAULT -> arrived.plus(STANDBY_WAIT);
        };
        return Now.earlier(limit, lastResort);
    }

    /** The obstacle in words, with its cause where that is known. */
    String explain(Obstacle obstacle) {
        Reply.Refused refusal = known.reach.statusRefusal();
        if (refusal != null
                && known.reach.isConnected()
                && (obstacle == Obstacle.NO_ANSWER || obstacle == Obstacle.UNCLEAR)) {
            return "asked for its power status, the projector " + refusal.explanation();
        }
        Problem problem = known.reach.status().problem();
        if (problem != null && (obstacle == Obstacle.MISCONFIGURED || obstacle == Obstacle.NO_ANSWER)) {
            return "the projector is offline. " + problem.message();
        }
        if (obstacle == Obstacle.FAULT) {
            return "the projector has switched itself off after "
                    + known.power.fault().inWords();
        }
        return obstacle.inWords();
    }

    private Obstacle dark(PowerState state) {
        if (known.power.fault() != Fault.NONE) {
            return Obstacle.FAULT;
        }
        return switch (state) {
            case COOLING_DOWN -> Obstacle.COOLING_DOWN;
            case POWER_SAVE -> Obstacle.POWER_SAVE;
            default -> Obstacle.STANDBY;
        };
    }
}
