package org.openhab.binding.serialprojector.internal.control.line;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.wish.Wish;
import org.openhab.binding.serialprojector.internal.model.Failure;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/**
 * Commands for every unit on a chain. Each unit gets an ordinary wish at once, so that it takes its place among that
 * unit's others, and is read back and retried on its own. Their first tries are one frame, unless that could harm a
 * unit or go against a later wish.
 */
@NonNullByDefault
final class Broadcasts {
    private static final int MOST = 100;

    interface Wire {
        void sendToAll(Request request) throws TransportException;
    }

    /** An entry is complete once every unit has its wish. Until then it keeps the line from serving them one by one. */
    private final BlockingQueue<CompletableFuture<Map<AttachedProjector, Wish>>> waiting =
            new LinkedBlockingQueue<>(MOST);

    /** Empty if too many are waiting. */
    Optional<CompletableFuture<Outcome>> add(
            AttachedProjector origin, List<AttachedProjector> units, String channelId, String command) {
        CompletableFuture<Map<AttachedProjector, Wish>> entry = new CompletableFuture<>();
        if (!waiting.offer(entry)) {
            return Optional.empty();
        }
        Map<AttachedProjector, Wish> wishes = new LinkedHashMap<>();
        try {
            Stream.concat(units.stream(), Stream.of(origin))
                    .distinct()
                    .forEach(unit -> wishes.put(unit, unit.shareOfBroadcast(channelId, command)));
        } finally {
            entry.complete(wishes);
        }
        CompletableFuture<?>[] outcomes =
                wishes.values().stream().map(Wish::outcome).toArray(CompletableFuture[]::new);
        return Optional.of(CompletableFuture.allOf(outcomes).thenCompose(all -> conclude(origin, wishes)));
    }

    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    /** When the next can go out: every unit that answers must have had its gap. */
    Instant readyAt(List<AttachedProjector> units, Function<AttachedProjector, GapTimer> gap) {
        if (!waiting.element().isDone()) {
            return Times.NEVER;
        }
        return units.stream()
                .filter(AttachedProjector::answers)
                .map(unit -> gap.apply(unit)
                        .readyFor(
                                unit.setup().model().power().on(), unit.setup().extraGap()))
                .reduce(Times.LONG_AGO, Times::max);
    }

    /** Without a connection, the units' own wishes do the waiting. */
    void leaveToTheUnits() {
        waiting.clear();
    }

    void send(List<AttachedProjector> units, Wire wire, InstantSource clock) throws TransportException {
        Map<AttachedProjector, Wish> wishes = waiting.remove().join();
        if (!wishes.keySet().equals(Set.copyOf(units))) {
            return;
        }
        Map<AttachedProjector, Request> offers = new LinkedHashMap<>();
        wishes.forEach((unit, wish) -> unit.beginBroadcast(wish).ifPresent(request -> offers.put(unit, request)));
        Request request = commonFrame(wishes, offers).orElse(null);
        if (request == null) {
            offers.keySet().forEach(AttachedProjector::withdraw);
            return;
        }
        Instant sent = clock.instant();
        Answer answer = Answer.without(Answer.Ending.CUT, sent, sent);
        try {
            wire.sendToAll(request);
            answer = new Answer(Answer.Ending.REPLY, new Reply.Accepted(), sent, clock.instant(), 0);
        } finally {
            for (AttachedProjector unit : wishes.keySet()) {
                unit.sent(sent, request, SanyoBasic.EVERY_UNIT);
                unit.endBroadcast(answer);
            }
        }
    }

    /** A power command goes out even if no unit with a thing needs it, since the chain may hold others. */
    private static Optional<Request> commonFrame(
            Map<AttachedProjector, Wish> wishes, Map<AttachedProjector, Request> offers) {
        Stream<Request> power =
                wishes.entrySet().stream().flatMap(unit -> unit.getKey().powerCommandOf(unit.getValue()).stream());
        return Stream.concat(offers.values().stream(), power)
                .findFirst()
                .filter(request -> wishes.entrySet().stream()
                        .allMatch(unit -> offers.containsKey(unit.getKey())
                                ? request.equals(offers.get(unit.getKey()))
                                : unit.getKey().canOverhear(request, unit.getValue())));
    }

    private static CompletableFuture<Outcome> conclude(AttachedProjector origin, Map<AttachedProjector, Wish> wishes) {
        List<String> failures = new ArrayList<>();
        boolean confirmed = true;
        Failure how = null;
        for (Map.Entry<AttachedProjector, Wish> unit : wishes.entrySet()) {
            Outcome outcome = unit.getValue().outcome().join();
            confirmed &= outcome.kind() == Outcome.Kind.CONFIRMED;
            if (outcome.failed()) {
                how = outcome.failure();
                failures.add("at address " + unit.getKey().setup().address() + ", " + outcome.text());
            }
        }
        return how == null
                ? CompletableFuture.completedFuture(confirmed ? Outcome.CONFIRMED : Outcome.SENT)
                : origin.refuse("broadcast", how, String.join("; ", failures));
    }
}
