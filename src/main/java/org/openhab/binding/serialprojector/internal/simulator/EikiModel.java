package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The basic command set of each model that speaks Sanyo's protocol. Power ON and OFF are common to all. */
@NonNullByDefault
final class EikiModel {
    /** What a command does to a projector that is able to take it. */
    interface Effect {
        /** @return whether the command was carried out */
        boolean apply(SimulatedEiki projector);
    }

    /** Zoom, focus and lens shift. */
    static final Set<String> LENS = Set.of("C46", "C47", "C4A", "C4B", "C5D", "C5E", "C5F", "C60");

    static final Set<String> VOLUME = Set.of("C09", "C0A");
    static final Set<String> POINTER = Set.of("C3A", "C3B", "C3C", "C3D");

    static final EikiModel LC_HDT2000 = new EikiModel(4, 4, 5, 2)
            .common()
            .horizontalKeystone()
            .command("C8B", set("P-TIMER", "OFF"))
            .lampModes("F967BDE");

    static final EikiModel EIP_SXG20 =
            new EikiModel(4, 2, 4, 3).common().horizontalKeystone().lampModes("312");

    static final EikiModel LC_XT4 = new EikiModel(4, 4, 4, 2)
            .common()
            .command("C70", set("LAMPS", "0"))
            .command("C71", set("LAMPS", "1"))
            .command("C72", set("LAMPS", "2"))
            .lampModes("F96");

    static final EikiModel LC_X85 = new EikiModel(4, 1, 5, 3)
            .common()
            .horizontalKeystone()
            .command("C02", projector -> projector.power.askBeforeOff())
            .command("C09", level("VOLUME", 1))
            .command("C0A", level("VOLUME", -1))
            .command("C0B", set("MUTE", "ON"))
            .command("C0C", set("MUTE", "OFF"))
            .command("C20", level("BRIGHT", 1))
            .command("C21", level("BRIGHT", -1))
            .command("C23", source(2, "VIDEO"))
            .command("C24", source(2, "YPBPR"))
            .command("C25", source(2, "ANALOG"))
            .command("C28", set("ON-STA", "ON"))
            .command("C29", set("ON-STA", "OFF"))
            .command("C2A", set("P-MANE", "READY"))
            .command("C2B", set("P-MANE", "OFF"))
            .command("C2E", set("P-MANE", "SHUTDOWN"))
            .command("C33", source(3, "VIDEO"))
            .command("C34", source(3, "S-VIDEO"))
            .command("C35", source(3, "YPBPR"))
            .keys("C4E")
            .command("C50", source(1, "ANALOG"))
            .command("C51", source(1, "SCART"))
            .command("C52", source(1, "DIGITAL"))
            .command("C53", source(1, "HDCP"))
            .values("VOLUME=032 BRIGHT=032 MUTE=OFF SRCINP1=ANALOG SRCINP2=VIDEO SRCINP3=VIDEO");

    static final EikiModel PLV_Z4 = new EikiModel(7, 1, 5, 3)
            .plvZ()
            .coolsFor(Duration.ofSeconds(60))
            .inputs("C23", "C24", "C25", "C26", "C53", "C50", "C51")
            .command("C02", projector -> projector.power.askBeforeOff())
            .choices("IMAGE", "C19=DYNAMIC C1A=POWERFUL")
            .command("C1E", set("MENU", "OFF"))
            .choices("P-MANE", "C2A=ON C2B=OFF")
            .choices("D4", "C67=ON C68=OFF")
            .choices("CEIL", "C76=ON C77=OFF")
            .choices("REAR", "C78=ON C79=OFF")
            .choices("LOGO", "C7A=OFF C7B=DEFAULT C7C=USER")
            .command("C7D", projector -> projector instanceof SimulatedZ4 z4 && z4.captureLogo())
            .keys("C89")
            .values("D4=OFF LOGO=DEFAULT");

    /** Its inputs, screen sizes, picture and lamp modes are those of the public client eddyfussel/ha-sanyo-z2000. */
    static final EikiModel PLV_Z2000 = new EikiModel(8, 1, 5, 3)
            .plvZ()
            .inputs("C23", "C24", "C25", "C26", "C53", "C54", "C50", "C51")
            .choices("IMAGE", "C19=BRILLIANT_CINEMA C1A=DYNAMIC C36=IMAGE5 C37=IMAGE6 C38=IMAGE7");

    final int inputs;
    final int lamps;
    final int lampDigits;
    final int sensors;
    final Map<String, Effect> commands = new HashMap<>();
    final Set<String> reads = new HashSet<>(Set.of("CR0", "CR1", "CR3", "CR4", "CR6"));
    final Map<String, String> values = new HashMap<>();

    /** For each first digit of CR7, its second digit while the lamps burn. Empty on a model with one lamp. */
    String litLamps = "";

    Duration cooling = Duration.ofSeconds(90);

    private EikiModel(int inputs, int lamps, int lampDigits, int sensors) {
        this.inputs = inputs;
        this.lamps = lamps;
        this.lampDigits = lampDigits;
        this.sensors = sensors;
        values("VMUTE=OFF FREEZE=OFF MENU=OFF P-TIMER=OFF SCREEN=NORMAL DISP=ON ON-STA=OFF P-MANE=OFF SIGNAL=ON");
    }

    boolean addressable() {
        return this != LC_X85 && this != PLV_Z4;
    }

    boolean hasExpandSet() {
        return this == LC_XT4 || this == PLV_Z2000;
    }

    /** What CR1 says for the first input. */
    int firstInput() {
        return this == PLV_Z2000 || this == PLV_Z4 ? 0 : 1;
    }

    /** What the EIKI manuals and the PLV-Z4's agree on. */
    private EikiModel family() {
        values.put("KEYSTONE", " 000");
        return choices("VMUTE", "C0D=ON C0E=OFF")
                .choices("MENU", "C1C=ON C1D=OFF")
                .keys("C3A", "C3B", "C3C", "C3D", "C3F")
                .command("C8E", keystone("KEYSTONE", 1))
                .command("C8F", keystone("KEYSTONE", -1))
                .values("CEIL=OFF REAR=OFF");
    }

    private EikiModel plvZ() {
        return family().choices("SCREEN", "C0F=NORMAL C10=FULL C2C=ZOOM C2D=NATURAL_WIDE1 C2E=NATURAL_WIDE2")
                .choices("SCREEN", "C63=CAPTION_IN C65=FULL_THROUGH C66=NORMAL_THROUGH")
                .choices("IMAGE", "C11=LIVING C12=CREATIVE_CINEMA C13=PURE_CINEMA C18=VIVID C1B=NATURAL")
                .choices("IMAGE", "C14=IMAGE1 C15=IMAGE2 C16=IMAGE3 C17=IMAGE4")
                .choices("LAMPMODE", "C72=AUTO1 C73=AUTO2 C74=NORMAL C75=ECO")
                .values("IMAGE=LIVING LAMPMODE=NORMAL");
    }

    /** What the EIKI models share. */
    private EikiModel common() {
        reads.add("CR7");
        return family().inputs("C05", "C06", "C07", "C08")
                .command("C0F", set("SCREEN", "NORMAL"))
                .command("C10", set("SCREEN", "WIDE"))
                .command("C1E", set("MENU", "OFF"))
                .command("C27", cycle("IMAGE", "STAND", "REAL", "CINEMA", "IMAGE1", "IMAGE2", "IMAGE3", "IMAGE4"))
                .command("C30", move("DZOOM", 1))
                .command("C31", move("DZOOM", -1))
                .keys("C89")
                .command("C43", set("FREEZE", "ON"))
                .command("C44", set("FREEZE", "OFF"))
                .command("C46", move("ZOOM", -1))
                .command("C47", move("ZOOM", 1))
                .command("C4A", move("FOCUS", -1))
                .command("C4B", move("FOCUS", 1))
                .command("C5D", move("LENS-V", 1))
                .command("C5E", move("LENS-V", -1))
                .command("C5F", move("LENS-H", -1))
                .command("C60", move("LENS-H", 1))
                .command("C8A", cycle("P-TIMER", "OFF", "ON", "STOP"))
                .values("IMAGE=STAND DZOOM=0 ZOOM=0 FOCUS=0 LENS-V=0 LENS-H=0");
    }

    private EikiModel horizontalKeystone() {
        values.put("KEYSTONE-H", " 000");
        return command("C90", keystone("KEYSTONE-H", 1)).command("C91", keystone("KEYSTONE-H", -1));
    }

    private EikiModel lampModes(String lit) {
        litLamps = lit;
        return values("LAMPS=0");
    }

    private EikiModel coolsFor(Duration time) {
        cooling = time;
        return this;
    }

    private EikiModel command(String code, Effect effect) {
        commands.put(code, effect);
        return this;
    }

    private EikiModel inputs(String... codes) {
        for (int i = 0; i < codes.length; i++) {
            int number = i + 1;
            command(codes[i], projector -> projector.select(number));
        }
        return this;
    }

    /** Commands that leave no trace in the state. */
    private EikiModel keys(String... codes) {
        for (String code : codes) {
            command(code, projector -> true);
        }
        return this;
    }

    /** Commands that each set one value, as in "C0D=ON C0E=OFF". */
    private EikiModel choices(String name, String pairs) {
        return forEach(pairs, (code, value) -> command(code, set(name, value)));
    }

    private EikiModel values(String pairs) {
        return forEach(pairs, values::put);
    }

    private EikiModel forEach(String pairs, BiConsumer<String, String> action) {
        for (String pair : pairs.split(" ")) {
            action.accept(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return this;
    }

    private static Effect set(String name, String value) {
        return projector -> {
            projector.set(name, value);
            return true;
        };
    }

    private static Effect source(int input, String source) {
        return projector ->
                projector.select(input) && set("SRCINP" + input, source).apply(projector);
    }

    private static Effect cycle(String name, String... order) {
        return projector -> {
            projector.set(name, order[(Arrays.asList(order).indexOf(projector.get(name)) + 1) % order.length]);
            return true;
        };
    }

    static Effect move(String name, int change) {
        return projector -> projector.step(name, change, -9999, 9999, "%d");
    }

    static Effect keystone(String name, int change) {
        return projector -> projector.step(name, change, -127, 127, "% 04d");
    }

    private static Effect level(String name, int change) {
        return projector -> projector.step(name, change, 0, 63, "%03d");
    }
}
