package org.openhab.binding.serialprojector.internal.simulator.wire;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Frames that wait for their time to go out. When nobody collects them, the oldest are lost. */
@NonNullByDefault
public final class SendBuffer {
    private record Entry(Instant due, String frame) {}

    private final List<Entry> entries = new ArrayList<>();

    public void add(Instant due, String frame) {
        if (entries.size() == History.LIMIT) {
            entries.remove(0);
        }
        int place = entries.size();
        while (place > 0 && entries.get(place - 1).due().isAfter(due)) {
            place--;
        }
        entries.add(place, new Entry(due, frame));
    }

    public byte[] take(Instant now) {
        StringBuilder text = new StringBuilder();
        while (!entries.isEmpty() && !entries.get(0).due().isAfter(now)) {
            text.append(entries.remove(0).frame()).append('\r');
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    public Optional<Instant> next() {
        return entries.isEmpty() ? Optional.empty() : Optional.of(entries.get(0).due());
    }

    public void dropAfter(Instant time) {
        entries.removeIf(entry -> entry.due().isAfter(time));
    }
}
