package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.wish.Exchange;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * What was last said on a wire. It outlives connections and things, because the projector's gap and its late replies
 * do too.
 */
@NonNullByDefault
final class WireMemory {
    static final Duration LATEST_REPLY = Duration.ofSeconds(30);

    private static final int MOST_LOST = 64;

    private record Lost(int address, Request request, Predicate<String> grammar, Instant sent) {
        boolean fits(String frame) {
            return request.replyIn(frame, address, grammar).isPresent();
        }
    }

    private final Map<Integer, GapTimer> gaps = new HashMap<>();
    private final Deque<Lost> lost = new ArrayDeque<>();
    private boolean echoes;

    /** Whether the adapter sent the last status read back. Some echo all that is written, and an open cable may too. */
    boolean echoes() {
        return echoes;
    }

    void echoes(boolean seen) {
        echoes = seen;
    }

    GapTimer gap(int address) {
        return gaps.computeIfAbsent(address, unused -> new GapTimer());
    }

    void lose(int address, Exchange exchange, Instant sent) {
        if (lost.size() == MOST_LOST) {
            lost.removeFirst();
        }
        lost.add(new Lost(address, exchange.request(), exchange.grammar(), sent));
    }

    void forgetOld(Instant now) {
        lost.removeIf(request -> request.sent.plus(LATEST_REPLY).isBefore(now));
    }

    boolean couldBeLate(String frame) {
        return lost.stream().anyMatch(request -> request.fits(frame));
    }

    /** How many unanswered requests, other than this one, the frame could be the late reply to. */
    int rivals(int address, Request request, String frame) {
        return (int) lost.stream()
                .filter(other -> (other.address != address || !other.request.equals(request)) && other.fits(frame))
                .count();
    }

    /**
     * Takes a frame that nobody waited for. If it is a late reply, its sender's gap starts now.
     *
     * @return whether it may have been one
     */
    boolean explain(String frame, Instant now) {
        List<Lost> senders =
                lost.stream().filter(request -> request.fits(frame)).toList();
        if (senders.isEmpty()) {
            return false;
        }
        senders.forEach(sender -> gap(sender.address).busyUntil(now));
        gap(senders.get(0).address).repliesLate(true);
        lost.remove(senders.get(0));
        return true;
    }
}
