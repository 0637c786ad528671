package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Heard;
import org.openhab.binding.serialprojector.internal.control.Times;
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
    private static final int REPLY_TIMES_KEPT = 4;
    /** For so long after a command, a poll may be the check of it. */
    private static final Duration AFTER_COMMAND = Duration.ofSeconds(30);

    private static final Duration PROMPT_REPLY = Duration.ofMillis(500);

    private record Question(Request read, CompletableFuture<Heard> heard) {}

    private final Deque<Question> waiting = new ArrayDeque<>();
    private final Deque<Duration> replyTimes = new ArrayDeque<>();
    private final List<String> frames = new ArrayList<>();
    /** Grammars outlive the projector, so they hold only this. */
    private final AtomicReference<@Nullable Request> spared = new AtomicReference<>();

    private final Knowledge known;
    private final Outbox outbox;
    private @Nullable Exchange offered;
    private @Nullable Request askedLast;
    private Instant commandedAt = Times.LONG_AGO;
    private Instant lostAt = Times.LONG_AGO;
    private boolean pollsTakeTurns;
    private boolean lastWasLost;
    private boolean hasTurn;

    Questions(Knowledge known, Outbox outbox) {
        this.known = known;
        this.outbox = outbox;
    }

    void add(Request read, CompletableFuture<Heard> heard) {
        waiting.add(new Question(read, heard));
    }

    /** A question goes before polls, and takes turns with the status and checks, since those may never rest. */
    @Nullable
    Exchange orElse(@Nullable Exchange planned) {
        Question first = waiting.peek();
        boolean mayGo = hasTurn || planned == null || canWait(planned.urgency());
        if (first == null || !mayGo || !known.reach().isConnected()) {
            spared.set(null);
            return planned;
        }
        if (!first.read.equals(askedLast)) {
            // What trails one try of a read is heard with the next.
            frames.clear();
        }
        Request read = known.interpreter().spelled(first.read);
        // As a raw frame, so that any legible reply ends the exchange.
        Request raw = new Request(read.dialect(), Request.Kind.RAW, read.body());
        spared.set(lastWasLost ? null : raw);
        offered = new Exchange(raw, Urgency.POLL, grammarOf(raw), null, answer -> answered(first, read, answer));
        return offered;
    }

    void received(String frame) {
        if (frames.size() < MOST_FRAMES) {
            frames.add(frame);
        }
    }

    /** @return whether the exchange was a question */
    boolean ended(Exchange exchange, Answer answer) {
        boolean wasQuestion = exchange == offered;
        askedLast = null;
        spared.set(null);
        if (wasQuestion) {
            exchange.then().accept(answer);
        }
        frames.clear();
        commandedAt = exchange.urgency() == Urgency.WISH ? answer.ended() : commandedAt;
        pollsTakeTurns = answer.ended().isBefore(commandedAt.plus(AFTER_COMMAND));
        // A unit that needs longer gaps hears only the frame after a silence, so the loser goes once more.
        hasTurn = answer.isLost() && !lastWasLost ? wasQuestion : !wasQuestion;
        lastWasLost = answer.isLost();
        lostAt = lastWasLost ? answer.sent() : lostAt;
        return wasQuestion;
    }

    void giveUpIfCutOff() {
        if (known.reach().isOffline() && !known.reach().isConnected()) {
            giveUp();
        }
    }

    void giveUp() {
        waiting.forEach(question -> outbox.complete(question.heard, Heard.notAsked(question.read)));
        waiting.clear();
        spared.set(null);
        askedLast = null;
    }

    /** The probe of a unit that has missed its status is a poll too, and must go. */
    private boolean canWait(Urgency urgency) {
        return urgency == Urgency.ROUTINE
                || urgency == Urgency.POLL && !pollsTakeTurns && known.reach().answers();
    }

    /**
     * A lost question's grammar makes the line wait after each frame that could be its late reply. Later questions are
     * spared that: where replies come promptly, a late one shows as a frame too many, and the asker sees it.
     */
    private Predicate<String> grammarOf(Request read) {
        AtomicReference<@Nullable Request> present = spared;
        return data -> present.get() == null || read.equals(present.get());
    }

    /**
     * A slow reply may be a late one to another read, in place of a silence. A hasty one may be a stray line, or the
     * reply that one displaced: a unit that is still busy drops the next read, and then no frame is left over.
     */
    private int doubtAbout(Request read, Answer raw) {
        if (raw.isLost()) {
            return raw.doubt();
        }
        Duration took = Duration.between(raw.sent(), raw.ended());
        boolean isSlow = took.compareTo(PROMPT_REPLY) > 0 && raw.ended().isBefore(lostAt.plus(WireMemory.LATEST_REPLY));
        boolean isHasty = read.dialect().needsSecondRead()
                && !replyTimes.isEmpty()
                && took.compareTo(Collections.min(replyTimes).multipliedBy(3).dividedBy(5)) < 0;
        replyTimes.add(took);
        if (replyTimes.size() > REPLY_TIMES_KEPT) {
            replyTimes.remove();
        }
        return Math.max(raw.doubt(), isSlow || isHasty ? 1 : 0);
    }

    private void answered(Question question, Request read, Answer raw) {
        Reply verdict = Optional.ofNullable(raw.data()).flatMap(read::verdictIn).orElse(null);
        if (known.interpreter()
                .asksAgain(question.read, new Answer(raw.ending(), verdict, raw.sent(), raw.ended(), 0))) {
            return;
        }
        waiting.remove(question);
        askedLast = question.read;
        String echo = Frames.text(read, known.setup().address());
        frames.removeIf(frame -> frame.endsWith(echo) && !frame.equals(raw.data()));
        outbox.complete(
                question.heard,
                new Heard(read, raw.ending() != Answer.Ending.CUT, List.copyOf(frames), doubtAbout(read, raw)));
    }
}
