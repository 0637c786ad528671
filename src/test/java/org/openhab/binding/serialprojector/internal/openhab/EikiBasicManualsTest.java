package org.openhab.binding.serialprojector.internal.openhab;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.openhab.Checklist.coded;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.CELSIUS;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.HOURS;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.STRING;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.SWITCH;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;

/** Every command and read in the three manuals of the basic set, from an item to the simulator and back. */
class EikiBasicManualsTest {
    @TestFactory
    List<DynamicTest> lcHdt2000() {
        return basicOnly(Models.LC_HDT2000, "INPUT4")
                .writeOnly("aspect", STRING, "SCREEN", coded("NORMAL=C0F", "FULL=C10>WIDE"))
                .buttons("presentation-timer", "P-TIMER", coded("START=C8A>ON", "EXIT=C8B>OFF"))
                .reading(
                        "lamp-hours", HOURS, "CR3", "1=00001 00002 00003 00004", "99999=99999 00000", "410=00410 00410")
                .reading("lamp-hours-2", HOURS, "CR3", "2=00001 00002 00003 00004", "0=99999 00000")
                .reading("lamp-hours-3", HOURS, "CR3", "3=00001 00002 00003 00004", "UNDEF=00410 00410")
                .reading("lamp-hours-4", HOURS, "CR3", "4=00001 00002 00003 00004", "UNDEF=00410 00410")
                .reading("temperature", CELSIUS, "CR6", "-5.5=-05.5  35.2", "UNDEF=E00.0  35.2", "31.5= 31.5  35.2")
                .reading("temperature-2", CELSIUS, "CR6", "-5.5= 31.5 -05.5", "UNDEF= 31.5 E00.0", "35.2= 31.5  35.2")
                .reading("lamp-mode", STRING, "CR7", "LAMPS_1_4=19", "LAMPS_2_3=26", "LAMPS_1_2_3=37", "FULL=0F")
                .reading("lamp-mode", STRING, "CR7", "LAMPS_1_2_4=4B", "LAMPS_1_3_4=5D", "LAMPS_2_3_4=6E")
                .reading("lamp-state", STRING, "CR7", "OFF=0E", "ON=01")
                .reading("lamp-state-2", STRING, "CR7", "OFF=0D", "ON=02")
                .reading("lamp-state-3", STRING, "CR7", "OFF=0B", "ON=04")
                .reading("lamp-state-4", STRING, "CR7", "OFF=07", "ON=08")
                .broadcast("video-mute", "ON", "C0D")
                .tests();
    }

    @TestFactory
    List<DynamicTest> eipSxg20() {
        return threeSensors(basicOnly(Models.EIP_SXG20, "INPUT4"))
                .writeOnly("aspect", STRING, "SCREEN", coded("NORMAL=C0F", "WIDE=C10"))
                .reading("lamp-hours", HOURS, "CR3", "0=0000 9999", "9999=9999 0000", "410=0410 0410 0410 0410")
                .reading("lamp-hours-2", HOURS, "CR3", "9999=0000 9999", "0=9999 0000")
                .reading("lamp-mode", STRING, "CR7", "LAMP_1=11", "LAMP_2=22", "FULL=03")
                .reading("lamp-state", STRING, "CR7", "OFF=02", "ON=01")
                .reading("lamp-state-2", STRING, "CR7", "OFF=01", "ON=02")
                .broadcast("input", "INPUT3", "C07")
                .tests();
    }

    @TestFactory
    List<DynamicTest> lcX85() {
        return threeSensors(basicOnly(Models.LC_X85, "NETWORK"))
                .writeOnly("aspect", STRING, "SCREEN", coded("NORMAL=C0F", "WIDE=C10"))
                .writeOnly("mute", SWITCH, "MUTE", coded("ON=C0B", "OFF=C0C"))
                .writeOnly("auto-power-on", SWITCH, "ON-STA", coded("ON=C28", "OFF=C29"))
                .writeOnly("power-management", STRING, "P-MANE", coded("READY=C2A", "OFF=C2B", "SHUTDOWN=C2E"))
                .writeOnly(
                        "input-1-source",
                        STRING,
                        "SRCINP1",
                        coded("ANALOG=C50", "SCART=C51", "DIGITAL=C52", "HDCP=C53"))
                .writeOnly(
                        "input-2-source",
                        STRING,
                        "SRCINP2",
                        coded("VIDEO=C23", "COMPONENT=C24>YPBPR", "RGB=C25>ANALOG"))
                .writeOnly(
                        "input-3-source",
                        STRING,
                        "SRCINP3",
                        coded("VIDEO=C33", "SVIDEO=C34>S-VIDEO", "COMPONENT=C35>YPBPR"))
                .story(
                        "a source",
                        room -> room.send("input-3-source", STRING.command("SVIDEO")),
                        "input",
                        STRING,
                        "INPUT1",
                        "INPUT3")
                .buttons("volume-step", "VOLUME", coded("UP=C09>033", "DOWN=C0A>032"))
                .buttons("brightness-step", "BRIGHT", coded("UP=C20>033", "DOWN=C21>032"))
                .buttons("key", null, coded("COLOR_MANAGEMENT=C4E"))
                .reading("lamp-hours", HOURS, "CR3", "0=00000", "99999=99999", "410=00410")
                .story("off", room -> room.unit.remotePower(false), "lamp-state", STRING, "ON", "OFF")
                .story("a lamp failure", event(SimulatedEiki::failLamp), "lamp-state", STRING, "ON", "FAILED")
                .tests();
    }

    /** What the LC-XT4 shares with the other three. */
    static Checklist common(Model model) {
        return new Checklist(model)
                .power("C00", "C01")
                .story(
                        "no signal",
                        event(SimulatedEiki::enterPowerSave),
                        "power-state",
                        STRING,
                        "ON",
                        "COOLING_DOWN",
                        "POWER_SAVE")
                .story(
                        "shutter management",
                        event(SimulatedEiki::shutterTimeout),
                        "power-state",
                        STRING,
                        "ON",
                        "COOLING_DOWN",
                        "STANDBY")
                .story("a lamp failure", event(SimulatedEiki::failLamp), "fault", STRING, "NONE", "LAMP")
                .story("overheating", event(SimulatedEiki::overheat), "fault", STRING, "NONE", "TEMPERATURE")
                .reading("fault", STRING, "CR0", "POWER=10")
                .reading("power-state", STRING, "CR0", "FAULT=10")
                .reading("mounting", STRING, "CR4", "CEILING_REAR=10", "REAR=01", "CEILING=00", "FRONT=11")
                .buttons(
                        "key", "MENU", coded("MENU=C1C>ON", "MENU_OFF=C1D>OFF", "MENU=C1C>ON", "DISPLAY_CLEAR=C1E>OFF"))
                .buttons("key", "IMAGE", coded("IMAGE=C27>REAL"))
                .buttons("key", null, coded("RIGHT=C3A", "LEFT=C3B", "UP=C3C", "DOWN=C3D", "ENTER=C3F", "AUTO_PC=C89"))
                .buttons("zoom", "ZOOM", coded("IN=C47>1", "OUT=C46>0"))
                .buttons("focus", "FOCUS", coded("FAR=C4B>1", "NEAR=C4A>0"))
                .buttons("lens-shift", "LENS-V", coded("UP=C5D>1", "DOWN=C5E>0"))
                .buttons("lens-shift", "LENS-H", coded("LEFT=C5F>-1", "RIGHT=C60>0"))
                .buttons("presentation-timer", "P-TIMER", coded("START=C8A>ON"))
                .action("pressKey", List.of("down", 3), "C3D", "C3D", "C3D")
                .action(
                        "press",
                        List.of("zoom", "IN", 100),
                        nCopies(100, "C47"),
                        room -> assertThat(room.unit.value("ZOOM")).isEqualTo("100"))
                .action("sendRaw", List.of("C43"), "C43")
                .failingAction("pressKey", List.of("SNOOZE", 1), "one of")
                .failingAction("pressKey", List.of("UP", 0), "from 1 to 100")
                .failingAction("pressKey", List.of("UP", 1.5), "not 1.5")
                .failingAction("pressKey", List.of("UP", 101), "from 1 to 100")
                .failingAction("press", List.of("input", "INPUT2", 1), "input")
                .failingAction("sendRaw", List.of("C43\rC01"), "character")
                .line(
                        "sendRaw gives the reply",
                        room -> assertThat(room.thing.actions().sendRaw("CR4")).isEqualTo("11"));
    }

    private static Checklist basicOnly(Model model, String fourth) {
        return common(model)
                .setting(
                        "input",
                        STRING,
                        "CR1",
                        coded("INPUT1=C05>1", "INPUT2=C06>2", "INPUT3=C07>3", fourth + "=C08>4"))
                .reading("input", STRING, "CR1", fourth + "=4")
                .range("input-number", "CR1", coded("1=C05", "2=C06", "3=C07", "4=C08"))
                .writeOnly("video-mute", SWITCH, "VMUTE", coded("ON=C0D", "OFF=C0E"))
                .writeOnly("freeze", SWITCH, "FREEZE", coded("ON=C43", "OFF=C44"))
                .buttons("digital-zoom", "DZOOM", coded("IN=C30>1", "OUT=C31>0"))
                .buttons("keystone-step", "KEYSTONE", coded("UP=C8E> 001", "DOWN=C8F> 000"))
                .buttons("keystone-step", "KEYSTONE-H", coded("RIGHT=C90> 001", "LEFT=C91> 000"));
    }

    private static Checklist threeSensors(Checklist list) {
        return list.reading(
                        "temperature",
                        CELSIUS,
                        "CR6",
                        "-5.5=-05.5  35.2  33.4",
                        "UNDEF=E00.0  35.2  33.4",
                        "31.5= 31.5 35.2 33.4")
                .reading(
                        "temperature-2",
                        CELSIUS,
                        "CR6",
                        "-5.5= 31.5 -05.5  33.4",
                        "UNDEF= 31.5 E00.0  33.4",
                        "35.2= 31.5  35.2  33.4")
                .reading(
                        "temperature-3",
                        CELSIUS,
                        "CR6",
                        "-5.5= 31.5  35.2 -05.5",
                        "UNDEF= 31.5  35.2 E00.0",
                        "33.4= 31.5  35.2  33.4");
    }

    static Consumer<Installation> event(Consumer<SimulatedEiki> event) {
        return room -> event.accept((SimulatedEiki) room.unit);
    }
}
