package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Commands that must never be repeated: presses of a button, or the frames of an action. */
@NonNullByDefault
final class PressWish extends QueuedWish {
    static final Duration TURN = Duration.ofSeconds(10);

    /** Nothing reads a press back, so the projector must have been seen to be on not long before. */
    private static final Duration STALE_STATUS = Duration.ofSeconds(15);

    private static final Duration ONE_RUN = Duration.ofSeconds(1);

    private final List<Request> requests;
    private final Feature.@Nullable Press buttons;
    private int sent;
    private int unanswered;
    private Instant turnSince;
    private boolean queueHasMoved;
    private @Nullable String cancelled;
    private @Nullable Obstacle heldBy;
    private boolean inputLookedUp;

    /** @param buttons null for an action, which waits as long as a setting does */
    PressWish(
            Knowledge known,
            Gate gate,
            String label,
            Instant arrived,
            List<Request> requests,
            Feature.@Nullable Press buttons) {
        super(known, gate, label, arrived);
        this.requests = requests;
        this.buttons = buttons;
        turnSince = arrived;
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
    Obstacle obstacle(Now now) {
        Feature.Press row = buttons;
        boolean lens =
                row != null && requests.get(0).kind() == Request.Kind.HELD && row.channel() != Channel.VOLUME_STEP;
        return gate.toUnverifiedCommand(now, lens);
    }

    @Override
    void queueMoved(Instant time) {
        turnSince = time;
        queueHasMoved = true;
    }

    @Override
    void cancel(String reason, boolean onTheLine) {
        cancelled = reason;
        if (!onTheLine) {
            stop(reason);
        }
    }

    @Override
    void review(Now now) {
        String reason = cancelled;
        Obstacle obstacle = obstacle(now);
        heldBy = obstacle == null ? heldBy : obstacle;
        if (reason != null) {
            stop(reason);
        } else if (buttons == null || obstacle == Obstacle.MISCONFIGURED) {
            failIfOverdue(now);
        } else if (!now.within(TURN.plus(known.setup.extraGap()), turnSince)) {
            Obstacle cause = heldBy;
            stop(
                    cause == null
                            ? "it waited " + TURN.toSeconds() + " s for its turn"
                            : cause == obstacle
                                    ? gate.explain(cause)
                                    : "it waited " + TURN.toSeconds() + " s while " + cause.inWords());
        }
    }

    @Override
    @Nullable
    Exchange next(Now now) {
        if (obstacle(now) != null) {
            return null;
        }
        if (needsStatus(now)) {
            return known.statusRead(Exchange.Urgency.WISH);
        }
        Feature.Press row = buttons;
        if (row != null && row.channel() == Channel.KEY && known.lockOuts.splashMayShow(now.instant())) {
            return dismissSplash();
        }
        Request request = requests.get(sent);
        return Exchange.command(request, this, answer -> pressed(request, answer));
    }

    private boolean needsStatus(Now now) {
        if (known.power.readSince(arrived)) {
            return false;
        }
        boolean midRun = queueHasMoved || now.within(ONE_RUN, known.lastCommandAt());
        return buttons == null || !midRun && !now.within(STALE_STATUS, known.power.readAt());
    }

    /** A key that meets the splash screen is swallowed. Selecting the present input clears it and does nothing else. */
    private Exchange dismissSplash() {
        Feature.Setting input =
                (Feature.Setting) known.model.feature(Channel.INPUT).orElseThrow();
        Value present = known.display.value(Channel.INPUT);
        if (!inputLookedUp || present == null) {
            Request read = Objects.requireNonNull(input.readout()).request();
            return known.read(read, Exchange.Urgency.WISH, this, answer -> inputLookedUp = answer.data() != null);
        }
        return Exchange.command(input.write().apply(present).get(0).request().apply(""), this, answer -> {
            if (!answer.isLost()) {
                known.lockOuts.splashDismissed();
            }
        });
    }

    private void pressed(Request request, Answer answer) {
        Feature.Press row = buttons;
        Channel moved = row == null ? null : row.moves();
        known.commandSent(request, row == null ? Effect.CHANGES_OTHERS : row.effect(), answer);
        if (moved != null) {
            known.polls.demand(moved, false);
        }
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
