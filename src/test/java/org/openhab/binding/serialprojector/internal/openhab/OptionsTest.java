package org.openhab.binding.serialprojector.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.probe.Ports;
import org.openhab.core.config.core.ParameterOption;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.CommandOption;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;

class OptionsTest {
    private static final String BY_ID = "/dev/serial/by-id/usb-FTDI_FT232R-if00";

    private final PortOptions ports = new PortOptions(
            () -> List.of(new Ports.Entry(BY_ID, "FT232R (ttyUSB0)"), new Ports.Entry("/dev/ttyS0", "ttyS0")));
    private final MockedThing generic = new MockedLine()
            .thing(Models.SANYO_GENERIC, Map.of("port", "COM3", "inputs", "Video=C23:0, blu ray=C53:4, VGA=C50:6"))
            .initialized();
    private final OwnerOptions inputs = generic.services().stream()
            .filter(OwnerOptions.class::isInstance)
            .map(OwnerOptions.class::cast)
            .findFirst()
            .orElseThrow();

    @ParameterizedTest
    @ValueSource(strings = {"thing-type:serialprojector:eiki-lc-x85", "thing:serialprojector:eiki-lc-x85:cinema"})
    void thePortFieldOffersThePortsAndThenTheSimulator(String uri) {
        assertThat(ports.getParameterOptions(URI.create(uri), "port", null, null))
                .extracting(ParameterOption::getValue, ParameterOption::getLabel)
                .containsExactly(
                        tuple(BY_ID, BY_ID + " - FT232R (ttyUSB0)"),
                        tuple("/dev/ttyS0", "/dev/ttyS0"),
                        tuple("simulator", "simulator"));
    }

    @ParameterizedTest
    @CsvSource({
        "thing-type:serialprojector:eiki-lc-x85, baudRate",
        "thing-type:serialprojector2:x, port",
        "thing-type:epsonprojector:projector-serial, port",
        "system:network, port",
        "relative, port"
    })
    void otherFieldsAreLeftAlone(String uri, String parameter) {
        assertThat(ports.getParameterOptions(URI.create(uri), parameter, "serial-port", null))
                .isNull();
    }

    @Test
    void aGenericThingOffersTheUsersInputs() {
        Channel input = channel(generic.channel("input"));
        assertThat(inputs.getStateDescription(input, null, null).getOptions())
                .extracting(StateOption::getValue, StateOption::getLabel)
                .containsExactly(tuple("VIDEO", "VIDEO"), tuple("BLU_RAY", "BLU RAY"), tuple("VGA", "VGA"));
        assertThat(inputs.getCommandDescription(input, null, null).getCommandOptions())
                .extracting(CommandOption::getCommand)
                .containsExactly("VIDEO", "BLU_RAY", "VGA");
    }

    @Test
    void theInputNumberRunsFromOneToTheirCount() {
        Channel number = channel(generic.channel("input-number"));
        StateDescription fromXml = StateDescriptionFragmentBuilder.create()
                .withMaximum(BigDecimal.TEN)
                .build()
                .toStateDescription();

        StateDescription description = inputs.getStateDescription(number, fromXml, null);

        assertThat(description).isNotSameAs(fromXml);
        assertThat(description.getMinimum()).isEqualByComparingTo("1");
        assertThat(description.getMaximum()).isEqualByComparingTo("3");
        assertThat(inputs.getCommandDescription(number, null, null)).isNull();
    }

    @Test
    void theOptionsFollowTheConfiguration() {
        Channel input = channel(generic.channel("input"));

        generic.handler.thingUpdated(
                MockedThing.thing("sanyo-generic", "cinema", Map.of("port", "COM3", "inputs", "TV=C54:5")));
        assertThat(inputs.getStateDescription(input, null, null).getOptions())
                .extracting(StateOption::getValue)
                .containsExactly("TV");

        generic.handler.thingUpdated(MockedThing.thing("sanyo-generic", "cinema", Map.of("port", "COM3")));
        assertThat(inputs.getStateDescription(input, null, null)).isNull();
    }

    @Test
    void otherChannelsAndThingsAreLeftAlone() {
        ThingUID other = new ThingUID("serialprojector:sanyo-generic:attic");
        for (ChannelUID uid : List.of(generic.channel("power"), new ChannelUID(other, "input"))) {
            assertThat(inputs.getStateDescription(channel(uid), null, null)).isNull();
            assertThat(inputs.getCommandDescription(channel(uid), null, null)).isNull();
        }
    }

    private static Channel channel(ChannelUID uid) {
        Channel channel = mock(Channel.class);
        when(channel.getUID()).thenReturn(uid);
        return channel;
    }
}
