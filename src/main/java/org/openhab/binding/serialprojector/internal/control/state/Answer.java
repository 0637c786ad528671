package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Instant;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * How an exchange ended.
 *
 * @param doubt for how many reasons the reply might belong to another request
 */
@NonNullByDefault
public record Answer(Ending ending, @Nullable Reply reply, Instant sent, Instant ended, int doubt) {
    public enum Ending {
        REPLY,
        SILENCE,
        /** Only legible frames that are no reply to the request. */
        MISFIT,
        GARBAGE,
        /** The connection broke or was closed. */
        CUT
    }

    public static Answer without(Ending ending, Instant sent, Instant ended) {
        return new Answer(ending, null, sent, ended, 0);
    }

    Answer asMisfit() {
        return without(Ending.MISFIT, sent, ended);
    }

    /** Any reply to a raw frame is data. This is what it means, given that the frame was this request. */
    public Answer asVerdictOn(Request meant) {
        Reply verdict = Optional.ofNullable(data()).flatMap(meant::verdictIn).orElse(null);
        return new Answer(ending, verdict, sent, ended, 0);
    }

    public boolean isLost() {
        return reply == null;
    }

    public @Nullable String data() {
        return reply instanceof Reply.Data data ? data.text() : null;
    }

    public Reply.@Nullable Refused refusal() {
        return reply instanceof Reply.Refused refused ? refused : null;
    }
}
