package org.openhab.binding.serialprojector.internal.control.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Turns replies into values, and knows which values would be no surprise. */
@NonNullByDefault
final class Readings {
    private final Model model;
    /** What was written and acknowledged, until it has been read. */
    private final Map<Channel, Value> expected = new HashMap<>();

    private final Set<Channel> onOtherScale = new HashSet<>();

    Readings(Model model) {
        this.model = model;
    }

    void expect(Channel channel, Value value) {
        expected.put(channel, value);
    }

    boolean isExpected(Request request, String data) {
        return model.readersOf(request).stream()
                .anyMatch(row -> decode(row, data)
                        .filter(value -> value.equals(expected.get(row.channel())))
                        .isPresent());
    }

    /** Whether a measurement has merely moved on. A dropped byte would change the length, and a wrong digit jump. */
    boolean follows(Request request, String earlier, String data) {
        List<Feature> rows = model.readersOf(request);
        return earlier.length() == data.length()
                && rows.stream().anyMatch(row -> row.domain() instanceof Domain.Measured)
                && rows.stream()
                        .allMatch(row -> decode(row, data)
                                .flatMap(value -> decode(row, earlier).map(value::isCloseTo))
                                .orElse(false));
    }

    /** The value in a reply that is believed. A write that reads back as written shows which scale the unit uses. */
    Optional<Value> take(Feature row, String data) {
        Optional<Value> written = Optional.ofNullable(expected.remove(row.channel()));
        Readout readout = Objects.requireNonNull(row.readout());
        Function<String, Optional<Value>> otherScale = readout.otherScale();
        if (otherScale != null) {
            Optional<Value> usual = readout.decode().apply(data);
            Optional<Value> other = otherScale.apply(data);
            if (other.equals(written) && !usual.equals(written)) {
                onOtherScale.add(row.channel());
            } else if (usual.equals(written) && !other.equals(written) || other.equals(Optional.of(Value.UNDEFINED))) {
                onOtherScale.remove(row.channel());
            }
        }
        return decode(row, data);
    }

    private Optional<Value> decode(Feature row, String data) {
        Readout readout = Objects.requireNonNull(row.readout());
        Function<String, Optional<Value>> otherScale = readout.otherScale();
        return (otherScale != null && onOtherScale.contains(row.channel()) ? otherScale : readout.decode()).apply(data);
    }
}
