package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Heard;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A report's reads. Their answers go to the caller alone, and so change neither a channel nor the status. */
@NonNullByDefault
public final class Questions {
    private static final int MOST_FRAMES = 8;
    private static final int REPLY_TIMES_KEPT = 4;

    private record Question(Request read, CompletableFuture<Heard> heard) {}

    private final Knowledge known;
    private final Deque<Question> waiting = new ArrayDeque<>();
    private final Deque<Duration> replyTimes = new ArrayDeque<>();
    private final List<String> frames = new ArrayList<>();

    private @Nullable Request askedLast;
    private boolean lastWasLost;
    private boolean hasTurn;

    Questions(Knowledge known) {
        this.known = known;
    }

    public void add(Request read, CompletableFuture<Heard> heard) {
        waiting.add(new Question(read, heard));
    }

    public void received(String frame) {
        if (frames.size() < MOST_FRAMES) {
            frames.add(frame);
        }
    }

    boolean areWaiting() {
        return !waiting.isEmpty();
    }

    /** Questions take turns with the other reads, since either may never rest. */
    boolean hasTurn() {
        return hasTurn;
    }

    Exchange next() {
        Question first = waiting.element();
        if (!first.read.equals(askedLast)) {
            // What trails one try of a read is heard with the next.
            frames.clear();
        }
        Request read = known.interpreter().spelled(first.read);
        // As a raw frame, so that any legible reply ends the exchange.
        Request raw = new Request(read.dialect(), Request.Kind.RAW, read.body());
        return new Exchange(raw, Urgency.QUESTION, data -> true, null, answer -> answered(first, read, answer));
    }

    /** For every exchange, a question or not. */
    void exchangeEnded(Exchange exchange, Answer answer) {
        boolean wasQuestion = exchange.urgency() == Urgency.QUESTION;
        askedLast = wasQuestion ? askedLast : null;
        frames.clear();
        // A unit that needs longer gaps hears only the frame after a silence, so the loser goes once more.
        hasTurn = answer.isLost() && !lastWasLost ? wasQuestion : !wasQuestion;
        lastWasLost = answer.isLost();
    }

    void giveUp() {
        waiting.forEach(question -> known.complete(question.heard, Heard.notAsked(question.read)));
        waiting.clear();
    }

    private void answered(Question question, Request read, Answer raw) {
        askedLast = question.read;
        if (known.interpreter().asksAgain(question.read, raw.asVerdictOn(read))) {
            return;
        }
        waiting.remove(question);
        String echo = Frames.text(read, known.setup().address());
        frames.removeIf(frame -> frame.endsWith(echo) && !frame.equals(raw.data()));
        int doubt = Math.max(
                raw.doubt(), !raw.isLost() && cameTooSoon(raw) && read.dialect().needsSecondRead() ? 1 : 0);
        known.complete(question.heard, new Heard(read, raw.ending() != Answer.Ending.CUT, List.copyOf(frames), doubt));
    }

    /**
     * A reply that is much quicker than the last few may be a stray line, or the reply that one displaced. A unit that
     * is still busy drops the next read, so no frame is left over to show that.
     */
    private boolean cameTooSoon(Answer answer) {
        Duration took = Duration.between(answer.sent(), answer.ended());
        Duration quickest = replyTimes.stream().reduce(Times::min).orElse(took);
        replyTimes.add(took);
        if (replyTimes.size() > REPLY_TIMES_KEPT) {
            replyTimes.remove();
        }
        return took.compareTo(quickest.multipliedBy(3).dividedBy(5)) < 0;
    }
}
