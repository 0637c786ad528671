package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Channel;

/** Thins out the values of a dragged slider, which a projector that needs no gap would otherwise all be sent. */
@NonNullByDefault
final class Sliders {
    private static final Duration DRAGGING = Duration.ofMillis(150);
    private static final Duration BETWEEN_WRITES = Duration.ofMillis(400);

    private final Map<Channel, Instant> commanded = new TreeMap<>();
    private final Map<Channel, Instant> written = new TreeMap<>();

    /** @return whether the command is part of a drag */
    boolean commanded(Channel channel, Instant time) {
        Instant before = commanded.put(channel, time);
        return before != null && time.isBefore(before.plus(DRAGGING));
    }

    Instant nextWrite(Channel channel) {
        return written.getOrDefault(channel, Times.LONG_AGO).plus(BETWEEN_WRITES);
    }

    void written(Channel channel, Instant time) {
        written.put(channel, time);
    }
}
