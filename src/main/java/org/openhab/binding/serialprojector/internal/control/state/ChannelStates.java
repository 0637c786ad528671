package org.openhab.binding.serialprojector.internal.control.state;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** What the channels show, and what the lamp does to it. */
@NonNullByDefault
final class ChannelStates {
    private static final List<Channel> ENDING_WITH_THE_PICTURE = List.of(Channel.VIDEO_MUTE, Channel.FREEZE);

    private static final List<Channel> PASSING = List.of(Channel.POWER_LOCK, Channel.LAMP_SWITCHING);

    private final Map<Channel, Value> values = new TreeMap<>();
    private final Map<Channel, Request> refreshing = new HashMap<>();
    private final Set<Channel> refreshed = new HashSet<>();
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
        for (Feature.Reading reading : readings()) {
            if (reading.readout().whenOff() == Readout.WhenOff.NOT_READ) {
                notReadWhileOff(reading);
            } else if (!fault) {
                darken(reading);
            }
        }
    }

    void notReadWhileOff(Predicate<Request> which) {
        readings().stream()
                .filter(reading -> which.test(reading.readout().request()))
                .forEach(this::notReadWhileOff);
    }

    /** A temperature changes when the lamp goes out, and nothing is known of an added reading. */
    private void notReadWhileOff(Feature.Reading reading) {
        boolean passing = reading.channel().isAdded() || reading.readout().whenOff() == Readout.WhenOff.FOLLOWED;
        if (passing && !reading.offWithLamp() && value(reading.channel()) != null) {
            show(reading.channel(), Value.UNDEFINED);
        }
        darken(reading);
    }

    private List<Feature.Reading> readings() {
        return model.channels().stream()
                .filter(Feature.Reading.class::isInstance)
                .map(Feature.Reading.class::cast)
                .toList();
    }

    private void darken(Feature.Reading reading) {
        Value shown = value(reading.channel());
        if (reading.offWithLamp() && (shown == null || "ON".equals(shown.toString()))) {
            show(reading.channel(), reading.domain() instanceof Domain.OnOff ? Value.OFF : new Value.Text("OFF"));
        }
    }

    /** @param value off after a start that was seen, and undefined after one that may have been missed */
    void pictureStarted(Value value) {
        for (Channel channel : ENDING_WITH_THE_PICTURE) {
            if (Value.OFF.equals(value) || Value.ON.equals(value(channel))) {
                assume(channel, value);
            }
        }
    }

    /** For a channel that has no read, if the model has it. */
    void assume(Channel channel, Value value) {
        model.feature(channel).filter(row -> row.readout() == null).ifPresent(row -> show(channel, value));
    }

    void lostSight() {
        show(Channel.POWER_STATE, Value.UNDEFINED);
        PASSING.stream()
                .filter(channel -> Value.ON.equals(value(channel)))
                .forEach(channel -> show(channel, Value.UNDEFINED));
    }

    void refresh(Channel channel, Request read) {
        repeat(channel);
        refreshing.put(channel, read);
    }

    /** {@link #tellRefreshed} follows once the channels show what was read. */
    void wasRead(Request read) {
        refreshing.keySet().stream()
                .filter(channel -> read.equals(refreshing.get(channel)))
                .forEach(refreshed::add);
    }

    void tellRefreshed() {
        for (Channel channel : List.copyOf(refreshed)) {
            if (value(channel) != null && refreshed.remove(channel) && refreshing.remove(channel) != null) {
                outbox.tell(listener -> listener.refreshed(channel));
            }
        }
    }
}
