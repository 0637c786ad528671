package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.command.Exchange;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.Answer.Ending;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A request that is on the line: sorts the frames that come in, and says when waiting is over. */
@NonNullByDefault
final class OpenExchange {
    /** After a reply that may be a stray one, the line listens this long for the true reply behind it. */
    private static final Duration LINGER = Duration.ofMillis(100);
    /** The same after a frame that is not understood. */
    private static final Duration AFTER_NOT_UNDERSTOOD = Duration.ofMillis(500);
    /** Once the port is closed nobody hears the reply, but the projector still sends it. */
    private static final Duration USUAL_REPLY = Duration.ofSeconds(1);

    private final AttachedProjector projector;
    private final Exchange exchange;
    private final Request request;
    private final WireMemory memory;
    private final int address;
    private final Instant timeout;
    private Instant end;
    /** The answer if nothing better comes. */
    private Answer best;
    /** Whether anything came besides one whole reply. */
    private boolean crowded;

    private boolean sawEcho;

    /** @param afterFragment whether the start of a frame was drained, so that its rest may come first */
    OpenExchange(AttachedProjector unit, Exchange exchange, WireMemory memory, Instant sent, boolean afterFragment) {
        projector = unit;
        this.exchange = exchange;
        this.memory = memory;
        request = unit.spelled(exchange.request());
        address = unit.setup().address();
        Timings timings = unit.setup().model().timings();
        boolean mayBeSlow = request.kind() != Request.Kind.READ && timings.slowToAcknowledge();
        timeout = sent.plus(request.dialect().timeout(address != 0 && !mayBeSlow));
        end = timeout;
        best = Answer.silence(sent);
        crowded = afterFragment;
    }

    Instant end() {
        return end;
    }

    /** In the unit's own spelling. */
    Request request() {
        return request;
    }

    boolean wasAnswered() {
        return !best.isLost();
    }

    void receive(String frame, Instant now) {
        if (isEcho(frame)) {
            sawEcho = true;
            projector.log().received(now, frame, false);
            return;
        }
        String clean =
                Frames.replyAtEndOf(frame, request.dialect(), this::isReply).orElse(frame);
        Reply reply = request.replyIn(clean, address, exchange.grammar()).orElse(null);
        String shown = UserText.quote(projector.log().received(now, frame, reply == null || !clean.equals(frame)));
        if (reply != null) {
            // The noise may have hit the middle of the reply.
            crowded |= !clean.equals(frame);
            boolean mayBeLate = memory.couldBeLate(clean, address, request);
            take(new Answer(Ending.REPLY, reply, clean, shown, best.sent(), now, mayBeLate));
        } else if (!memory.explain(frame, now)) {
            takeStray(frame, shown, now);
        }
    }

    /** Tells the projector how it went. */
    void conclude(Instant now, boolean endsInFragment) {
        if (isStatusRead() && (sawEcho || wasAnswered())) {
            memory.echoes(sawEcho);
        }
        if (best.isLegible()) {
            finish(crowded ? best.asSuspect() : best, best.ended());
        } else {
            Ending ending = endsInFragment ? Ending.GARBAGE : best.ending();
            finish(best.lostAs(ending, now), best.sent().plus(request.dialect().patience()));
        }
    }

    /** The connection is gone. */
    void cut(Instant now) {
        boolean mayBeSlow = request.dialect().repliesWhenDone() && request.kind() != Request.Kind.READ;
        Instant freeAt = best.sent().plus(mayBeSlow ? request.dialect().patience() : USUAL_REPLY);
        finish(wasAnswered() ? best.asSuspect() : best.lostAs(Ending.CUT, now), wasAnswered() ? now : freeAt);
    }

    /** Of several frames that fit, the last is the reply: a late one, or one said unasked, would come first. */
    private void take(Answer answer) {
        if (wasAnswered()) {
            crowded = true;
            memory.explain(best.frame(), answer.ended());
        }
        best = answer;
        // Listening on costs nothing where the projector has the line to itself and needs a gap anyway.
        boolean isFree = address == 0 && request.dialect().gap(request, request).compareTo(LINGER) >= 0;
        boolean lingers = answer.suspect() || isFree && !answer.isAccepted();
        end = Times.min(answer.ended().plus(lingers ? LINGER : Duration.ZERO), timeout);
    }

    private void takeStray(String frame, String shown, Instant now) {
        // A stray CR may have cut the reply in two.
        crowded |= !request.dialect().echoes();
        // A garbled status points to the speed or the cable. Once that is read, a value may well hold a degree sign.
        boolean legible = Frames.isLegible(frame) || request.kind() == Request.Kind.READ && !isStatusRead();
        if (legible && !wasAnswered()) {
            best = new Answer(Ending.NOT_UNDERSTOOD, null, frame, shown, best.sent(), now, false);
            end = Times.min(now.plus(AFTER_NOT_UNDERSTOOD), timeout);
        } else if (!best.isLegible()) {
            best = new Answer(Ending.GARBAGE, null, frame, shown, best.sent(), now, false);
        }
    }

    /**
     * A projector that echoes by itself does so for commands, and for some reads that it has no value for. Assumed: it
     * always has a power status, so a bare echo of that read comes from the adapter.
     */
    private boolean isEcho(String frame) {
        boolean adapterMayEcho = !request.dialect().echoes() || memory.echoes() || isStatusRead();
        return !sawEcho && !wasAnswered() && adapterMayEcho && frame.endsWith(Frames.text(request, address));
    }

    private boolean isStatusRead() {
        return request.equals(projector.setup().model().power().statusRead());
    }

    private boolean isReply(String frame) {
        return request.replyIn(frame, address, exchange.grammar()).isPresent();
    }

    private void finish(Answer answer, Instant freeAt) {
        memory.exchangeEnded(address, request, exchange, answer, freeAt);
        projector.log().ended(answer);
        projector.end(exchange, answer);
    }
}
