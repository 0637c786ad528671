package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.control.wish.Exchange;
import org.openhab.binding.serialprojector.internal.protocol.Dialect;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A request that is on the line: sorts the frames that come in, and says when waiting is over. */
@NonNullByDefault
final class OpenExchange {
    /** A reply that is new or could be another's is believed only if nothing follows it within this time. */
    private static final Duration LINGER = Duration.ofMillis(100);

    /** Once the port is closed nobody hears the reply, but the projector still sends it. */
    private static final Duration USUAL_REPLY = Duration.ofSeconds(1);

    /** A frame that is not understood may be a stray one, with the true reply behind it. */
    private static final Duration AFTER_MISFIT = Duration.ofMillis(500);

    private static final Duration PROMPT_REPLY = Duration.ofMillis(500);
    private static final int MOST_STRAYS_SHOWN = 8;

    private final AttachedProjector projector;
    private final Exchange exchange;
    private final WireMemory memory;
    private final int address;
    private final Instant sent;
    private final Instant timeout;
    private Instant end;
    private @Nullable Reply reply;
    private String replyFrame = "";
    private Instant repliedAt;
    private int rivals;
    private boolean crowded;
    private int strays;
    private boolean sawEcho;
    private boolean sawGarbage;
    private boolean endsInFragment;
    private @Nullable String misfit;
    private boolean gapRestarted;

    /** @param afterFragment whether the start of a frame was drained, so that its rest may come first */
    OpenExchange(
            AttachedProjector projector, Exchange exchange, WireMemory memory, Instant sent, boolean afterFragment) {
        this.projector = projector;
        this.exchange = exchange;
        this.memory = memory;
        this.sent = sent;
        repliedAt = sent;
        address = projector.setup().address();
        boolean mayBeSlow = memory.gap(address).repliesLate()
                || request().kind() != Request.Kind.READ
                        && projector.setup().model().timings().slowToAcknowledge()
                        && projector.answers();
        timeout = sent.plus(request().dialect().timeout(address != 0 && !mayBeSlow));
        end = timeout;
        crowded = afterFragment;
    }

    Instant sent() {
        return sent;
    }

    Instant end() {
        return end;
    }

    Request request() {
        return exchange.request();
    }

    void receive(List<String> frames, Instant now) {
        endsInFragment = frames.isEmpty();
        for (String frame : frames) {
            if (isEcho(frame)) {
                sawEcho = true;
                projector.received(now, frame, false);
                continue;
            }
            Optional<Reply> whole = replyIn(frame);
            String clean = whole.isPresent() ? frame : withoutNoise(frame);
            Reply parsed = whole.or(() -> replyIn(clean)).orElse(null);
            if (parsed != null || strays++ < MOST_STRAYS_SHOWN) {
                projector.received(now, frame, parsed == null || !clean.equals(frame));
            }
            if (parsed != null) {
                // The noise may have hit the middle of the reply.
                crowded |= !clean.equals(frame);
                take(parsed, clean, now);
            } else if (!memory.explain(frame, now)) {
                // A garbled status points to the speed or the cable. Once that is read, a value may well hold a degree
                // sign.
                if (reply == null
                        && (Frames.isLegible(frame) || request().kind() == Request.Kind.READ && !isStatusRead())) {
                    misfit = frame;
                    repliedAt = now;
                    end = Times.min(now.plus(AFTER_MISFIT), timeout);
                }
                sawGarbage = true;
                // A stray CR may have cut the reply in two.
                crowded |= !request().dialect().echoes();
            }
        }
    }

    /** Tells the projector how it went. */
    void conclude(Instant now) {
        GapTimer gap = memory.gap(address);
        String lone = misfit;
        if (reply == null && lone != null) {
            reply = request().looseReplyIn(lone, exchange.grammar()).orElse(null);
            crowded = true;
        }
        if (isStatusRead() && (sawEcho || reply != null)) {
            memory.echoes(sawEcho);
        }
        if (reply != null) {
            gap.replied(request().dialect().saysBusy(replyFrame) ? null : request(), repliedAt);
            projector.end(new Answer(Answer.Ending.REPLY, reply, sent, repliedAt, rivals + (crowded ? 1 : 0)));
            return;
        }
        gap.repliesLate(false);
        if (lone != null) {
            lose(Answer.Ending.MISFIT, Duration.between(sent, repliedAt), now);
        } else {
            lose(
                    sawGarbage || endsInFragment ? Answer.Ending.GARBAGE : Answer.Ending.SILENCE,
                    request().dialect().patience(),
                    now);
        }
    }

    /** The connection is gone. */
    void cut(Instant now) {
        if (reply != null) {
            crowded = true;
            conclude(now);
        } else {
            boolean mayBeSlow =
                    request().dialect().repliesWhenDone() && request().kind() != Request.Kind.READ;
            lose(Answer.Ending.CUT, mayBeSlow ? request().dialect().patience() : USUAL_REPLY, now);
        }
    }

    /** Takes a frame that came after the end. If it fits too, it may be the true reply, and the gap starts anew. */
    void afterwards(String frame, Instant now) {
        if (!gapRestarted && replyIn(frame).isPresent()) {
            gapRestarted = true;
            memory.gap(address).busyUntil(now);
            if (reply != null && !frame.equals(replyFrame)) {
                // The wrong frame was believed, so the next ones like it get a second look.
                memory.lose(address, exchange, now);
            }
        }
    }

    boolean wasAnswered() {
        return reply != null;
    }

    /** A projector that echoes by itself does so for commands, and for some reads that it has no value for. */
    private boolean isEcho(String frame) {
        boolean adapterMayEcho = !request().dialect().echoes() || memory.echoes() || isStatusRead();
        return !sawEcho && reply == null && adapterMayEcho && frame.endsWith(Frames.text(request(), address));
    }

    private boolean isStatusRead() {
        return request().equals(projector.setup().model().power().statusRead());
    }

    private Optional<Reply> replyIn(String frame) {
        return request().replyIn(frame, address, exchange.grammar());
    }

    private String withoutNoise(String frame) {
        return Frames.replyAtEndOf(
                        frame, request().dialect(), end -> replyIn(end).isPresent())
                .orElse(frame);
    }

    /** Of several frames that fit, the last is the reply: a late one, or one said unasked, would come first. */
    private void take(Reply parsed, String frame, Instant now) {
        if (reply != null) {
            crowded = true;
            memory.explain(replyFrame, now);
        }
        reply = parsed;
        replyFrame = frame;
        repliedAt = now;
        // While replies come promptly, a late one is a frame too many. A report sees that, and need not wait for it.
        boolean mayBeLate = exchange.urgency() != Urgency.QUESTION
                || now.isAfter(sent.plus(PROMPT_REPLY))
                || !memory.gap(address).lastWasAnswered();
        rivals = mayBeLate ? memory.rivals(address, request(), frame) : 0;
        Dialect dialect = request().dialect();
        boolean surprising =
                parsed instanceof Reply.Data data ? projector.isNews(data.text()) : parsed instanceof Reply.Refused;
        boolean lingers = mayBeLate && memory.couldBeLate(frame) || surprising && !dialect.needsSecondRead();
        end = lingers ? Times.min(now.plus(LINGER), timeout) : now;
    }

    private void lose(Answer.Ending ending, Duration leftAlone, Instant now) {
        memory.lose(address, exchange, sent);
        memory.gap(address).busyUntil(sent.plus(leftAlone));
        projector.end(Answer.without(ending, sent, now));
    }
}
