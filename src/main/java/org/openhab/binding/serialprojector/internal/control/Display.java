package org.openhab.binding.serialprojector.internal.control;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Value;

/** What the channels show. */
@NonNullByDefault
final class Display {
    private final Map<Channel, Value> values = new TreeMap<>();
    private final Outbox outbox;

    Display(Outbox outbox) {
        this.outbox = outbox;
    }

    @Nullable
    Value value(Channel channel) {
        return values.get(channel);
    }

    Map<Channel, Value> values() {
        return Collections.unmodifiableMap(new TreeMap<>(values));
    }

    void show(Channel channel, Value value) {
        if (!value.equals(values.get(channel))) {
            announce(channel, value);
        }
    }

    /** Also when nothing changes. */
    void announce(Channel channel, Value value) {
        values.put(channel, value);
        outbox.tell(listener -> listener.stateChanged(channel, value));
    }

    void repeat(Channel channel) {
        Value value = values.get(channel);
        if (value != null) {
            announce(channel, value);
        }
    }
}
