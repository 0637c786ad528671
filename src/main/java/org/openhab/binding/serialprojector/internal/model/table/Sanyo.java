package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.model.PowerState.COOLING_DOWN;
import static org.openhab.binding.serialprojector.internal.model.PowerState.STANDBY;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoBasic.command;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoBasic.read;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Clue;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Family;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Feature.Press;
import org.openhab.binding.serialprojector.internal.model.Feature.Setting;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.protocol.SanyoExpand;

/** What the models that speak Sanyo's basic set have in common. */
@NonNullByDefault
final class Sanyo {
    // Assumed from other programs: CR0 reads the status, and 08 means overheating. 02 is left out on purpose: the
    // EIP-SXG20's manual says that it means "ask again", which we assume for every model.
    private static final Map<String, PowerStatus> STATUSES = Map.ofEntries(
            Map.entry("00", PowerStatus.of(PowerState.ON)),
            Map.entry("80", PowerStatus.of(STANDBY)),
            Map.entry("40", PowerStatus.of(PowerState.WARMING_UP)),
            Map.entry("20", PowerStatus.of(COOLING_DOWN)),
            Map.entry("10", new PowerStatus(PowerState.FAULT, Fault.POWER, false)),
            Map.entry("08", new PowerStatus(PowerState.FAULT, Fault.TEMPERATURE, false)),
            Map.entry("28", new PowerStatus(COOLING_DOWN, Fault.TEMPERATURE, false)),
            Map.entry("88", new PowerStatus(STANDBY, Fault.TEMPERATURE, false)),
            Map.entry("21", new PowerStatus(COOLING_DOWN, Fault.LAMP, false)),
            Map.entry("81", new PowerStatus(STANDBY, Fault.LAMP, false)),
            Map.entry("24", new PowerStatus(COOLING_DOWN, Fault.NONE, true)),
            Map.entry("04", new PowerStatus(PowerState.POWER_SAVE, Fault.NONE, true)),
            // Shutter management: switched off after a long video mute.
            Map.entry("2C", PowerStatus.of(COOLING_DOWN)),
            Map.entry("8C", PowerStatus.of(STANDBY)));

    static final Family FAMILY = new Family(
            "Sanyo",
            new PowerControl(
                    command("C00"),
                    command("C01"),
                    read("CR0"),
                    Pattern.compile(" *[0-9A-Fa-f]{2} *").asMatchPredicate(),
                    STATUSES,
                    null),
            List.of(19200, 9600),
            SanyoRelatives::inputCodes);

    /** Assumed: a PLV-Z4 reports 10 when both its ceiling and its rear switch are on. */
    static final Codec MOUNTINGS = Codec.options("FRONT=11", "REAR=01", "CEILING=00", "CEILING_REAR=10");

    static final Clue.Knows EXPAND_SET = new Clue.Knows(SanyoExpand.read("HMLAMP"), "the expand set", true);
    static final Clue.Knows LAMP_READ = new Clue.Knows(read("CR7"));

    /** The classroom and hall models of the PLC series answer this, and need the generic type for their volume. */
    static final Clue NO_VOLUME_READ = new Clue.Knows(expandRead("VOLUME")).not();

    private Sanyo() {}

    /** For a unit that may need a gap after it. */
    static Request expandRead(String keyword) {
        return new Request(SanyoExpand.PACED, Request.Kind.READ, "CR " + keyword);
    }

    /** @param possible the numbers of fields that CR3 may have */
    static Clue lamps(Integer... possible) {
        return new Clue.Counts(read("CR3"), "lamp", Set.of(possible));
    }

    static Clue sensors(Integer... possible) {
        return new Clue.Counts(read("CR6"), "temperature sensor", Set.of(possible));
    }

    static Timings timings(boolean takesLensAndOffWhileWarming) {
        Duration none = Duration.ZERO;
        return new Timings(Duration.ofSeconds(7), Duration.ofSeconds(5), none, none, none, takesLensAndOffWhileWarming);
    }

    static Setting choice(Channel channel, String... entries) {
        return Rows.choice(channel, SanyoBasic::command, entries);
    }

    static Setting onOff(Channel channel, String on, String off) {
        return Rows.onOff(channel, SanyoBasic::command, on, off);
    }

    static Press buttons(Channel channel, String... entries) {
        return Rows.buttons(channel, SanyoBasic::command, entries);
    }

    static Setting input(String fourth) {
        return choice(Channel.INPUT, "INPUT1=C05", "INPUT2=C06", "INPUT3=C07", fourth + "=C08")
                .readBy(read("CR1"), Codec.numberedFrom(1, 1, "INPUT1", "INPUT2", "INPUT3", fourth));
    }

    static Press keys(String... more) {
        Stream<String> common = Stream.of(
                "MENU=C1C",
                "MENU_OFF=C1D",
                "DISPLAY_CLEAR=C1E",
                "UP=C3C",
                "DOWN=C3D",
                "LEFT=C3B",
                "RIGHT=C3A",
                "ENTER=C3F",
                "IMAGE=C27",
                "AUTO_PC=C89");
        return buttons(Channel.KEY, Stream.concat(common, Stream.of(more)).toArray(String[]::new))
                .causing(Effect.CHANGES_OTHERS);
    }

    static List<Feature> lens() {
        return List.of(
                buttons(Channel.ZOOM, "IN=C47", "OUT=C46").held(),
                buttons(Channel.FOCUS, "FAR=C4B", "NEAR=C4A").held(),
                // Assumed: LEFT may be repeated as fast as the others. The LC-X85's manual lists only those.
                buttons(Channel.LENS_SHIFT, "UP=C5D", "DOWN=C5E", "LEFT=C5F", "RIGHT=C60")
                        .held());
    }

    /** The rows of the three models that have only the basic set. */
    static List<Feature> basicPicture() {
        return List.of(
                // Assumed from related models: C0D blanks the picture. The manuals of the LC-HDT2000 and EIP-SXG20 say
                // that it opens the shutter, which we take for a misprint.
                onOff(Channel.VIDEO_MUTE, "C0D", "C0E"),
                onOff(Channel.FREEZE, "C43", "C44"),
                buttons(Channel.KEYSTONE_STEP, "UP=C8E", "DOWN=C8F", "LEFT=C91", "RIGHT=C90"),
                buttons(Channel.DIGITAL_ZOOM, "IN=C30", "OUT=C31"),
                Rows.reading(Channel.MOUNTING, read("CR4"), MOUNTINGS.decoder()).polled(Poll.RARELY));
    }

    static List<Feature> lampHours(int lamps) {
        return Rows.each(lamps, n -> Rows.lampHours(Channel.LAMP_HOURS.at(n), read("CR3"), SanyoReadings.lampHours(n)));
    }

    static List<Feature> temperatures(int sensors) {
        return Rows.each(
                sensors,
                n -> Rows.reading(Channel.TEMPERATURE.at(n), read("CR6"), SanyoReadings.temperature(n))
                        .polled(Poll.REGULARLY));
    }

    static List<Feature> lampStates(int lamps) {
        return Rows.each(
                lamps,
                n -> Rows.reading(Channel.LAMP_STATE.at(n), read("CR7"), SanyoReadings.lampLit(n))
                        .goingOffWithLamp());
    }
}
