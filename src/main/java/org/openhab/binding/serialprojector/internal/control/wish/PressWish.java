package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Obstacle;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Commands that must never be repeated: presses of a button, or the frames of an action. */
@NonNullByDefault
final class PressWish extends QueuedWish {
    /** Nothing reads a press back, so the projector must have been seen to be on not long before. */
    private static final Duration STALE_STATUS = Duration.ofSeconds(15);

    private static final Duration ONE_RUN = Duration.ofSeconds(1);

    private final List<Request> requests;
    private final Feature.@Nullable Press buttons;
    private int sent;
    private int unanswered;
    private @Nullable String cancelled;
    private @Nullable Obstacle heldBy;
    private boolean inputLookedUp;

    /** @param buttons null for an action, which waits as long as a setting does */
    PressWish(Knowledge known, String label, Instant arrived, List<Request> requests, Feature.@Nullable Press buttons) {
        super(known, label, arrived);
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
        boolean lens =
                row != null && requests.get(0).kind() == Request.Kind.HELD && row.channel() != Channel.VOLUME_STEP;
        return gate.toUnverifiedCommand(now, lens);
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
        Feature.Press row = buttons;
        if (row != null && row.channel() == Channel.KEY && gate.splashMayShow(now.instant())) {
            return dismissSplash();
        }
        Request request = requests.get(sent);
        return Exchange.command(request, this, answer -> pressed(request, answer));
    }

    private boolean needsStatus(DecisionTime now) {
        if (power.readSince(arrived)) {
            return false;
        }
        boolean midRun = turnSince().isAfter(arrived) || now.within(ONE_RUN, known.lastCommandAt());
        return buttons == null || !midRun && !power.readSince(now.instant().minus(STALE_STATUS));
    }

    /** A key that meets the splash screen is swallowed. Selecting the present input clears it and does nothing else. */
    private Exchange dismissSplash() {
        Feature.Setting input = known.model().input();
        Value present = known.shown(Channel.INPUT);
        if (!inputLookedUp || present == null) {
            Request read = Objects.requireNonNull(input.readout()).request();
            return Exchange.read(
                    known.model(), read, Urgency.WISH, this, answer -> inputLookedUp = answer.data() != null);
        }
        return Exchange.command(input.write().apply(present).get(0).request().apply(""), this, answer -> {
            if (!answer.isLost()) {
                known.splashDismissed();
            }
        });
    }

    private void pressed(Request request, Answer answer) {
        Feature.Press row = buttons;
        Channel moved = row == null ? null : row.moves();
        known.commandSent(request, row == null ? Effect.CHANGES_OTHERS : row.effect(), moved, answer);
        Reply.Refused refusal = answer.refusal();
        if (refusal != null) {
            stop("the projector " + refusal.explanation());
            return;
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

    private void stop(String reason) {
        fail(sent == 0 ? reason : "only " + sent + " of " + requests.size() + " went out: " + reason);
    }
}
