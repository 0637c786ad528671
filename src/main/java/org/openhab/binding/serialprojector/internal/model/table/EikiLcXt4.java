package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.model.Channel.AIR_PRESSURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.ASPECT;
import static org.openhab.binding.serialprojector.internal.model.Channel.AUTO_POWER_ON;
import static org.openhab.binding.serialprojector.internal.model.Channel.BLUE_BACKGROUND;
import static org.openhab.binding.serialprojector.internal.model.Channel.BRIGHTNESS;
import static org.openhab.binding.serialprojector.internal.model.Channel.CLAMP_POSITION;
import static org.openhab.binding.serialprojector.internal.model.Channel.COLOR;
import static org.openhab.binding.serialprojector.internal.model.Channel.COLOR_TEMPERATURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.CONTRAST;
import static org.openhab.binding.serialprojector.internal.model.Channel.DIGITAL_ZOOM;
import static org.openhab.binding.serialprojector.internal.model.Channel.DISPLAY_DOTS;
import static org.openhab.binding.serialprojector.internal.model.Channel.DISPLAY_LINES;
import static org.openhab.binding.serialprojector.internal.model.Channel.FAN_SPEED;
import static org.openhab.binding.serialprojector.internal.model.Channel.FINE_SYNC;
import static org.openhab.binding.serialprojector.internal.model.Channel.FREEZE;
import static org.openhab.binding.serialprojector.internal.model.Channel.FULL_SCREEN;
import static org.openhab.binding.serialprojector.internal.model.Channel.GAMMA;
import static org.openhab.binding.serialprojector.internal.model.Channel.GAMMA_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.HORIZONTAL_POSITION;
import static org.openhab.binding.serialprojector.internal.model.Channel.IMAGE_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_1_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_2_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_3_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_4_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEY;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEYSTONE;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEYSTONE_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEY_LOCK;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_CONTROL;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_COUNT;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_HOURS;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_REPLACE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_STATE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_SWITCHING;
import static org.openhab.binding.serialprojector.internal.model.Channel.LANGUAGE;
import static org.openhab.binding.serialprojector.internal.model.Channel.MOUNTING;
import static org.openhab.binding.serialprojector.internal.model.Channel.NOISE_REDUCTION;
import static org.openhab.binding.serialprojector.internal.model.Channel.ON_SCREEN_DISPLAY;
import static org.openhab.binding.serialprojector.internal.model.Channel.OVERHEAT_SENSOR;
import static org.openhab.binding.serialprojector.internal.model.Channel.OVERHEAT_TEMPERATURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.PC_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.PC_MODES_STORED;
import static org.openhab.binding.serialprojector.internal.model.Channel.PC_ORIGINAL_SIGNAL;
import static org.openhab.binding.serialprojector.internal.model.Channel.PC_SIGNAL;
import static org.openhab.binding.serialprojector.internal.model.Channel.POWER_FAILURE_POINTS;
import static org.openhab.binding.serialprojector.internal.model.Channel.POWER_MANAGEMENT;
import static org.openhab.binding.serialprojector.internal.model.Channel.PRESENTATION_TIMER;
import static org.openhab.binding.serialprojector.internal.model.Channel.PRESENTATION_TIMER_STATE;
import static org.openhab.binding.serialprojector.internal.model.Channel.PROGRESSIVE;
import static org.openhab.binding.serialprojector.internal.model.Channel.REMOTE_CODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.RUNNING_HOURS;
import static org.openhab.binding.serialprojector.internal.model.Channel.SHARPNESS;
import static org.openhab.binding.serialprojector.internal.model.Channel.SIGNAL;
import static org.openhab.binding.serialprojector.internal.model.Channel.SLOT_BOARD;
import static org.openhab.binding.serialprojector.internal.model.Channel.SLOT_COUNT;
import static org.openhab.binding.serialprojector.internal.model.Channel.SLOT_ID;
import static org.openhab.binding.serialprojector.internal.model.Channel.SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.STARTUP_LOGO;
import static org.openhab.binding.serialprojector.internal.model.Channel.TEMPERATURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.TEMPERATURE_WARNING;
import static org.openhab.binding.serialprojector.internal.model.Channel.TINT;
import static org.openhab.binding.serialprojector.internal.model.Channel.TOTAL_DOTS;
import static org.openhab.binding.serialprojector.internal.model.Channel.TRUE_SIZE;
import static org.openhab.binding.serialprojector.internal.model.Channel.VERTICAL_POSITION;
import static org.openhab.binding.serialprojector.internal.model.Channel.VIDEO_MUTE;
import static org.openhab.binding.serialprojector.internal.model.Channel.VIDEO_SIGNAL;
import static org.openhab.binding.serialprojector.internal.model.Channel.VIDEO_SYSTEM;
import static org.openhab.binding.serialprojector.internal.model.Channel.WHITE_BALANCE_BLUE;
import static org.openhab.binding.serialprojector.internal.model.Channel.WHITE_BALANCE_GREEN;
import static org.openhab.binding.serialprojector.internal.model.Channel.WHITE_BALANCE_RED;
import static org.openhab.binding.serialprojector.internal.model.Effect.CHANGES_OTHERS;
import static org.openhab.binding.serialprojector.internal.model.Poll.OFTEN;
import static org.openhab.binding.serialprojector.internal.model.Poll.RARELY;
import static org.openhab.binding.serialprojector.internal.model.table.Rows.each;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.number;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.numberedFrom;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.options;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoExpand.command;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoExpand.read;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Feature.Reading;
import org.openhab.binding.serialprojector.internal.model.Feature.Setting;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.Decoder;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;

/**
 * The LC-XT4's table: the expand set, and the basic set for what the expand set lacks. The manual covers only the
 * expand set. Assumed from other programs: it has the EIP-SXG20's basic set except C90 and C91, and reports four lamps
 * and two sensors.
 */
@NonNullByDefault
final class EikiLcXt4 {
    private static final int LAMPS = 4;
    private static final int SENSORS = 2;
    private static final int SLOTS = 4;
    // Sections 8.3 and 10.2.1. Assumed: it takes power ON a minute after a power failure, even if CR0 still gives 10,
    // and it ignores commands after a start or an input switch for as long as the related models do.
    private static final Timings TIMINGS =
            Sanyo.timings(false).lockedAfterPowerFailure(Duration.ofSeconds(60)).acknowledgingSlowly();
    private static final Codec ON_OFF = Codec.onOff("ON", "OFF");
    private static final Codec SIGNAL_NAME =
            Codec.text("[A-Z0-9][A-Z0-9 ._/()-]{0,23}", "the name of a signal, such as XGA1 or HDTV1080");

    private EikiLcXt4() {}

    static Model model() {
        return new Table("eiki-lc-xt4", "EIKI LC-XT4", Sanyo.FAMILY, TIMINGS)
                .recognisedBy(Sanyo.lamps(LAMPS), Sanyo.sensors(SENSORS), Sanyo.EXPAND_SET)
                .addressable()
                .input(setting(INPUT, "INPUT", numberedFrom(1, 1, "INPUT1", "INPUT2", "INPUT3", "INPUT4")))
                .rows(Sanyo.lampHours(LAMPS))
                .rows(Sanyo.temperatures(SENSORS))
                .rows(Sanyo.lens())
                .rows(image())
                .rows(pcAdjustment())
                .rows(sources())
                .rows(screen())
                .rows(settings())
                .rows(diagnostics())
                .rows(each(
                        LAMPS,
                        n -> reading(LAMP_STATE.at(n), "LAMPSTS", ExpandReadings.lampState(n))
                                .goingOffWithLamp()))
                .rows(each(
                        LAMPS,
                        n -> reading(LAMP_REPLACE.at(n), "LAMPREPL", ExpandReadings.lampDue(n))
                                .polled(RARELY)))
                .rows(each(
                        SENSORS,
                        n -> reading(TEMPERATURE_WARNING.at(n), "TEMPWARN", ExpandReadings.temperatureWarning(n))
                                .polled(OFTEN)))
                .rows(each(
                        SENSORS,
                        n -> reading(OVERHEAT_TEMPERATURE.at(n), "TEMPFAIL", ExpandReadings.overheatTemperature(n))))
                .rows(each(SLOTS, n -> property(SLOT_BOARD.at(n), "NMSLOT" + (n + 1), ExpandReadings.board())))
                .rows(each(
                        SLOTS,
                        n -> property(
                                SLOT_ID.at(n),
                                "IDSLOT" + (n + 1),
                                Codec.text("[0-9A-F]{2}", "two digits").decoder())))
                .actions(
                        Action.numbered("storeImage", "slot", 4, slot -> command("IMAGEADJ", "STR" + slot)),
                        Action.of("resetImage", command("IMAGEADJ", "RST")),
                        Action.numbered("storePcMode", "mode", 5, mode -> command("PCSTORE", "MODE" + mode)),
                        Action.numbered("resetLampCounter", "lamp", LAMPS, lamp -> command("LAMPH", "RST" + lamp)),
                        Action.of("factoryReset", command("FDEFAULT", "RST")))
                .main(VIDEO_MUTE, FREEZE, KEY, KEYSTONE, IMAGE_MODE, LAMP_HOURS, TEMPERATURE)
                .leftOut(
                        "UP and DN for numbers, as in CF BRIGHT UP",
                        "The binding sends the new number instead. Unlike UP and DN, a number is safe to retry.")
                .leftOut("CF SCREEN TRUE", "Sending ON to true-size does the same.")
                .leftOut(
                        "C05 to C08, C0F, C10, C30, C31, C70, C8E, C8F, CR1, CR7",
                        "The LC-XT4 has other codes for the same functions, with clearer error replies.")
                .leftOut(
                        "C71, C72",
                        "Each lights two lamps, but no manual says which. For two lamps, set lamp-mode to HALF.")
                .leftOut(
                        "A second C00 (power ON) during the warm-up",
                        "It would cut short the countdown that the projector shows as it starts.")
                .build();
    }

    private static List<Feature> image() {
        return List.of(
                setting(BRIGHTNESS, "BRIGHT", number(0, 63, 3)),
                setting(CONTRAST, "CONT", number(0, 63, 3)),
                setting(COLOR, "COLOR", number(0, 63, 3)),
                setting(TINT, "TINT", number(0, 63, 3)),
                sharpness(),
                setting(GAMMA, "GAMMA", number(0, 15, 3)),
                setting(WHITE_BALANCE_RED, "WBAL-R", number(0, 63, 3)),
                setting(WHITE_BALANCE_GREEN, "WBAL-G", number(0, 63, 3)),
                setting(WHITE_BALANCE_BLUE, "WBAL-B", number(0, 63, 3)),
                setting(
                                COLOR_TEMPERATURE,
                                "COLTEMP",
                                numberedFrom(0, 3, "EXTRA_LOW", "LOW", "MEDIUM", "HIGH")
                                        .alsoReading("USER=BLANK"))
                        .causing(CHANGES_OTHERS),
                setting(NOISE_REDUCTION, "NZRED", ON_OFF),
                setting(PROGRESSIVE, "PROGV", ON_OFF),
                setting(
                                IMAGE_MODE,
                                "IMAGE",
                                options("STANDARD=STAND", "REAL", "CINEMA", "IMAGE1", "IMAGE2", "IMAGE3", "IMAGE4"))
                        .causing(CHANGES_OTHERS),
                reading(
                        GAMMA_MODE,
                        "IMGGMD",
                        options("STANDARD=STD", "REAL=REL", "CINEMA=CNM").decoder()));
    }

    /**
     * The limits that depend on other values are left to the projector, which answers 102. Assumed: the outer limits
     * below, and four digits for V-POS and DDOTS, which are reported with four. The manual lacks their sections.
     */
    private static List<Feature> pcAdjustment() {
        return List.of(
                applied(FINE_SYNC, "FSYNC", number(0, 31, 4)),
                applied(TOTAL_DOTS, "TDOTS", number(100, 9999, 4)),
                applied(CLAMP_POSITION, "CLAMP", number(0, 127, 4)),
                applied(HORIZONTAL_POSITION, "H-POS", number(0, 9899, 4)),
                applied(VERTICAL_POSITION, "V-POS", number(0, 9899, 4)),
                applied(DISPLAY_DOTS, "DDOTS", number(100, 9999, 4)),
                applied(DISPLAY_LINES, "DLINE", number(100, 9999, 4)),
                applied(FULL_SCREEN, "FLSCREEN", ON_OFF),
                writeOnly(PC_MODE, "SYSTEM", options("MODE1", "MODE2", "MODE3", "MODE4", "MODE5"))
                        .causing(CHANGES_OTHERS),
                setting(PC_ORIGINAL_SIGNAL, "ORGMODE", SIGNAL_NAME),
                reading(PC_SIGNAL, "SETPCADJ", SIGNAL_NAME.decoder()),
                reading(PC_MODES_STORED, "PCSTORE", ExpandReadings.storedPcModes())
                        .polled(RARELY));
    }

    private static List<Feature> sources() {
        String common = "DIGITAL ANALOG VIDEO SVIDEO=S-VIDEO YC YPBPR YCBCR SDI1 SDI2 SCART HDCP";
        Codec ofInput =
                options((common + " HD_SDI=HD-SDI").split(" ")).alsoReading("SDI", "NONE=BLANK", "NO_BOARD=NOCARD");
        // Assumed: these are sent in capitals, although they are reported as 1080i60.
        String formats = "1080I60 1080I50 1035I 720P 575P 480P 575I 480I";
        return List.of(
                setting(SOURCE, "SOURCE", options(common.split(" ")).alsoReading("HD_SDI=HD-SDI", "SDI", "NONE=BLANK"))
                        .alsoReadingAs(EikiLcXt4::anySdi)
                        .causing(Effect.SWITCHES_SIGNAL),
                sourceOf(INPUT_1_SOURCE, 1, ofInput),
                sourceOf(INPUT_2_SOURCE, 2, ofInput),
                sourceOf(INPUT_3_SOURCE, 3, ofInput),
                // Assumed: SRCINP4 reads this one. The manual prints SRCINP3 twice.
                sourceOf(INPUT_4_SOURCE, 4, ofInput),
                setting(
                                VIDEO_SYSTEM,
                                "SYSTEM",
                                options(("AUTO NTSC NTSC443 PAL SECAM PAL_M=PAL-M PAL_N=PAL-N " + formats).split(" ")))
                        .causing(CHANGES_OTHERS),
                reading(
                        VIDEO_SIGNAL,
                        "SERSYS",
                        options((formats + " NONE=NO_SIGNAL").split(" "))
                                .alsoReading("NONE=NO SIGNAL")
                                .decoder()),
                reading(SIGNAL, "SIGNAL", ON_OFF.decoder()).polled(OFTEN).goingOffWithLamp());
    }

    private static List<Feature> screen() {
        return List.of(
                Sanyo.onOff(VIDEO_MUTE, "C0D", "C0E")
                        .readBy(read("VMUTE"), ON_OFF)
                        .polled(OFTEN),
                Sanyo.onOff(FREEZE, "C43", "C44").readBy(read("FREEZE"), ON_OFF).polled(OFTEN),
                setting(ASPECT, "SCREEN", options("NORMAL", "WIDE").alsoReading("TRUE")),
                // Assumed: ON does the same as CF SCREEN TRUE.
                writeOnly(TRUE_SIZE, "TRUE", ON_OFF),
                buttons(DIGITAL_ZOOM, "IN=SCREEN DZOOM UP", "OUT=SCREEN DZOOM DN", "RESET=DZCENT CENT"),
                // Assumed: the sign's place holds a space when the value is not negative, so two spaces precede 005.
                setting(KEYSTONE, "KEYSTONE", Codec.signed(127, 3, ' ')),
                buttons(
                                KEYSTONE_STEP,
                                "UP=KEYSTONE UP",
                                "DOWN=KEYSTONE DN",
                                "UP_FAST=KEYSTONE FUP",
                                "DOWN_FAST=KEYSTONE FDN",
                                "RESET=KEYSTONE RST")
                        .moving(KEYSTONE),
                mounting());
    }

    private static List<Feature> settings() {
        return List.of(
                Sanyo.keys(),
                Sanyo.buttons(PRESENTATION_TIMER, "START=C8A").moving(PRESENTATION_TIMER_STATE),
                reading(
                        PRESENTATION_TIMER_STATE,
                        "PTIMER",
                        options("RUNNING=ON", "PAUSED=STOP", "OFF").decoder()),
                setting(LAMP_MODE, "LAMPMODE", options("FULL", "HALF")).causing(CHANGES_OTHERS),
                setting(LAMP_CONTROL, "AUTOLAMPCONTRL", options("NORMAL", "ECO", "AUTO")),
                setting(BLUE_BACKGROUND, "BBACK", ON_OFF),
                setting(ON_SCREEN_DISPLAY, "DISP", ON_OFF),
                setting(STARTUP_LOGO, "LOGO", ON_OFF),
                setting(REMOTE_CODE, "RCODE", number(1, 8, 3)),
                setting(
                        LANGUAGE,
                        "LANG",
                        options(
                                "ENGLISH=ENG",
                                "GERMAN=DEU",
                                "FRENCH=FRA",
                                "ITALIAN=ITA",
                                "SPANISH=ESP",
                                "PORTUGUESE=POR",
                                "DUTCH=NED",
                                "SWEDISH=SVE",
                                "JAPANESE=JPN",
                                "CHINESE=CHI",
                                "KOREAN=KOR",
                                "RUSSIAN=RUS")),
                setting(AUTO_POWER_ON, "ON-STA", ON_OFF),
                setting(POWER_MANAGEMENT, "P-MANE", options("OFF", "ON")),
                setting(FAN_SPEED, "FANSPEED", options("NORMAL=NOR", "MAX")),
                setting(KEY_LOCK, "KEYDIS", options("NONE", "REMOTE=RC", "PANEL=KEY")));
    }

    private static List<Feature> diagnostics() {
        return List.of(
                reading(LAMP_SWITCHING, "INFLAMP", Codec.onOff("CNG", "NML").decoder())
                        .polled(OFTEN)
                        .goingOffWithLamp(),
                reading(RUNNING_HOURS, "PROJH", ExpandReadings.runningHours()).polled(RARELY),
                reading(AIR_PRESSURE, "PRESSURE", ExpandReadings.airPressure()).polled(RARELY),
                reading(OVERHEAT_SENSOR, "TEMPFAIL", ExpandReadings.overheatSensor()),
                reading(POWER_FAILURE_POINTS, "INFPFAIL", ExpandReadings.powerFailurePoints()),
                property(SLOT_COUNT, "HMSLOT", number(0, 99, 3).decoder()),
                property(LAMP_COUNT, "HMLAMP", number(0, 99, 3).decoder()));
    }

    private static Setting setting(Channel channel, String keyword, Codec codec) {
        return writeOnly(channel, keyword, codec).readBy(read(keyword), codec);
    }

    private static Setting writeOnly(Channel channel, String keyword, Codec codec) {
        return Rows.parameter(channel, value -> command(keyword, value), codec);
    }

    private static Setting sourceOf(Channel channel, int input, Codec codec) {
        return writeOnly(channel, "INPUT" + input, codec)
                .readBy(read("SRCINP" + input), codec)
                .alsoReadingAs(EikiLcXt4::anySdi)
                .causing(Effect.SELECTS_SOURCE);
    }

    /** The manual reads sharpness on twice the scale that it writes it on. That may be a misprint, so both count. */
    private static Setting sharpness() {
        Setting row = setting(SHARPNESS, "SHARP", number(0, 15, 3));
        return row.readBy(Objects.requireNonNull(row.readout()).request(), number(0, 31, 3))
                .alsoReadingAs((written, read) ->
                        read instanceof Value.Whole whole && written.equals(new Value.Whole(whole.number() / 2)));
    }

    /** Assumed: SDI1 and SDI2 may both be reported as SDI. */
    private static boolean anySdi(Value written, Value read) {
        return written.toString().startsWith("SDI") && "SDI".equals(read.toString());
    }

    /**
     * A PC adjustment shows only once SETPCADJ has been sent with the name of the present signal. Assumed: the name is
     * sent in capitals, and the manual's one heading SETDISPADJ is a misprint.
     */
    private static Setting applied(Channel channel, String keyword, Codec codec) {
        Setting plain = setting(channel, keyword, codec);
        List<Step> apply = List.of(
                Step.read(
                        read("SETPCADJ"),
                        data -> SIGNAL_NAME.decode().apply(data).isPresent()),
                Step.using(signal -> command("SETPCADJ", signal.strip().toUpperCase(Locale.ROOT))));
        return new Setting(
                channel,
                codec.domain(),
                value -> Stream.concat(plain.write().apply(value).stream(), apply.stream())
                        .toList(),
                plain.readout(),
                Effect.NONE,
                plain.writeCodes() + ", then CF SETPCADJ to apply it");
    }

    private static Setting mounting() {
        Function<Value, List<Step>> write = mounting -> List.of(
                Step.send(command("CEIL", mounting.toString().contains("CEILING") ? "ON" : "OFF")),
                Step.send(command("REAR", mounting.toString().contains("REAR") ? "ON" : "OFF")));
        return new Setting(
                        MOUNTING,
                        Sanyo.MOUNTINGS.domain(),
                        write,
                        null,
                        Effect.NONE,
                        "CF CEIL <ON|OFF>, then CF REAR <ON|OFF>")
                .readBy(SanyoBasic.read("CR4"), Sanyo.MOUNTINGS)
                .polled(RARELY);
    }

    private static Feature.Press buttons(Channel channel, String... entries) {
        return Rows.buttons(
                channel,
                code -> {
                    String[] keywordAndParameter = code.split(" ", 2);
                    return command(keywordAndParameter[0], keywordAndParameter[1]);
                },
                entries);
    }

    private static Reading reading(Channel channel, String keyword, Decoder decoder) {
        return Rows.reading(channel, read(keyword), decoder);
    }

    private static Reading property(Channel channel, String keyword, Decoder decoder) {
        return reading(channel, keyword, decoder).polled(Poll.ONCE);
    }
}
