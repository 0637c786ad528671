package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.model.Channel.ASPECT;
import static org.openhab.binding.serialprojector.internal.model.Channel.AUTO_IRIS;
import static org.openhab.binding.serialprojector.internal.model.Channel.AUTO_POWER_OFF;
import static org.openhab.binding.serialprojector.internal.model.Channel.AUTO_POWER_ON;
import static org.openhab.binding.serialprojector.internal.model.Channel.BLOCK_NOISE_REDUCTION;
import static org.openhab.binding.serialprojector.internal.model.Channel.BLUE_BACKGROUND;
import static org.openhab.binding.serialprojector.internal.model.Channel.BRIGHTNESS;
import static org.openhab.binding.serialprojector.internal.model.Channel.CINEMA_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.CLAMP_POSITION;
import static org.openhab.binding.serialprojector.internal.model.Channel.CLAMP_WIDTH;
import static org.openhab.binding.serialprojector.internal.model.Channel.COLOR;
import static org.openhab.binding.serialprojector.internal.model.Channel.COLOR_EDGES;
import static org.openhab.binding.serialprojector.internal.model.Channel.COLOR_TEMPERATURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.COMPUTER_INPUT;
import static org.openhab.binding.serialprojector.internal.model.Channel.CONTRAST;
import static org.openhab.binding.serialprojector.internal.model.Channel.FINE_SYNC;
import static org.openhab.binding.serialprojector.internal.model.Channel.FOCUS_ZOOM_LOCK;
import static org.openhab.binding.serialprojector.internal.model.Channel.GAMMA_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.HOLD;
import static org.openhab.binding.serialprojector.internal.model.Channel.HOLD_BEGIN;
import static org.openhab.binding.serialprojector.internal.model.Channel.HOLD_END;
import static org.openhab.binding.serialprojector.internal.model.Channel.HORIZONTAL_POSITION_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_LEVEL;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEY;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEYSTONE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_HOURS;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LANGUAGE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LENS_SHIFT_LOCK;
import static org.openhab.binding.serialprojector.internal.model.Channel.LOW_PASS_FILTER;
import static org.openhab.binding.serialprojector.internal.model.Channel.MENU_POSITION;
import static org.openhab.binding.serialprojector.internal.model.Channel.MOSQUITO_NOISE_REDUCTION;
import static org.openhab.binding.serialprojector.internal.model.Channel.MOUNTING;
import static org.openhab.binding.serialprojector.internal.model.Channel.OPTION_FILTER;
import static org.openhab.binding.serialprojector.internal.model.Channel.OVERSCAN;
import static org.openhab.binding.serialprojector.internal.model.Channel.SCART_INPUT;
import static org.openhab.binding.serialprojector.internal.model.Channel.SCREEN_SIZE;
import static org.openhab.binding.serialprojector.internal.model.Channel.SETUP_LEVEL;
import static org.openhab.binding.serialprojector.internal.model.Channel.SHARPNESS;
import static org.openhab.binding.serialprojector.internal.model.Channel.SHUTTER_BOTTOM;
import static org.openhab.binding.serialprojector.internal.model.Channel.SHUTTER_LEFT;
import static org.openhab.binding.serialprojector.internal.model.Channel.SHUTTER_RIGHT;
import static org.openhab.binding.serialprojector.internal.model.Channel.SHUTTER_TOP;
import static org.openhab.binding.serialprojector.internal.model.Channel.SIGNAL;
import static org.openhab.binding.serialprojector.internal.model.Channel.STARTUP_LOGO;
import static org.openhab.binding.serialprojector.internal.model.Channel.TEMPORAL_NOISE_REDUCTION;
import static org.openhab.binding.serialprojector.internal.model.Channel.TEST_PATTERN;
import static org.openhab.binding.serialprojector.internal.model.Channel.TINT;
import static org.openhab.binding.serialprojector.internal.model.Channel.TRACKING_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.TRIGGER_OUT;
import static org.openhab.binding.serialprojector.internal.model.Channel.USER_BRIGHTNESS_BLUE;
import static org.openhab.binding.serialprojector.internal.model.Channel.USER_BRIGHTNESS_GREEN;
import static org.openhab.binding.serialprojector.internal.model.Channel.USER_BRIGHTNESS_RED;
import static org.openhab.binding.serialprojector.internal.model.Channel.USER_CONTRAST_BLUE;
import static org.openhab.binding.serialprojector.internal.model.Channel.USER_CONTRAST_GREEN;
import static org.openhab.binding.serialprojector.internal.model.Channel.USER_CONTRAST_RED;
import static org.openhab.binding.serialprojector.internal.model.Channel.VERTICAL_LOCATION;
import static org.openhab.binding.serialprojector.internal.model.Channel.VERTICAL_POSITION_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.VERTICAL_SYNC;
import static org.openhab.binding.serialprojector.internal.model.Channel.VIDEO_SYSTEM;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.number;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.numbered;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.options;
import static org.openhab.binding.serialprojector.internal.model.value.Codec.signed;
import static org.openhab.binding.serialprojector.internal.protocol.Mitsubishi.command;
import static org.openhab.binding.serialprojector.internal.protocol.Mitsubishi.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Action.Parameter;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Clue;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Feature.Setting;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.Decoder;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Unit;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;

/** The HC6000's table. By its manual, it acknowledges but ignores commands while muted or asking for its password. */
@NonNullByDefault
final class MitsubishiHc6000 {
    private static final Codec ON_OFF = Codec.onOff("1", "0");
    private static final Pattern THREE_VALUES = Pattern.compile("([+-][0-9]{2}){3}");
    private static final int VALUE_WIDTH = "+00".length();
    private static final Parameter PASSWORD = new Parameter(
            "password", new Domain.FreeText(Pattern.compile("[1-4]{4,8}"), "4 to 8 digits, each from 1 to 4"));

    private MitsubishiHc6000() {}

    static Model model() {
        return new Table("mitsubishi-hc6000", "Mitsubishi HC6000", MitsubishiFamily.FAMILY, MitsubishiFamily.TIMINGS)
                // The business models have all of its other reads.
                .recognisedBy(new Clue.Knows(read("TRNR")), new Clue.Knows(read("vLE")))
                .input(input())
                .rows(
                        MitsubishiFamily.POWER_LOCK,
                        Rows.reading(SIGNAL, read("vSM"), ON_OFF.decoder())
                                .polled(Poll.REGULARLY)
                                .goingOffWithLamp(),
                        Rows.lampHours(LAMP_HOURS, read("vLE"), hoursAndMinutes()),
                        buttons(
                                        KEY,
                                        // Assumed: the directions of the four arrows. The manual is unclear.
                                        "UP=r53",
                                        "DOWN=r2b",
                                        "LEFT=r4f",
                                        "RIGHT=r59",
                                        "MENU=r54",
                                        "ENTER=r10",
                                        "AUTO_POSITION=r09",
                                        "ASPECT=re2",
                                        "MEMORY1=re4",
                                        "MEMORY2=re5",
                                        "MEMORY3=re6",
                                        "CONTRAST=rd0",
                                        "BRIGHTNESS=rd1",
                                        "COLOR_TEMPERATURE=rd4",
                                        "GAMMA=rd5",
                                        "SHARPNESS=rd6",
                                        "AUTO_IRIS=r55",
                                        "COLOR=rd2",
                                        "ZOOM_FOCUS=r0f",
                                        "LENS_SHIFT=r47",
                                        "NOISE_REDUCTION=rf7")
                                .causing(Effect.CHANGES_OTHERS))
                .rows(image())
                .rows(installation())
                .rows(signal())
                .actions(
                        userGamma(),
                        Action.of("resetLens", command("LSRST")),
                        new Action(
                                "enterPassword",
                                List.of(PASSWORD),
                                values -> List.of(command("PASS" + values.get(0))),
                                "PASS<password>"),
                        passwordLock(),
                        Action.of("factoryReset", command("RSTALL")))
                .main(KEY, KEYSTONE, ASPECT, LAMP_HOURS, SIGNAL, BRIGHTNESS, CONTRAST, LAMP_MODE)
                .leftOut(
                        "Requests for the user gamma (GSU1, GSU2), the position (HP, VP) and the tracking (TRK)",
                        "The manual does not say what the projector replies.")
                .build();
    }

    private static Setting input() {
        Codec inputs = options("COMPUTER=r1", "COMPONENT=c1", "HDMI1=d1", "HDMI2=d2", "VIDEO=v1", "SVIDEO=v2");
        return Rows.parameter(INPUT, code -> command("_" + code), inputs).readBy(read("vI"), inputs);
    }

    private static List<Feature> image() {
        return List.of(
                setting(GAMMA_MODE, "GS", numbered("SPORTS", "VIDEO", "CINEMA", "USER1", "USER2", "AUTO")),
                setting(CONTRAST, "PP", signed(30)),
                setting(BRIGHTNESS, "QQ", signed(30)),
                setting(
                        COLOR_TEMPERATURE,
                        "A",
                        Codec.numberedFrom(1, 1, "COOL", "MEDIUM", "WARM", "USER", "HIGH_BRIGHTNESS")),
                oneOfThree(USER_CONTRAST_RED, "P", 0),
                oneOfThree(USER_CONTRAST_GREEN, "P", 1),
                oneOfThree(USER_CONTRAST_BLUE, "P", 2),
                oneOfThree(USER_BRIGHTNESS_RED, "Q", 0),
                oneOfThree(USER_BRIGHTNESS_GREEN, "Q", 1),
                oneOfThree(USER_BRIGHTNESS_BLUE, "Q", 2),
                setting(COLOR, "T", signed(10)),
                setting(TINT, "S", signed(10)),
                setting(SHARPNESS, "R", signed(10)),
                setting(SCREEN_SIZE, "SCR", numbered("WIDE", "CINEMA_SCOPE")),
                setting(VERTICAL_LOCATION, "IMP", signed(26)),
                setting(AUTO_IRIS, "IRIS", numbered("OFF", "AUTO1", "AUTO2", "AUTO3", "AUTO4", "AUTO5")),
                setting(TEMPORAL_NOISE_REDUCTION, "TRNR", number(0, 15, 2)),
                setting(MOSQUITO_NOISE_REDUCTION, "MNR", number(0, 15, 2)),
                setting(BLOCK_NOISE_REDUCTION, "BAR", ON_OFF),
                setting(COLOR_EDGES, "CTI", number(0, 5, 1)),
                // Assumed: a sign and one digit.
                setting(INPUT_LEVEL, "IPL", signed(5, 1, '+')),
                setting(OPTION_FILTER, "FLOP", ON_OFF));
    }

    private static List<Feature> installation() {
        return List.of(
                setting(KEYSTONE, "KS", signed(15)),
                setting(LAMP_MODE, "LM", numbered("STANDARD", "LOW")),
                setting(AUTO_POWER_ON, "APON", ON_OFF),
                setting(
                        AUTO_POWER_OFF,
                        "APOF",
                        options(
                                "OFF=00",
                                "5_MINUTES=05",
                                "10_MINUTES=10",
                                "15_MINUTES=15",
                                "30_MINUTES=30",
                                "60_MINUTES=60")),
                setting(STARTUP_LOGO, "SS", ON_OFF),
                setting(BLUE_BACKGROUND, "BB", ON_OFF),
                // Assumed from the flips that each mounting needs: IR1 mirrors, IR2 inverts, and IR3 does both.
                setting(MOUNTING, "IR", numbered("FRONT", "REAR", "CEILING_REAR", "CEILING")),
                setting(TRIGGER_OUT, "SCT", ON_OFF),
                setting(TEST_PATTERN, "TP", numbered("OFF", "CROSS_HATCH", "WHITE", "BLACK")),
                setting(FOCUS_ZOOM_LOCK, "FZL", ON_OFF),
                setting(LENS_SHIFT_LOCK, "LSL", ON_OFF),
                setting(ASPECT, "SC", numbered("AUTO", "NORMAL", "WIDE", "ZOOM1", "ZOOM2", "STRETCH")),
                setting(MENU_POSITION, "MP", numbered("UPPER_LEFT", "LOWER_RIGHT")),
                setting(CINEMA_MODE, "CINE", numbered("VIDEO", "AUTO", "FILM")),
                setting(
                        VIDEO_SYSTEM,
                        "VS",
                        numbered("AUTO", "NTSC", "PAL", "SECAM", "NTSC443", "PAL_M", "PAL_N", "PAL_60")),
                // Assumed: LOW and HIGH are the menu's 3.75 % and 7.5 %.
                setting(SETUP_LEVEL, "STU", numbered("AUTO", "OFF", "LOW", "HIGH")),
                setting(SCART_INPUT, "SRT", ON_OFF),
                setting(
                        LANGUAGE,
                        "LG",
                        numbered(
                                "JAPANESE",
                                "ENGLISH",
                                "SPANISH",
                                "GERMAN",
                                "FRENCH",
                                "ITALIAN",
                                "CHINESE",
                                "KOREAN",
                                "RUSSIAN",
                                "PORTUGUESE")));
    }

    private static List<Feature> signal() {
        return List.of(
                buttons(HORIZONTAL_POSITION_STEP, "UP=HP+", "DOWN=HP-"),
                buttons(VERTICAL_POSITION_STEP, "UP=VP+", "DOWN=VP-"),
                setting(FINE_SYNC, "FN", number(0, 31, 2)),
                buttons(TRACKING_STEP, "UP=TRK+", "DOWN=TRK-"),
                setting(COMPUTER_INPUT, "CIN", numbered("RGB", "COMPONENT", "AUTO")),
                setting(OVERSCAN, "VOS", number(0, 10, 2)),
                setting(HOLD, "HLD", ON_OFF),
                setting(HOLD_BEGIN, "HLB", number(0, 99, 2)),
                setting(HOLD_END, "HLE", number(0, 99, 2)),
                setting(CLAMP_POSITION, "CLP", number(1, 255, 3)),
                setting(CLAMP_WIDTH, "CLW", number(1, 63, 2)),
                setting(VERTICAL_SYNC, "VSC", numbered("OFF", "AUTO")),
                setting(LOW_PASS_FILTER, "LPF", ON_OFF),
                setting(SHUTTER_TOP, "SHU", number(0, 32, 2)),
                setting(SHUTTER_BOTTOM, "SHL", number(0, 32, 2)),
                setting(SHUTTER_LEFT, "SHLS", number(0, 95, 2)),
                setting(SHUTTER_RIGHT, "SHRS", number(0, 95, 2)));
    }

    private static Setting setting(Channel channel, String code, Codec codec) {
        return Rows.parameter(channel, value -> command(code + value), codec).readBy(read(code), codec);
    }

    private static Feature.Press buttons(Channel channel, String... entries) {
        return Rows.buttons(channel, Mitsubishi::command, entries);
    }

    /**
     * Red, green and blue go in one frame, so the other two are read first and sent back as they are. Assumed: the read
     * gives the three numbers in the form in which they are written.
     */
    private static Setting oneOfThree(Channel channel, String code, int index) {
        Codec one = signed(30);
        int start = index * VALUE_WIDTH;
        Function<String, Optional<Value>> decode =
                data -> THREE_VALUES.matcher(data).matches()
                        ? one.decode().apply(data.substring(start, start + VALUE_WIDTH))
                        : Optional.empty();
        Function<Value, List<Step>> write = value -> List.of(
                Step.read(read(code), THREE_VALUES.asMatchPredicate()),
                Step.using(data -> command(code
                        + new StringBuilder(data)
                                .replace(
                                        start, start + VALUE_WIDTH, one.encode().apply(value)))));
        return new Setting(
                channel,
                one.domain(),
                write,
                Readout.of(read(code), decode).withExactForm(THREE_VALUES.asMatchPredicate()),
                Effect.NONE,
                code + "<red><green><blue>");
    }

    private static Decoder hoursAndMinutes() {
        Pattern grammar = Pattern.compile(" *([0-9]{4,5}|[0-9]{1,5}(?=:)):?([0-5][0-9]) *");
        return new Decoder(
                new Domain.Measured(Unit.HOURS),
                data -> Optional.of(grammar.matcher(data))
                        .filter(Matcher::matches)
                        .map(time -> new BigDecimal(time.group(2))
                                .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP)
                                .add(new BigDecimal(time.group(1))))
                        .map(hours -> SanyoReadings.quantity(
                                hours.stripTrailingZeros().toPlainString(), Unit.HOURS)));
    }

    private static Action userGamma() {
        Codec reference = options("SPORTS=+0", "VIDEO=+1", "CINEMA=+2");
        Codec level = signed(10);
        List<Parameter> parameters = List.of(
                new Parameter("user", new Domain.Range(1, 2)),
                new Parameter("color", Domain.options("RED", "GREEN", "BLUE", "ALL")),
                new Parameter("reference", reference.domain()),
                new Parameter("high", level.domain()),
                new Parameter("mid", level.domain()),
                new Parameter("low", level.domain()));
        return new Action(
                "setUserGamma",
                parameters,
                values -> {
                    String color = values.get(1).toString();
                    String curve = reference.encode().apply(values.get(2))
                            + values.stream().skip(3).map(level.encode()).collect(Collectors.joining());
                    // There is no code for all three colors.
                    return ("ALL".equals(color) ? Stream.of("R", "G", "B") : Stream.of(color.substring(0, 1)))
                            .map(letter -> command("GSU" + values.get(0) + letter + curve))
                            .toList();
                },
                "GSU<user><R|G|B><reference><high><mid><low>");
    }

    private static Action passwordLock() {
        Codec mode = numbered("OFF", "DISPLAY_INPUT", "MENU_ACCESS");
        return new Action(
                "setPasswordLock",
                List.of(new Parameter("mode", mode.domain()), PASSWORD),
                values -> List.of(command("PSLOCK" + mode.encode().apply(values.get(0)) + values.get(1))),
                "PSLOCK<0|1|2><password>");
    }
}
