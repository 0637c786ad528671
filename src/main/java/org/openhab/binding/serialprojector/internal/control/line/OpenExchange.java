package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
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

    private static final int MOST_STRAYS_SHOWN = 8;

    private final AttachedProjector projector;
    private final Exchange exchange;
    private final WireMemory memory;
    private final Instant sent;
    private final Instant timeout;
    private Instant end;
    private @Nullable Reply reply;
    private String replyFrame = "";
    private Instant repliedAt;
    private int rivals;
    private boolean crowded;
    private int strays;
    private boolean sawGarbage;
    private boolean sawLegible;
    private boolean gapRestarted;

    /** @param afterFragment whether the start of a frame was drained, so that its rest may come first */
    OpenExchange(
            AttachedProjector projector, Exchange exchange, WireMemory memory, Instant sent, boolean afterFragment) {
        this.projector = projector;
        this.exchange = exchange;
        this.memory = memory;
        this.sent = sent;
        repliedAt = sent;
        timeout =
                sent.plus(exchange.request().dialect().timeout(projector.setup().isAddressed()));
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
        sawGarbage |= frames.isEmpty();
        for (String frame : frames) {
            Reply parsed = request().replyIn(frame, exchange.grammar()).orElse(null);
            if (parsed != null || strays++ < MOST_STRAYS_SHOWN) {
                projector.received(now, frame, parsed == null);
            }
            if (parsed != null) {
                take(parsed, frame, now);
            } else if (!memory.explain(frame, now)) {
                sawLegible |= Frames.isLegible(frame);
                sawGarbage = true;
                // A stray CR may have cut the reply in two.
                crowded |= !request().dialect().echoes();
            }
        }
    }

    /** Tells the projector how it went. */
    void conclude(Instant now) {
        GapTimer gap = memory.gap(projector.setup().address());
        if (reply != null) {
            gap.replied(request(), repliedAt);
            projector.end(new Answer(Answer.Ending.REPLY, reply, sent, repliedAt, rivals + (crowded ? 1 : 0)));
            return;
        }
        Answer.Ending illegible = sawGarbage ? Answer.Ending.GARBAGE : Answer.Ending.SILENCE;
        lose(sawLegible ? Answer.Ending.MISFIT : illegible, request().dialect().patience(), now);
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
        if (!gapRestarted && request().replyIn(frame, exchange.grammar()).isPresent()) {
            gapRestarted = true;
            memory.gap(projector.setup().address()).busyUntil(now);
            if (reply != null && !frame.equals(replyFrame)) {
                // The wrong frame was believed, so the next ones like it get a second look.
                memory.lose(projector.setup().address(), exchange, now);
            }
        }
    }

    boolean wasAnswered() {
        return reply != null;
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
        rivals = memory.rivals(projector.setup().address(), request(), frame);
        Dialect dialect = request().dialect();
        boolean surprising =
                parsed instanceof Reply.Data data ? projector.isNews(data.text()) : parsed instanceof Reply.Refused;
        boolean lingers = memory.couldBeLate(frame) || surprising && !dialect.needsSecondRead();
        end = lingers ? Times.min(now.plus(LINGER), timeout) : now;
    }

    private void lose(Answer.Ending ending, Duration leftAlone, Instant now) {
        int address = projector.setup().address();
        memory.lose(address, exchange, sent);
        memory.gap(address).busyUntil(sent.plus(leftAlone));
        projector.end(Answer.without(ending, sent, now));
    }
}
