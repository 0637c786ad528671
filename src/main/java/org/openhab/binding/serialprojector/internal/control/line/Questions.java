package org.openhab.binding.serialprojector.internal.control.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Heard;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Outbox;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.control.wish.Exchange;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Reads whose answers go to the caller alone, and so change neither a channel nor the status. */
@NonNullByDefault
final class Questions {
    private static final int MOST_FRAMES = 8;

    private record Question(Request read, CompletableFuture<Heard> heard) {}

    private final Deque<Question> waiting = new ArrayDeque<>();
    private final List<String> frames = new ArrayList<>();
    private final Knowledge known;
    private final Outbox outbox;
    private @Nullable Exchange offered;
    private boolean hasTurn;

    Questions(Knowledge known, Outbox outbox) {
        this.known = known;
        this.outbox = outbox;
    }

    void add(Request read, CompletableFuture<Heard> heard) {
        waiting.add(new Question(read, heard));
    }

    /** A question goes before routine polls, and takes turns with other reads, since those may never rest. */
    @Nullable
    Exchange orElse(@Nullable Exchange planned) {
        Question first = waiting.peek();
        boolean mayGo = hasTurn || planned == null || planned.urgency() == Urgency.ROUTINE;
        if (first == null || !mayGo || !known.reach().isConnected()) {
            return planned;
        }
        frames.clear();
        Request read = known.interpreter().spelled(first.read);
        // As a raw frame, so that any legible reply ends the exchange.
        Request raw = new Request(read.dialect(), Request.Kind.RAW, read.body());
        offered = new Exchange(raw, Urgency.POLL, data -> true, null, answer -> answered(first, read, answer));
        return offered;
    }

    void received(String frame) {
        if (frames.size() < MOST_FRAMES) {
            frames.add(frame);
        }
    }

    /** @return whether the exchange was a question */
    boolean ended(Exchange exchange, Answer answer) {
        hasTurn = exchange != offered;
        if (!hasTurn) {
            exchange.then().accept(answer);
        }
        return !hasTurn;
    }

    void giveUpIfCutOff() {
        if (known.reach().isOffline() && !known.reach().isConnected()) {
            giveUp();
        }
    }

    void giveUp() {
        waiting.forEach(question -> outbox.complete(question.heard, Heard.notAsked(question.read)));
        waiting.clear();
    }

    private void answered(Question question, Request read, Answer raw) {
        Reply verdict = Optional.ofNullable(raw.data()).flatMap(read::verdictIn).orElse(null);
        if (known.interpreter()
                .asksAgain(question.read, new Answer(raw.ending(), verdict, raw.sent(), raw.ended(), 0))) {
            return;
        }
        waiting.remove(question);
        String echo = Frames.text(read, known.setup().address());
        frames.removeIf(frame -> frame.endsWith(echo) && !frame.equals(raw.data()));
        outbox.complete(
                question.heard, new Heard(read, raw.ending() != Answer.Ending.CUT, List.copyOf(frames), raw.doubt()));
    }
}
