package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.protocol.Dialect;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** The reads that somebody is waiting for, in the order in which they were asked for. */
@NonNullByDefault
final class Demands {
    private final Set<Request> open = new LinkedHashSet<>();
    private final Set<Request> lostOnce = new HashSet<>();
    private final Map<Request, Instant> triedAt = new HashMap<>();

    void add(Request read) {
        open.add(read);
    }

    Optional<Request> first(Predicate<Request> possible) {
        return open.stream().filter(possible).findFirst();
    }

    /** @return whether the read was demanded */
    boolean tried(Request read, Answer answer) {
        if (answer.isLost() && open.contains(read) && lostOnce.add(read)) {
            return true;
        }
        lostOnce.remove(read);
        triedAt.put(read, answer.sent());
        return open.remove(read);
    }

    boolean triedSince(Request read, Instant time) {
        return !triedAt.getOrDefault(read, Times.LONG_AGO).isBefore(time);
    }

    void drop(Dialect dialect) {
        open.removeIf(read -> read.dialect() == dialect);
    }
}
