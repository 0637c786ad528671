package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Obstacle;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Commands that must never be repeated: presses of a button, or the frames of an action. */
@NonNullByDefault
final class PressWish extends QueuedWish {
    /** Nothing reads a press back, so the projector must have been seen to be on not long before. */
    private static final Duration STALE_STATUS = Duration.ofSeconds(15);

    private static final Duration ONE_RUN = Duration.ofSeconds(1);

    private static final Set<String> ARROWS = Set.of("UP", "DOWN", "LEFT", "RIGHT");

    private final Aftercheck aftercheck;
    private final List<Request> requests;
    private final Feature.@Nullable Press buttons;
    private int sent;
    private int unanswered;
    private @Nullable String cancelled;
    private @Nullable Obstacle heldBy;
    private boolean inputLookedUp;
    private Instant notBefore = Times.LONG_AGO;

    /** @param buttons null for an action, which waits as long as a setting does */
    PressWish(
            Knowledge known,
            Aftercheck aftercheck,
            String label,
            Instant arrived,
            List<Request> requests,
            Feature.@Nullable Press buttons) {
        super(known, label, arrived);
        this.aftercheck = aftercheck;
        this.requests = requests;
        this.buttons = buttons;
    }

    int remaining() {
        return requests.size() - sent;
    }

    @Override
    int rank() {
        // A projector that waits for its password takes nothing else.
        return requests.get(0).isSecret() ? -1 : Effect.NONE.rank();
    }

    @Override
    boolean isIndependent() {
        Feature.Press row = buttons;
        return row != null && row.effect() == Effect.NONE && row.moves() == null;
    }

    @Override
    @Nullable
    Obstacle obstacle(DecisionTime now) {
        Feature.Press row = buttons;
        boolean lens = row != null
                && (row.movesLens()
                        || gate.lensHasMoved()
                                && row.channel() == Channel.KEY
                                && ARROWS.stream().map(row.buttons()::get).anyMatch(requests.get(0)::equals));
        Obstacle obstacle = gate.toUnverifiedCommand(now, lens);
        return obstacle == null && !now.reached(notBefore) ? Obstacle.WARMING_UP : obstacle;
    }

    @Override
    boolean switchesAway() {
        Feature.Press row = buttons;
        return row != null && row.effect().locksOut();
    }

    @Override
    void cancel(String reason, boolean onTheLine) {
        cancelled = reason;
        if (!onTheLine) {
            stop(reason);
        }
    }

    @Override
    void review(DecisionTime now, @Nullable Obstacle behindPower) {
        String reason = cancelled;
        Obstacle obstacle = obstacle(now);
        heldBy = obstacle == null ? heldBy : obstacle;
        if (reason != null) {
            stop(reason);
        } else if (buttons == null || obstacle == Obstacle.MISCONFIGURED) {
            failIfOverdue(now, behindPower);
        } else if (!now.within(TURN.plus(known.setup().extraGap()), turnSince())) {
            Obstacle cause = heldBy;
            String why = cause == null ? "for its turn" : "while " + cause.inWords();
            stop(
                    cause != null && cause == obstacle
                            ? gate.explain(cause)
                            : "it waited " + TURN.toSeconds() + " s " + why);
        }
    }

    @Override
    @Nullable
    Exchange next(DecisionTime now) {
        if (obstacle(now) != null) {
            return null;
        }
        if (needsStatus(now)) {
            return Exchange.status(known.model());
        }
        Request request = requests.get(sent);
        boolean hasNoName = inputLookedUp && !(known.shown(Channel.INPUT) instanceof Value.Text);
        if (request.isKey() && gate.splashMayShow(now.instant()) && !hasNoName) {
            return dismissSplash();
        }
        return Exchange.command(request, this, answer -> pressed(request, answer));
    }

    private boolean needsStatus(DecisionTime now) {
        if (power.readSince(arrived)) {
            return false;
        }
        boolean midRun = turnSince().isAfter(arrived)
                || now.within(ONE_RUN, known.reads().lastCommandAt());
        return buttons == null || !midRun && !power.readSince(now.instant().minus(STALE_STATUS));
    }

    /** A key that meets the splash screen is swallowed. Selecting the present input clears it and does nothing else. */
    private Exchange dismissSplash() {
        Feature.Setting input = known.model().input();
        Value present = known.shown(Channel.INPUT);
        if (!inputLookedUp || present == null) {
            Request read = Objects.requireNonNull(input.readout()).request();
            return Exchange.read(
                    known.model(),
                    read,
                    Urgency.WISH,
                    this,
                    answer -> inputLookedUp = !answer.isLost() && !waitsForStartUp(answer));
        }
        return Exchange.command(input.write().apply(present).get(0).request().apply(""), this, answer -> {
            if (!answer.isLost() && !waitsForStartUp(answer)) {
                known.splashDismissed();
            }
        });
    }

    private void pressed(Request request, Answer answer) {
        known.commandSent(request, buttons, null, answer);
        if (waitsForStartUp(answer)) {
            return;
        }
        Reply.Refused refusal = answer.refusal();
        if (refusal != null) {
            stop("the projector " + refusal.explanation());
            return;
        }
        if (!answer.isLost() && request.isKey() && gate.splashMayShow(answer.sent())) {
            known.splashDismissed();
            known.mayHaveBeenIgnored(label + " may have been ignored: a splash screen swallows the first key", false);
        } else if (!answer.isLost()) {
            aftercheck.pressed(label, answer.sent());
        }
        sent++;
        unanswered += answer.isLost() ? 1 : 0;
        if (remaining() > 0) {
            return;
        }
        if (unanswered == 0) {
            end(Outcome.SENT);
        } else {
            String which = sent == 1 ? "" : " " + unanswered + " of " + sent + " commands";
            fail("the projector did not answer" + which + ". It may have been carried out, so it is not repeated");
        }
    }

    /** What was refused was not carried out, so it is safe to send again. */
    private boolean waitsForStartUp(Answer answer) {
        notBefore = gate.isStartUpRefusal(answer) ? answer.ended().plus(WHILE_STARTING) : notBefore;
        return gate.isStartUpRefusal(answer);
    }

    private void stop(String reason) {
        fail(sent == 0 ? reason : "only " + sent + " of " + requests.size() + " went out: " + reason);
    }
}
