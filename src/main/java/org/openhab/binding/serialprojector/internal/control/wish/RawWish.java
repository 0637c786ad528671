package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Obstacle;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A frame that a user typed. It goes out in any power state, but a command sits out a lock-out. */
@NonNullByDefault
final class RawWish extends QueuedWish {
    private final Request request;
    private final boolean onlyAsks;

    RawWish(Knowledge known, String label, Instant arrived, String text) {
        super(known, label, arrived);
        request = known.model().family().dialect().raw(text);
        onlyAsks = request.dialect().onlyAsks(request);
    }

    @Override
    @Nullable
    Obstacle obstacle(DecisionTime now) {
        return gate.toRawFrame(now, onlyAsks);
    }

    @Override
    void review(DecisionTime now, @Nullable Obstacle obstacle) {
        Instant turn = onlyAsks ? turnSince() : Times.max(turnSince(), gate.lockOutEnd());
        if (obstacle == Obstacle.MISCONFIGURED
                || !now.within(TURN.plus(known.setup().extraGap()), turn)) {
            fail(obstacle == null ? "the line was busy" : gate.explain(obstacle));
        }
    }

    @Override
    @Nullable
    Exchange next(DecisionTime now) {
        return obstacle(now) == null ? Exchange.command(request, this, this::answered) : null;
    }

    private void answered(Answer answer) {
        if (!onlyAsks) {
            known.commandSent(request, Effect.CHANGES_OTHERS, null, answer);
        }
        String reply = answer.data();
        if (reply == null) {
            fail("the projector did not answer");
        } else {
            end(new Outcome(Outcome.Kind.SENT, Frames.show(reply)));
        }
    }
}
