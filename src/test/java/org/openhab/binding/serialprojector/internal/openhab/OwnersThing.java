package org.openhab.binding.serialprojector.internal.openhab;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.openhab.binding.serialprojector.internal.testing.Cable;
import org.openhab.binding.serialprojector.internal.testing.Recipes;
import org.openhab.binding.serialprojector.internal.testing.VirtualWorld;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/** A thing with added channels in front of a simulator, in virtual time. */
abstract class OwnersThing {
    static final String VOLUME = "Type number : volume [ codes=\"CF VOLUME 000..063\", read=\"CR VOLUME\" ]";

    final VirtualWorld world = new VirtualWorld();
    SimulatedProjector unit;
    Cable cable;
    MockedThing thing;

    @AfterEach
    void theManualsRulesWereKept() {
        assertThat(unit.violations()).isEmpty();
    }

    void startOn(String... lines) {
        start(SANYO_GENERIC, "sanyo-generic", "", List.of());
        unit.startOn();
        define(Stream.of(lines).map(Recipes::definition).toList());
    }

    void start(Model model, String simulator, String inputs, List<Definition> channels) {
        unit = Simulators.create(simulator, world.clock());
        cable = world.plug(Installation.PORT, unit);
        thing = new MockedThing(
                model, "cinema", Map.of("port", Installation.PORT, "inputs", inputs), world.projectors());
        thing.timer = world::after;
        model.channels().forEach(row -> thing.linked.add(row.channel().id()));
        define(channels);
    }

    /** As openHAB does when a channel is saved. */
    void define(List<Definition> channels) {
        Thing before = thing.handler.getThing();
        channels.forEach(channel -> thing.linked.add(channel.id()));
        thing.handler.thingUpdated(ThingBuilder.create(before.getThingTypeUID(), "cinema")
                .withConfiguration(before.getConfiguration())
                .withChannels(channels.stream().map(this::built).toList())
                .build());
        world.runFor(ofSeconds(30));
    }

    Channel built(Definition definition) {
        return ChannelBuilder.create(thing.channel(definition.id()))
                .withType(definition.kind().isEmpty() ? null : new ChannelTypeUID("serialprojector", definition.kind()))
                .withAcceptedItemType(definition.itemType())
                .withConfiguration(new Configuration(Map.copyOf(definition.parameters())))
                .build();
    }

    static Channel channel(ChannelUID builtIn) {
        return ChannelBuilder.create(builtIn).build();
    }

    Channel channel(String id) {
        return thing.handler.getThing().getChannels().stream()
                .filter(channel -> channel.getUID().getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    OwnerOptions options() {
        return thing.services().stream()
                .filter(OwnerOptions.class::isInstance)
                .map(OwnerOptions.class::cast)
                .findFirst()
                .orElseThrow();
    }

    void send(String... commands) {
        Stream.of(commands)
                .map(line -> line.split(" ", 2))
                .forEach(words -> thing.send(words[0], new StringType(words[1])));
        world.runFor(ofMinutes(1));
    }

    void assertShows(String... states) {
        assertThat(Stream.of(states).map(line -> line.split(" ")[0]).map(id -> id + " " + thing.state(id)))
                .containsExactly(states);
        assertThat(thing.lastError()).isEmpty();
    }
}
