package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A projector's last frames and its counts, for bug reports. */
@NonNullByDefault
final class Journal {
    private static final Logger LOGGER = LoggerFactory.getLogger(Journal.class);
    private static final int KEPT = 100;
    private static final Duration ECHO_TIME = Duration.ofSeconds(30);

    private final Deque<Traffic> frames = new ArrayDeque<>();
    private final long[] counts = new long[Report.Count.values().length];
    private final String name;
    private final Outbox outbox;
    private Instant passwordSent = Now.LONG_AGO;

    Journal(String name, Outbox outbox) {
        this.name = name;
        this.outbox = outbox;
    }

    void sent(Instant time, Request request, int address) {
        if (request.isSecret()) {
            passwordSent = time;
        }
        count(Report.Count.EXCHANGES);
        add(new Traffic(time, Traffic.Direction.SENT, Frames.show(Frames.text(request, address))));
    }

    void received(Instant time, String frame, boolean stray) {
        boolean mayHoldPassword = stray && time.isBefore(passwordSent.plus(ECHO_TIME));
        if (stray) {
            count(Report.Count.STRAY_FRAMES);
        }
        add(new Traffic(
                time,
                Traffic.Direction.RECEIVED,
                mayHoldPassword ? Frames.showWithoutPassword(frame) : Frames.show(frame)));
    }

    void note(Instant time, String text) {
        add(new Traffic(time, Traffic.Direction.NOTE, text));
    }

    void count(Report.Count what) {
        counts[what.ordinal()]++;
    }

    List<Traffic> frames() {
        return List.copyOf(frames);
    }

    Map<Report.Count, Long> counts() {
        Map<Report.Count, Long> all = new EnumMap<>(Report.Count.class);
        for (Report.Count what : Report.Count.values()) {
            all.put(what, counts[what.ordinal()]);
        }
        return all;
    }

    private void add(Traffic frame) {
        if (frames.size() == KEPT) {
            frames.removeFirst();
        }
        frames.add(frame);
        LOGGER.trace("{} {}", name, frame);
        outbox.tell(listener -> listener.frameSeen(frame));
    }
}
