package org.openhab.binding.serialprojector.internal.model.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Clue;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Failure;
import org.openhab.binding.serialprojector.internal.model.Family;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Feature.Derived;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.ServiceSetting;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.model.value.Domain;

/** Collects a model's rows. The channels that every model has are there from the start. */
@NonNullByDefault
final class Table {
    private final String id;
    private final String label;
    private final Family family;
    private final Timings timings;
    private final Map<Channel, Feature> features = new TreeMap<>();
    private final Set<Channel> main = new TreeSet<>(
            Set.of(Channel.POWER, Channel.POWER_STATE, Channel.INPUT, Channel.LAST_ERROR, Channel.MESSAGE));
    private final List<Action> actions = new ArrayList<>();
    private final List<Model.Omission> omissions = new ArrayList<>();
    private final List<Clue> clues = new ArrayList<>();
    private @Nullable ServiceSetting standbyCure;
    private boolean addressable;

    Table(String id, String label, Family family, Timings timings) {
        this.id = id;
        this.label = label;
        this.family = family;
        this.timings = timings;
        PowerControl power = family.power();
        String read = "read " + power.statusRead();
        rows(
                new Derived(
                        Channel.POWER, Domain.ON_OFF, true, "ON=" + power.on() + ", OFF=" + power.off() + "; " + read),
                new Derived(Channel.POWER_STATE, options(possibleStates(power).stream()), false, read),
                new Derived(Channel.LAST_ERROR, Domain.ANY_TEXT, false, "none"),
                new Derived(Channel.MESSAGE, Domain.ANY_TEXT, false, "none"),
                new Derived(Channel.FAILURE, options(Stream.of(Failure.values())), false, "none"));
        rows(new Derived(Channel.ADJUST, Domain.ANY_TEXT, true, "none")).main(Channel.ADJUST);
        if (power.statuses().values().stream().anyMatch(status -> status.fault() != Fault.NONE)) {
            rows(new Derived(Channel.FAULT, options(Stream.of(Fault.values())), false, read))
                    .main(Channel.FAULT);
        }
    }

    Table rows(Feature... rows) {
        return rows(List.of(rows));
    }

    Table rows(List<Feature> rows) {
        for (Feature row : rows) {
            if (features.put(row.channel(), row) != null) {
                throw new IllegalArgumentException(
                        id + " has two rows for " + row.channel().id());
            }
        }
        return this;
    }

    /** Rows that are as in another model's table. */
    Table rowsAsIn(Model other, Channel... channels) {
        return rows(Stream.of(channels)
                .map(channel -> other.feature(channel).orElseThrow())
                .toList());
    }

    /** Adds the input, by name and by number, and the one that waits. */
    Table input(Feature.Setting row) {
        Readout readout = Objects.requireNonNull(row.readout()).polled(Poll.OFTEN);
        // Voice assistants call a device unreachable while its input has no state.
        Feature.Setting input = row.causing(Effect.SELECTS_INPUT).withReadout(readout.alsoWhenOff());
        Feature number = new Feature.Ordinal(Channel.INPUT_NUMBER, input, ((Domain.Options) input.domain()).names());
        return rows(input, number, Derived.pending(input)).main(Channel.PENDING_INPUT);
    }

    /** The channels that are not advanced. */
    Table main(Channel... channels) {
        main.addAll(List.of(channels));
        return this;
    }

    Table actions(Action... rows) {
        actions.addAll(List.of(rows));
        return this;
    }

    Table leftOut(String codes, String reason) {
        omissions.add(new Model.Omission(codes, reason));
        return this;
    }

    /** How the probe tells it from the others of its family, in the order of asking. */
    Table recognisedBy(Clue... answers) {
        clues.addAll(List.of(answers));
        return this;
    }

    Table deafInStandbyUnless(ServiceSetting cure) {
        standbyCure = cure;
        return this;
    }

    Table addressable() {
        addressable = true;
        return this;
    }

    Model build() {
        return new Model(
                id, label, family, timings, addressable, features, main, actions, omissions, clues, standbyCure);
    }

    private static Set<PowerState> possibleStates(PowerControl power) {
        Set<PowerState> states = EnumSet.of(PowerState.WARMING_UP, PowerState.COOLING_DOWN);
        power.statuses().values().forEach(status -> states.add(status.state()));
        return states;
    }

    private static Domain options(Stream<? extends Enum<?>> constants) {
        return Domain.options(constants.map(Enum::name).toArray(String[]::new));
    }
}
