package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/**
 * Commands for every unit on a chain. Each unit gets an ordinary wish, so each is read back and retried on its own.
 * Their first tries are one frame, unless that could harm a unit that is not ready for it.
 */
@NonNullByDefault
final class Broadcasts {
    private static final int MOST = 100;

    interface Wire {
        void sendToAll(Request request) throws TransportException;
    }

    private record Broadcast(
            AttachedProjector origin, String channelId, String command, CompletableFuture<Outcome> outcome) {}

    private final BlockingQueue<Broadcast> waiting = new LinkedBlockingQueue<>(MOST);

    /** @return false if too many are waiting */
    boolean add(AttachedProjector origin, String channelId, String command, CompletableFuture<Outcome> outcome) {
        return waiting.offer(new Broadcast(origin, channelId, command, outcome));
    }

    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    /** When every unit that answers has had its gap. */
    Instant readyAt(List<AttachedProjector> units, Function<AttachedProjector, Pace> pace) {
        return units.stream()
                .filter(AttachedProjector::answers)
                .map(unit -> pace.apply(unit)
                        .readyFor(
                                unit.setup().model().power().on(), unit.setup().extraGap()))
                .reduce(Now.LONG_AGO, Now::later);
    }

    /** Without a connection, the units' own wishes do the waiting. */
    void handOver(List<AttachedProjector> units) {
        for (Broadcast next = waiting.poll(); next != null; next = waiting.poll()) {
            distribute(next, units);
        }
    }

    void send(List<AttachedProjector> units, Wire wire, InstantSource clock) throws TransportException {
        Map<AttachedProjector, Wish> wishes = distribute(Objects.requireNonNull(waiting.poll()), units);
        Map<AttachedProjector, Request> offers = new LinkedHashMap<>();
        wishes.forEach((unit, wish) -> unit.beginBroadcast(wish).ifPresent(request -> offers.put(unit, request)));
        Request request = offers.values().stream().findFirst().orElse(null);
        boolean together = request != null
                && offers.values().stream().allMatch(request::equals)
                && wishes.entrySet().stream()
                        .allMatch(unit -> offers.containsKey(unit.getKey())
                                || unit.getKey().canOverhear(request, unit.getValue()));
        if (request == null || !together) {
            offers.keySet().forEach(AttachedProjector::withdraw);
            return;
        }
        Instant sent = clock.instant();
        Answer answer = Answer.without(Answer.Ending.CUT, sent, sent);
        try {
            wire.sendToAll(request);
            answer = new Answer(Answer.Ending.REPLY, new Reply.Accepted(), sent, clock.instant(), 0);
        } finally {
            for (AttachedProjector unit : offers.keySet()) {
                unit.sent(sent, request, SanyoBasic.EVERY_UNIT);
                unit.endBroadcast(answer);
            }
        }
    }

    private static Map<AttachedProjector, Wish> distribute(Broadcast broadcast, List<AttachedProjector> units) {
        Map<AttachedProjector, Wish> wishes = new LinkedHashMap<>();
        units.forEach(unit -> wishes.put(unit, unit.wish(broadcast.channelId, broadcast.command)));
        CompletableFuture<?>[] outcomes =
                wishes.values().stream().map(Wish::outcome).toArray(CompletableFuture[]::new);
        CompletableFuture.allOf(outcomes).thenRun(() -> conclude(broadcast, wishes));
        return wishes;
    }

    private static void conclude(Broadcast broadcast, Map<AttachedProjector, Wish> wishes) {
        List<String> failures = new ArrayList<>();
        boolean confirmed = true;
        for (Map.Entry<AttachedProjector, Wish> unit : wishes.entrySet()) {
            Outcome outcome = unit.getValue().outcome().join();
            confirmed &= outcome.kind() == Outcome.Kind.CONFIRMED;
            if (outcome.failed()) {
                failures.add("at address " + unit.getKey().setup().address() + ", " + outcome.text());
            }
        }
        if (wishes.isEmpty()) {
            failures.add(AttachedProjector.STOPPED);
        }
        if (failures.isEmpty()) {
            broadcast.outcome.complete(confirmed ? Outcome.CONFIRMED : Outcome.SENT);
        } else {
            broadcast.origin.refuse("broadcast", String.join("; ", failures)).thenAccept(broadcast.outcome::complete);
        }
    }
}
