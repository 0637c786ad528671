package org.openhab.binding.serialprojector.internal.model.custom;

import static org.openhab.binding.serialprojector.internal.model.custom.Kind.BUTTONS;
import static org.openhab.binding.serialprojector.internal.model.custom.Kind.CHOICE;
import static org.openhab.binding.serialprojector.internal.model.custom.Kind.NUMBER;
import static org.openhab.binding.serialprojector.internal.model.custom.Kind.READING;
import static org.openhab.binding.serialprojector.internal.model.custom.Kind.SWITCH;
import static org.openhab.binding.serialprojector.internal.model.custom.Kind.TEXT_READING;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * The recipes for one family's models that have no table. The report picks from them, and docs/recipes.md is generated
 * from them. Where several could serve, the first that fits is taken.
 *
 * <p>Assumed: a unit that answers a recipe's read also takes its commands, and {@code CR1} numbers the inputs as
 * {@code CR INPUT} does.
 */
@NonNullByDefault
public record Cookbook(List<Recipe<String>> inputs, List<Recipe<Definition>> channels) {
    private static final String ANY = ".*";
    private static final String SIGNED = "[+-][0-9]{2}";

    /**
     * Assumed: a unit that answers one of these has the LC-X85's basic codes. The PLV-Z models answer none, and give
     * some basic codes other meanings.
     */
    private static final Map<String, String> NO_PLV_Z = Map.of("CR7", ANY, "CR VOLUME", ANY, "CR INPUT", ANY);

    private static final String X85 = "EIKI LC-X85";
    private static final String XT4 = "EIKI LC-XT4";
    private static final String WXE46 = "Sanyo PLC-WXE46";
    private static final String WU3800 = "Sanyo PLC-WU3800 and PLC-XC50";
    private static final String BOTH_EIKIS = "EIKI LC-X85 and LC-XT4";
    private static final String LV7220 = "Canon LV-7220";
    private static final String WD510 = "Mitsubishi WD510U";
    private static final String XL7000 = "Mitsubishi XL7000U";
    private static final String NUMBERED = "INPUT1=C05:1, INPUT2=C06:2, INPUT3=C07:3, INPUT4=C08:4";
    /** The expand manuals print CONPUTER1, which may or may not be a misprint. The Canon LV-8320's C05 avoids it. */
    private static final String COMPUTERS = "COMPUTER1=C05:1, COMPUTER2=CF INPUT COMPUTER2:2, ";

    private static final String ANALOG = "COMPUTER1=_r1, COMPUTER2=_r2, VIDEO=_v1, SVIDEO=_v2, ";

    private static final Cookbook SANYO = new Cookbook(
            List.of(
                    inputs(X85, NUMBERED, Map.of("CR HMSLOT", ANY)),
                    inputs(
                            "Sanyo PLC-WU3800",
                            COMPUTERS + "HDMI=CF INPUT HDMI:3, VIDEO=CF INPUT VIDEO:4, SVIDEO=CF INPUT S-VIDEO:5",
                            Map.of("CR SRCINP3", "HDMI")),
                    inputs(
                            WXE46,
                            COMPUTERS + "VIDEO=CF INPUT VIDEO:3",
                            Map.of("CR TERMINAL", ANY, "CR SRCINP2", "OUT")),
                    inputs(X85, NUMBERED, NO_PLV_Z),
                    // Older PLC models lack the reads above too, and give 0 to 3 for quite other inputs.
                    inputs(
                            "Sanyo PLV-Z4",
                            "VIDEO=C23:0, SVIDEO=C24:1, COMPONENT1=C25:2, COMPONENT2=C26:3, HDMI=C53:4",
                            Map.of("CR1", "4"))),
            List.of(
                    read(WU3800, NUMBER, "volume", "CR VOLUME", "CF VOLUME 000..063"),
                    read(WU3800, SWITCH, "mute", "CR MUTE", spelt("MUTE", "ON", "OFF")),
                    // Hall models have these two reads, but not CF VMUTE and CF FREEZE.
                    read(BOTH_EIKIS, SWITCH, "video-mute", "CR VMUTE", "ON=C0D:ON, OFF=C0E:OFF"),
                    read(BOTH_EIKIS, SWITCH, "freeze", "CR FREEZE", "ON=C43:ON, OFF=C44:OFF"),
                    read(
                            "Sanyo PLC-WL2500A and PLC-XC56",
                            CHOICE,
                            "image-mode",
                            "CR IMAGE",
                            spelt("IMAGE", "DYNAMIC", "STAND", "REAL", "CINEMA", "BLACKBOARD", "COLORBOARD") + ", "
                                    + spelt("IMAGE", "CUSTOM1", "CUSTOM2", "CUSTOM3", "CUSTOM4")),
                    read(
                            "Sanyo PLC-XF1000 and " + XT4,
                            CHOICE,
                            "aspect",
                            "CR SCREEN",
                            spelt("SCREEN", "NORMAL", "WIDE", "FULL", "TRUE", "CUSTOM")),
                    read(XT4, NUMBER, "brightness", "CR BRIGHT", "CF BRIGHT 000..063"),
                    read(XT4, NUMBER, "contrast", "CR CONT", "CF CONT 000..063"),
                    read(
                                    "Sanyo PLC-ET30L",
                                    CHOICE,
                                    "lamp-mode",
                                    "CR LAMPMODE",
                                    spelt("LAMPMODE", "AUTO1", "AUTO2", "HIGH", "NORMAL", "ECO1", "ECO2"))
                            .onlyIf(Map.of("CR LAMPMODE", "(AUTO|ECO)[12]")),
                    read(XT4, CHOICE, "lamp-mode", "CR LAMPMODE", spelt("LAMPMODE", "FULL", "HALF"))
                            .onlyIf(Map.of("CR LAMPMODE", "FULL|HALF")),
                    read(LV7220, CHOICE, "lamp-mode", "CR LAMPMODE", spelt("LAMPMODE", "NORMAL", "ECO", "AUTO")),
                    read(LV7220, TEXT_READING, "signal", "CR SIGNAL", "ON=ON, OFF=OFF"),
                    read(WXE46, READING, "filter-hours", "CR FILH", ""),
                    read(WXE46, TEXT_READING, "filter-warning", "CR FILREPL", "DUE=1Y, FINE=1N"),
                    read(
                            "Sanyo PLC-HF10000L",
                            TEXT_READING,
                            "filter-condition",
                            "CR FILCOND",
                            "CLEAN=CLEAN, NEARLY_CLOGGED=WARN, CLOGGED=CLOG"),
                    unread(X85, BUTTONS, "volume-step", "UP=C09, DOWN=C0A").onlyIf(NO_PLV_Z),
                    unread(X85, SWITCH, "mute", "ON=C0B, OFF=C0C").onlyIf(NO_PLV_Z),
                    unread(X85, SWITCH, "freeze", "ON=C43, OFF=C44").onlyIf(NO_PLV_Z),
                    unread(X85, CHOICE, "aspect", "NORMAL=C0F, WIDE=C10").onlyIf(NO_PLV_Z),
                    unread(X85, BUTTONS, "zoom", "IN=C47, OUT=C46").onlyIf(NO_PLV_Z),
                    unread(X85, BUTTONS, "focus", "FAR=C4B, NEAR=C4A").onlyIf(NO_PLV_Z),
                    unread(X85, BUTTONS, "lens-shift", "UP=C5D, DOWN=C5E, LEFT=C5F, RIGHT=C60")
                            .onlyIf(NO_PLV_Z)));

    private static final Cookbook MITSUBISHI = new Cookbook(
            List.of(
                    inputs(
                            "Mitsubishi UD740U",
                            ANALOG + "HDMI=_d1, PC_LESS=_s1, USB=_s2, LAN=_n1",
                            Map.of("vSOUCE", ".*s1.*", "vI", "s1|s2|n1", "vMDL", "UD7.*")),
                    inputs(XL7000, ANALOG + "DIGITAL1=_d1, DIGITAL2=_d2", Map.of("vSOUCE", ".*r2.*d2.*")),
                    inputs(
                            "Mitsubishi HC6000",
                            "COMPUTER=_r1, COMPONENT=_c1, HDMI1=_d1, HDMI2=_d2, VIDEO=_v1, SVIDEO=_v2",
                            Map.of("vSOUCE", ".*c1.*", "vI", "c1|d2", "TRNR", ANY)),
                    inputs(WD510, ANALOG + "DIGITAL=_d1", Map.of())),
            List.of(
                    read("Mitsubishi UD740U", NUMBER, "volume", "VL", "VL00..21")
                            .onlyIf(Map.of("vMDL", "UD7.*")),
                    read("Mitsubishi LVP-X400BU", NUMBER, "volume", "VL", "VL00..31"),
                    // It is the only mute that these models have, and takes both picture and sound.
                    read("Mitsubishi WL6700U", SWITCH, "video-mute", "MUTE", "ON=MUTE1, OFF=MUTE0"),
                    read(WD510, NUMBER, "brightness", "QQ", "QQ-30..+30").onlyIf(Map.of("QQ", SIGNED)),
                    read(WD510, NUMBER, "contrast", "PP", "PP-30..+30").onlyIf(Map.of("PP", SIGNED)),
                    read(WD510, NUMBER, "keystone", "KS", "KS-15..+20").onlyIf(Map.of("KS", SIGNED)),
                    read(XL7000, READING, "filter-hours", "vFLTT", ""),
                    read(
                            XL7000,
                            TEXT_READING,
                            "projector-state",
                            "vST",
                            "STANDBY=0, WARMING_UP=1, ON=2, COOLING_DOWN=3, ERROR=4, MENU_OR_MUTE=5, LOCKED=6"),
                    read(
                            XL7000,
                            TEXT_READING,
                            "error",
                            "vER",
                            "NONE=000, FAN=800, LAMP=400, LAMP_EXPIRED=200, LAMP_EXPIRING=100, TEMPERATURE=080, "
                                    + "TEMPERATURE_WARNING=040, LAMP_COVER=020, FILTER=010, OTHER=008"),
                    unread("Mitsubishi WL6700U", SWITCH, "video-mute", "ON=MUTE1, OFF=MUTE0"),
                    unread(WD510, BUTTONS, "volume-step", "UP=r06, DOWN=r07"),
                    unread(WD510, BUTTONS, "freeze-key", "FREEZE=ra4")));

    public static Cookbook of(Model model) {
        return model.family().dialect() instanceof Mitsubishi ? MITSUBISHI : SANYO;
    }

    /** The reads that show which recipes fit, those of the channels first. */
    public static List<Request> readsFor(Model model) {
        List<Request> reads = new ArrayList<>();
        List<Recipe<?>> all = new ArrayList<>(of(model).channels);
        all.addAll(of(model).inputs);
        for (String code : all.stream()
                .flatMap(recipe -> recipe.signs().keySet().stream().sorted())
                .distinct()
                .toList()) {
            try {
                reads.add(CommandSet.of(model).read(code));
            } catch (MistakeException e) {
                throw new IllegalStateException(code + " is not a read", e);
            }
        }
        return reads;
    }

    private static Recipe<String> inputs(String source, String entries, Map<String, String> signs) {
        return new Recipe<>(entries, source, signs);
    }

    /** A channel that fits a projector that answers its read. */
    private static Recipe<Definition> read(String source, Kind kind, String id, String read, String codes) {
        Map<String, String> parameters = kind == READING
                ? Map.of(Definition.READ, read, Definition.UNIT, "h")
                : Map.of(Definition.CODES, codes, Definition.READ, read);
        return new Recipe<>(new Definition(id, kind.id(), "", parameters, label(id)), source, Map.of(read, ANY));
    }

    private static Recipe<Definition> unread(String source, Kind kind, String id, String codes) {
        return new Recipe<>(
                new Definition(id, kind.id(), "", Map.of(Definition.CODES, codes), label(id)), source, Map.of());
    }

    /** The entries of an expand command whose values are also its names and its replies. */
    private static String spelt(String keyword, String... values) {
        return Stream.of(values)
                .map(value -> value + "=CF " + keyword + " " + value)
                .collect(Collectors.joining(", "));
    }

    private static String label(String id) {
        return Stream.of(id.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }
}
