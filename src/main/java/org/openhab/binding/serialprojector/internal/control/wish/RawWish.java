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
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A frame that a user typed. It goes out in any power state, but a command sits out a lock-out. */
@NonNullByDefault
final class RawWish extends QueuedWish {
    private final Request request;
    private final boolean onlyAsks;
    private final Aftercheck aftercheck;
    private final @Nullable RawMeaning meaning;

    RawWish(Knowledge known, Aftercheck aftercheck, String label, Instant arrived, String text) {
        super(known, label, arrived);
        request = known.model().family().dialect().raw(text);
        onlyAsks = request.dialect().onlyAsks(request);
        this.aftercheck = aftercheck;
        meaning = RawMeaning.of(known.model(), request.body()).orElse(null);
    }

    @Override
    boolean switchesAway() {
        RawMeaning own = meaning;
        return own == null
                ? request.switchesInput()
                : (own.row().effect().locksOut()
                        || own.request().equals(known.model().power().off()));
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
        String reply = answer.data();
        RawMeaning own = meaning;
        if (own != null) {
            takeEffect(own, asAnswerTo(own.request(), answer));
        } else if (!onlyAsks) {
            Request command = new Request(request.dialect(), Request.Kind.COMMAND, request.body());
            known.commandSent(command, null, null, asAnswerTo(command, answer));
        }
        if (reply == null) {
            fail("the projector did not answer");
        } else {
            end(new Outcome(Outcome.Kind.SENT, Frames.show(reply)));
        }
    }

    /** To the user any reply is data, but it may well be a refusal. */
    private static Answer asAnswerTo(Request command, Answer raw) {
        String reply = raw.data();
        Reply verdict = reply == null ? null : command.verdictIn(reply).orElse(null);
        return new Answer(raw.ending(), verdict, raw.sent(), raw.ended(), 0);
    }

    /** One of the model's own commands does the same whether it comes raw or through its channel. */
    private void takeEffect(RawMeaning own, Answer answer) {
        Feature row = own.row();
        Value value = own.value();
        if (row.channel() == Channel.POWER) {
            known.powerCommandSent(Value.ON.equals(value), answer);
            known.statusWanted();
            return;
        }
        boolean taken = !answer.isLost() && gate.toCommand(new DecisionTime(answer.sent()), false) == null;
        known.commandSent(own.request(), row, value, answer);
        if (answer.refusal() != null) {
            return;
        }

        if (value != null && row.readout() == null && (taken || power.isLit() && known.shown(row.channel()) != null)) {
            known.assumed(row.channel(), taken ? value : Value.UNDEFINED);
        }
        if (taken && value != null && row.readout() == null) {
            aftercheck.set(label, answer.sent(), row, Aftercheck.Repeat.NEVER);
        } else if (taken) {
            aftercheck.pressed(label, answer.sent());
        }
    }
}
