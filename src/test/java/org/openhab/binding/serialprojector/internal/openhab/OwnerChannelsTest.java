package org.openhab.binding.serialprojector.internal.openhab;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.MITSUBISHI_GENERIC;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.simulator.Power;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedMitsubishi;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.openhab.binding.serialprojector.internal.testing.Cable;
import org.openhab.binding.serialprojector.internal.testing.Recipes;
import org.openhab.binding.serialprojector.internal.testing.VirtualWorld;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;

/** Added channels from the item to the simulator and back, in virtual time. */
class OwnerChannelsTest {
    private static final String VOLUME = "Type number : volume [ codes=\"CF VOLUME 000..063\", read=\"CR VOLUME\" ]";

    private final VirtualWorld world = new VirtualWorld();
    private SimulatedProjector unit;
    private Cable cable;
    private MockedThing thing;

    @AfterEach
    void theManualsRulesWereKept() {
        assertThat(unit.violations()).isEmpty();
    }

    @Test
    void aSceneFromStandbyLandsWithTheZ2000Recipe() {
        start(SANYO_GENERIC, "sanyo-generic", Recipes.inputs("z2000"), Recipes.channels("z2000"));

        send("image-mode PURE_CINEMA", "input SCART", "video-mute ON", "power ON");

        assertThat(unit.executed()).containsExactly("C00", "C51", "C13", "C0D");
        assertShows("image-mode PURE_CINEMA", "input SCART", "video-mute ON");
        List<String> modes = options().getStateDescription(channel("image-mode"), null, null).getOptions().stream()
                .map(StateOption::getValue)
                .toList();
        assertThat(modes).hasSize(14).allSatisfy(mode -> {
            send("image-mode " + mode);
            assertThat(unit.value("IMAGE")).isEqualTo(mode);
        });
    }

    @Test
    void aSceneFromStandbyLandsWithTheClassroomRecipe() {
        start(SANYO_GENERIC, "sanyo-generic", "", Recipes.channels("classroom"));

        send("volume 7", "mute ON", "power ON");

        assertThat(unit.executed()).containsExactly("C00", "CF VOLUME 007", "CF MUTE ON");
        assertShows("volume 7", "mute ON", "filter-hours 120");

        thing.send("volume", new DecimalType(63));
        world.runFor(ofSeconds(25));
        assertShows("volume 63", "mute OFF");

        unit.remoteSet("VOLUME", "012");
        world.runFor(ofSeconds(70));
        assertShows("volume 12");
    }

    /** PLC-XL50, section 3.4, and PLC-WTC500L, section 3. */
    @Test
    void anExpandReplyIsFollowedByATenthOfASecond() {
        start(SANYO_GENERIC, "sanyo-generic", "", Recipes.channels("classroom"));
        send("power ON", "volume 7", "mute ON");

        List<Cable.Written> frames = cable.written();
        assertThat(IntStream.range(1, frames.size())
                        .filter(i -> frames.get(i - 1).bytes().contains(" "))
                        .mapToObj(i -> Duration.between(
                                frames.get(i - 1).time(), frames.get(i).time())))
                .isNotEmpty()
                .allMatch(gap -> gap.toMillis() >= 100);
    }

    @Test
    void aSceneFromStandbyLandsWithTheMitsubishiRecipeInSpiteOfTheSplashScreen() {
        start(MITSUBISHI_GENERIC, "mitsubishi-hc6000", Recipes.inputs("hc"), Recipes.channels("hc"));
        world.runFor(ofMinutes(2));
        ((SimulatedMitsubishi) unit).splashScreen(true);

        thing.send("power", OnOffType.ON);
        world.runFor(ofSeconds(15));
        send("memory MEMORY2", "aspect WIDE", "keystone -3");

        assertThat(unit.executed()).containsSubsequence("!", "re5", "SC2", "KS-03");
        assertShows("aspect WIDE", "keystone -3");
    }

    @Test
    void anInputLandsFromOneThatTheOwnerHasNotNamed() {
        start(MITSUBISHI_GENERIC, "mitsubishi-generic", "HDMI=_d1:d1", List.of());
        world.runFor(ofMinutes(2));
        send("power ON", "input HDMI");
        assertShows("input HDMI");
    }

    @Test
    void buttonsShowTheirReadAfterEachPress() {
        startOn("Type buttons : louder [ codes=\"UP=CF VOLUME UP, DOWN=CF VOLUME DN\", read=\"CR VOLUME\" ]", VOLUME);

        thing.send("louder", new StringType("UP"));
        thing.send("louder", new StringType("UP"));
        world.runFor(ofSeconds(3));

        assertShows("louder 034", "volume 34");
    }

    @Test
    void channelsShareAReadWithEachOtherAndWithTheBuiltInOnes() {
        startOn(
                "Type text-reading : ceiling [ codes=\"YES=00\", read=\"CR4\" ]",
                "Type reading : flips [ read=\"CR4\" ]",
                "Type switch : odd [ codes=\"ON=C76:a, OFF=C77:b\", read=\"CR3\" ]",
                "Type text-reading : raw-status [ read=\"CR0\" ]",
                "Type reading : raw-input [ read=\"CR1\" ]");
        int before = unit.received().size();
        world.runFor(ofMinutes(10));

        assertShows("ceiling UNDEF", "flips 11", "odd UNDEF", "lamp-hours 410 h", "raw-status 00", "raw-input 0");
        List<String> reads = unit.received().stream().skip(before).toList();
        assertThat(reads).filteredOn("CR4"::equals).hasSizeBetween(8, 10);
        assertThat(reads).filteredOn("CR3"::equals).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"choice", "buttons"})
    void whatFollowsACodeThatSelectsAnInputWaitsOutTheLockOut(String kind) {
        startOn("Type " + kind + " : pc [ codes=\"RGB=C50\" ]");

        send("pc RGB", "video-mute ON");

        assertThat(unit.executed()).containsExactly("C50", "C0D");
        assertThat(unit.ignored()).isEmpty();
    }

    @Test
    void aValueOutOfRangeAndACodeThatTheUnitLacksAreReported() {
        startOn(VOLUME, "Type choice : zoom [ codes=\"A=CF NOSUCH A\" ]");

        send("volume 64");
        assertThat(thing.lastError()).isEqualTo("volume 64 failed: the value must be a whole number from 0 to 63");
        send("zoom A");
        assertThat(thing.lastError()).startsWith("zoom A failed: the projector");
        assertThat(thing.status().getStatus()).isEqualTo(ThingStatus.ONLINE);
    }

    @Test
    void aNumberWithNoReadStepsFromTheLastValueSentAndNeverFromNothing() {
        startOn("Type number : volume [ codes=\"CF VOLUME 000..063\" ]");
        send("adjust volume INCREASE");
        assertThat(thing.lastError()).endsWith("its present value is not known. Set a value first");

        send("volume 20");
        send("adjust volume INCREASE 10");
        assertThat(unit.executed()).containsExactly("CF VOLUME 020", "CF VOLUME 030");
    }

    @Test
    void aStepFromAValueThatIsNoNumberFails() {
        startOn("Type number : odd [ codes=\"CF VOLUME 000..063\", read=\"CR MUTE\" ]");
        send("odd INCREASE");
        assertThat(thing.lastError()).startsWith("odd INCREASE failed");
        assertThat(unit.executed()).isEmpty();
    }

    @Test
    void aMistakeShowsInTheStatusAndLeavesTheRestWorking() {
        startOn("Type switch : Power [ codes=\"ON=C0D, OFF=C0E\" ]", "Type choice : mode [ codes=\"A=COD\" ]", VOLUME);
        String mistakes = "Channel Power is not in use: the id power is taken. Give it another."
                + " Channel mode is not in use: COD is not one command, such as C0D, CF MUTE ON.";

        send("volume 5", "Power OFF");

        assertThat(thing.status().getStatus()).isEqualTo(ThingStatus.ONLINE);
        assertThat(thing.status().getDescription()).isEqualTo(mistakes);
        assertThat(thing.lastError()).isEqualTo("Power OFF failed: the id power is taken. Give it another");
        assertThat(unit.executed()).containsExactly("CF VOLUME 005");

        unit.unplug();
        world.runFor(ofMinutes(1));
        assertThat(thing.status().getDescription()).startsWith("No answer on").endsWith(mistakes);
    }

    @Test
    void aWrongInputShowsInTheStatusAndIsNeverSent() {
        start(SANYO_GENERIC, "sanyo-generic", "VGA=C40:6, SCART=C51:7", List.of());

        send("power ON", "input SCART");
        send("input VGA");

        assertThat(thing.status().getStatus()).isEqualTo(ThingStatus.ONLINE);
        assertThat(thing.status().getDescription())
                .isEqualTo("The entry VGA=C40:6 of inputs is not in use:"
                        + " C40 resets, stores or needs a password, so only sendRaw can send it.");
        assertThat(thing.lastError()).isEqualTo("input VGA failed: the value must be one of SCART");
        assertThat(unit.received()).contains("C51").doesNotContain("C40");
    }

    @Test
    void aChannelCanBeMendedChangedAndRemovedWhileTheThingRuns() {
        startOn(VOLUME.replace("000..063", "63"));
        assertThat(thing.status().getDescription()).startsWith("Channel volume is not in use");

        define(List.of(Recipes.definition(VOLUME.replace("063", "040"))));
        assertThat(thing.status().getDescription()).isNull();
        assertShows("volume 32");
        StateDescription range = options().getStateDescription(channel("volume"), null, null);
        assertThat(List.of(range.getMinimum(), range.getMaximum()))
                .map(Number::intValue)
                .containsExactly(0, 40);

        define(List.of());
        int before = unit.received().size();
        world.runFor(ofMinutes(5));
        assertThat(unit.received().stream().skip(before)).isNotEmpty().doesNotContain("CR VOLUME");
    }

    @Test
    void aFileMayRelabelABuiltInChannelButNotLeaveOutTheTypeOfItsOwn() {
        start(
                SANYO_GENERIC,
                "sanyo-generic",
                "",
                List.of(
                        new Definition("power", "", "Switch", Map.of()),
                        new Definition("key", "sanyo-generic-key", "String", Map.of()),
                        new Definition("mode", "", "String", Map.of("codes", "A=C11"))));

        assertThat(thing.status().getDescription())
                .startsWith("Channel mode is not in use: its type must be one of switch,");
        assertThat(options().getCommandDescription(channel("key"), null, null)).isNull();
    }

    @Test
    void anOwnersChannelKeepsTheIdOfALaterBuiltInOne() {
        start(
                SANYO_GENERIC,
                "sanyo-generic",
                "",
                List.of(
                        new Definition("message", "text-reading", "String", Map.of("read", "CR0")),
                        new Definition("failure", "switch", "Switch", Map.of("codes", "nonsense"))));
        thing.history("message").clear();

        send("key NONSENSE", "message REFRESH");

        assertThat(thing.status().getDescription()).contains("failure").doesNotContain("message");
        assertThat(thing.history("message")).map(Object::toString).containsOnly("80");
        assertThat(thing.events).isEmpty();

        define(List.of());
        send("key NONSENSE");

        assertThat(channel("message").getChannelTypeUID().getId()).isEqualTo("sanyo-generic-message");
        assertThat(thing.history("message")).map(Object::toString).endsWith("Remote Key: refused", "");
        assertThat(thing.events).containsExactly("REFUSED");
    }

    @Test
    void anAddedInputIsOfferedAfterTheModelsOwnWhichKeepTheirLabels() {
        start(Models.PLV_Z4, "sanyo-plv-z4", "HDMI_2=C54:7", List.of());
        StateDescription fromXml = StateDescriptionFragmentBuilder.create()
                .withOptions(List.of(new StateOption("SVIDEO", "S-Video")))
                .build()
                .toStateDescription();

        assertThat(options()
                        .getStateDescription(channel(thing.channel("input")), fromXml, null)
                        .getOptions())
                .extracting(StateOption::getLabel)
                .containsExactly("VIDEO", "S-Video", "COMPONENT1", "COMPONENT2", "HDMI", "VGA", "SCART", "HDMI 2");
        assertThat(options()
                        .getStateDescription(channel(thing.channel("input-number")), null, null)
                        .getMaximum())
                .isEqualByComparingTo("8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"42", "=", "HDMI", "HDMI=C01", "TV=C53:4", "[]=:"})
    void aNamedModelComesUpWhateverItsInputsHold(String inputs) {
        start(Models.PLV_Z4, "sanyo-plv-z4", inputs, List.of());

        send("power ON", "input HDMI");

        assertThat(thing.status().getStatus()).isEqualTo(ThingStatus.ONLINE);
        assertThat(thing.status().getDescription()).startsWith("The entry " + inputs + " of inputs is not in use");
        assertShows("input HDMI", "input-number 5");
        assertThat(options().getStateDescription(channel(thing.channel("input")), null, null))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sanyo-generic      | CR3      | 12:3 h          | 12:3 h
            sanyo-generic      | CR10     | <1> ok          | <1> ok
            sanyo-generic      | CR FILH  | 00120           | 00120
            sanyo-generic      | CR FILH  | ~000 00120      | 00120
            mitsubishi-generic | vLE1L    | 00vLE1L012345   | 012345
            mitsubishi-generic | vLE      | 00vLE12h 30m    | 12h 30m
            """)
    void anAddedChannelShowsAnyReplyToItsRead(String type, String read, String reply, String shown) {
        start(Models.withId(type).orElseThrow(), type, "", List.of());
        unit.startOn();
        cable.loseRequests(frame -> {
            boolean asked = frame.strip().endsWith(read);
            if (asked) {
                cable.inject(reply + "\r");
            }
            return asked;
        });

        define(List.of(new Definition("mine", "text-reading", "String", Map.of("read", read))));
        world.runFor(ofMinutes(2));

        assertShows("mine " + shown);
    }

    @Test
    void aModelWithATableOfItsOwnSaysThatItTakesNone() {
        start(Models.PLV_Z4, "sanyo-plv-z4", "", List.of(Recipes.definition(VOLUME)));
        assertThat(thing.status().getDescription())
                .isEqualTo("Channel volume is not in use: only the generic thing types take added channels.");
    }

    @Test
    void aReadThatIsRefusedIsNamedInTheStatusUntilItWorks() {
        startOn("Type reading : fan [ read=\"CR FANSPEEDX\" ]");

        assertThat(thing.status().getStatus()).isEqualTo(ThingStatus.ONLINE);
        assertThat(thing.status().getDescription())
                .isEqualTo("No value for fan: the projector refuses CR FANSPEEDX with ?.");

        cable.distortRepliesTo("CR FANSPEEDX", reply -> "1200\r");
        world.runFor(ofMinutes(1));
        assertShows("fan 1200");
        assertThat(thing.status().getDescription()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"00QQERROR, ERROR", "00QQ, UNDEF", "'', UNDEF"})
    void aReadingDoesNotKeepItsValueWhenTheLampGoesOut(String reply, String shown) {
        start(Models.MITSUBISHI_GENERIC, "mitsubishi-hc6000", "", List.of());
        unit.startOn();
        cable.distortRepliesTo("00QQ", usual -> (unit.power() == Power.ON ? "00QQFINE" : reply) + "\r");
        define(List.of(Recipes.definition("Type text-reading : health [ read=\"QQ\" ]")));
        assertShows("health FINE");

        unit.remotePower(false);
        world.runFor(ofSeconds(30));

        assertShows("health " + shown);
    }

    private void startOn(String... lines) {
        start(SANYO_GENERIC, "sanyo-generic", "", List.of());
        unit.startOn();
        define(Stream.of(lines).map(Recipes::definition).toList());
    }

    private void start(Model model, String simulator, String inputs, List<Definition> channels) {
        unit = Simulators.create(simulator, world.clock());
        cable = world.plug(Installation.PORT, unit);
        thing = new MockedThing(
                model, "cinema", Map.of("port", Installation.PORT, "inputs", inputs), world.projectors());
        thing.timer = world::after;
        model.channels().forEach(row -> thing.linked.add(row.channel().id()));
        define(channels);
    }

    /** As openHAB does when a channel is saved. */
    private void define(List<Definition> channels) {
        Thing before = thing.handler.getThing();
        channels.forEach(channel -> thing.linked.add(channel.id()));
        thing.handler.thingUpdated(ThingBuilder.create(before.getThingTypeUID(), "cinema")
                .withConfiguration(before.getConfiguration())
                .withChannels(channels.stream().map(this::built).toList())
                .build());
        world.runFor(ofSeconds(30));
    }

    private Channel built(Definition definition) {
        return ChannelBuilder.create(thing.channel(definition.id()))
                .withType(definition.kind().isEmpty() ? null : new ChannelTypeUID("serialprojector", definition.kind()))
                .withAcceptedItemType(definition.itemType())
                .withConfiguration(new Configuration(Map.copyOf(definition.parameters())))
                .build();
    }

    private static Channel channel(ChannelUID builtIn) {
        return ChannelBuilder.create(builtIn).build();
    }

    private Channel channel(String id) {
        return thing.handler.getThing().getChannels().stream()
                .filter(channel -> channel.getUID().getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private OwnerOptions options() {
        return thing.services().stream()
                .filter(OwnerOptions.class::isInstance)
                .map(OwnerOptions.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private void send(String... commands) {
        Stream.of(commands)
                .map(line -> line.split(" ", 2))
                .forEach(words -> thing.send(words[0], new StringType(words[1])));
        world.runFor(ofMinutes(1));
    }

    private void assertShows(String... states) {
        assertThat(Stream.of(states).map(line -> line.split(" ")[0]).map(id -> id + " " + thing.state(id)))
                .containsExactly(states);
        assertThat(thing.lastError()).isEmpty();
    }
}
