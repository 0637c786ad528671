package org.openhab.binding.serialprojector.internal.control.state;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Domain;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Value;

/** What the channels show, and what the lamp does to it. */
@NonNullByDefault
final class ChannelStates {
    private static final List<Channel> ENDING_WITH_THE_PICTURE = List.of(Channel.VIDEO_MUTE, Channel.FREEZE);

    private final Map<Channel, Value> values = new TreeMap<>();
    private final Model model;
    private final Outbox outbox;

    ChannelStates(Model model, Outbox outbox) {
        this.model = model;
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

    /** After a fault, a lamp that can be asked may be failed rather than off. */
    void lampWentOut(boolean fault) {
        for (Feature feature : model.channels()) {
            Readout readout = feature.readout();
            if (!fault || readout == null || readout.whenOff() != Readout.WhenOff.READ_AFTER_FAULT) {
                darken(feature);
            }
        }
    }

    void darken(Feature feature) {
        Value shown = value(feature.channel());
        if (feature instanceof Feature.Reading reading
                && reading.offWithLamp()
                && (shown == null || "ON".equals(shown.toString()))) {
            show(reading.channel(), reading.domain() instanceof Domain.OnOff ? Value.OFF : new Value.Text("OFF"));
        }
    }

    void lampCameOn() {
        for (Channel channel : ENDING_WITH_THE_PICTURE) {
            boolean unreadable = model.feature(channel).map(Feature::readout).isEmpty();
            if (unreadable && Value.ON.equals(value(channel))) {
                show(channel, Value.OFF);
            }
        }
    }
}
