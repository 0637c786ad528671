package org.openhab.binding.serialprojector.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.openhab.Checklist.after;
import static org.openhab.binding.serialprojector.internal.openhab.Checklist.coded;
import static org.openhab.binding.serialprojector.internal.openhab.Checklist.shows;
import static org.openhab.binding.serialprojector.internal.openhab.EikiLcXt4ManualTest.with;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.HOURS;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.NUMBER;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.STRING;
import static org.openhab.binding.serialprojector.internal.openhab.ItemType.SWITCH;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedMitsubishi;

/** Every command and read in the HC6000's manual, from an item to the simulator and back. */
class MitsubishiHc6000ManualTest {
    private final Checklist list = new Checklist(Models.HC6000);

    @TestFactory
    List<DynamicTest> hc6000() {
        operation();
        image();
        userSettings();
        installation();
        signal();
        password();
        return list.tests();
    }

    private void operation() {
        list.power("!", "\"")
                .setting(
                        "input",
                        STRING,
                        "vI",
                        after("_", "COMPUTER=r1", "COMPONENT=c1", "HDMI1=d1", "HDMI2=d2", "VIDEO=v1", "SVIDEO=v2"))
                .range("input-number", "vI", after("_", "1=r1", "2=c1", "3=d1", "4=d2", "5=v1", "6=v2"))
                .story("the remote control", room -> room.unit.remoteInput(5), "input", STRING, "COMPUTER", "VIDEO")
                .story("off", room -> room.unit.remotePower(false), "power-lock", SWITCH, "OFF", "ON", "OFF")
                .reading("signal", SWITCH, "vSM", "OFF=0", "ON=1")
                .reading("lamp-hours", HOURS, "vLE", "0=000000", "1234.5=123430", "9999.98=999959")
                .buttons("key", null, coded("UP=r53", "DOWN=r2b", "LEFT=r4f", "RIGHT=r59", "MENU=r54", "ENTER=r10"))
                .buttons(
                        "key",
                        null,
                        coded("AUTO_POSITION=r09", "ASPECT=re2", "MEMORY1=re4", "MEMORY2=re5", "MEMORY3=re6"))
                .buttons("key", null, coded("CONTRAST=rd0", "BRIGHTNESS=rd1", "COLOR_TEMPERATURE=rd4", "GAMMA=rd5"))
                .buttons("key", null, coded("SHARPNESS=rd6", "AUTO_IRIS=r55", "COLOR=rd2", "ZOOM_FOCUS=r0f"))
                .buttons("key", null, coded("LENS_SHIFT=r47", "NOISE_REDUCTION=rf7"))
                .action("pressKey", List.of("left", 2), "r4f", "r4f")
                .action("press", List.of("tracking-step", "DOWN", 3), "TRK-", "TRK-", "TRK-")
                .action(
                        "sendRaw",
                        List.of("APON1"),
                        List.of("APON1"),
                        room -> shows(room, "auto-power-on", SWITCH, "ON"))
                .line(
                        "sendRaw gives the reply",
                        room -> assertThat(room.thing.actions().sendRaw("vI")).endsWith("vIr1"))
                .failingAction("sendRaw", List.of("X".repeat(65)), "64");
    }

    private void image() {
        options("gamma-mode", "GS", "SPORTS=0", "VIDEO=1", "CINEMA=2", "USER1=3", "USER2=4", "AUTO=5");
        range("contrast", "PP", "-30=-30", "0=+00", "30=+30");
        range("brightness", "QQ", "-30=-30", "30=+30");
        options("color-temperature", "A", "COOL=1", "MEDIUM=2", "WARM=3", "USER=4", "HIGH_BRIGHTNESS=5");
        range("color", "T", "-10=-10", "10=+10");
        range("tint", "S", "-10=-10", "0=+00", "10=+10");
        range("sharpness", "R", "-10=-10", "10=+10");
        options("screen-size", "SCR", "WIDE=0", "CINEMA_SCOPE=1");
        range("vertical-location", "IMP", "-26=-26", "26=+26");
        options("auto-iris", "IRIS", "OFF=0", "AUTO1=1", "AUTO2=2", "AUTO3=3", "AUTO4=4", "AUTO5=5");
        range("temporal-noise-reduction", "TRNR", "0=00", "15=15");
        range("mosquito-noise-reduction", "MNR", "0=00", "15=15");
        onOff("block-noise-reduction", "BAR");
        range("color-edges", "CTI", "0", "5");
        range("input-level", "IPL", "-5=-5", "0=+0", "5=+5");
        onOff("option-filter", "FLOP");
        list.reading("tint", NUMBER, "S", "10=+10");
    }

    private void userSettings() {
        list.given(with("P=+10+00-05", "Q=+01+02+03"));
        range("user-contrast-red", "P", "-30=-30+00-05", "30=+30+00-05");
        range("user-contrast-green", "P", "-30=+10-30-05", "30=+10+30-05");
        range("user-contrast-blue", "P", "-30=+10+00-30", "30=+10+00+30");
        range("user-brightness-red", "Q", "-30=-30+02+03", "30=+30+02+03");
        range("user-brightness-green", "Q", "-30=+01-30+03", "30=+01+30+03");
        range("user-brightness-blue", "Q", "-30=+01+02-30", "30=+01+02+30");
        list.action("factoryReset", List.of(), List.of("RSTALL"), room -> shows(room, "user-contrast-red", NUMBER, "0"))
                .givenNothing()
                .line("three colors sent at once all land", room -> {
                    room.thing.send("user-contrast-red", NUMBER.command("10"));
                    room.thing.send("user-contrast-green", NUMBER.command("1"));
                    room.send("user-contrast-blue", NUMBER.command("-5"));
                    assertThat(room.unit.value("P")).isEqualTo("+10+01-05");
                })
                .action("setUserGamma", List.of(1, "RED", "CINEMA", -2, 3, 0), "GSU1R+2-02+03+00")
                .action("setUserGamma", List.of(1, "green", "sports", -10, -10, -10), "GSU1G+0-10-10-10")
                .action("setUserGamma", List.of(2, "BLUE", "VIDEO", 10, 10, 10), "GSU2B+1+10+10+10")
                .action(
                        "setUserGamma",
                        List.of(2, "ALL", "VIDEO", 1, 2, 3),
                        "GSU2R+1+01+02+03",
                        "GSU2G+1+01+02+03",
                        "GSU2B+1+01+02+03")
                .failingAction("setUserGamma", List.of(3, "RED", "VIDEO", 0, 0, 0), "user must be")
                .failingAction("setUserGamma", List.of(1, "RED", "VIDEO", 0, 11, 0), "mid must be");
    }

    private void installation() {
        range("keystone", "KS", "-15=-15", "15=+15");
        options("lamp-mode", "LM", "STANDARD=0", "LOW=1");
        onOff("auto-power-on", "APON");
        options(
                "auto-power-off",
                "APOF",
                "OFF=00",
                "5_MINUTES=05",
                "10_MINUTES=10",
                "15_MINUTES=15",
                "30_MINUTES=30",
                "60_MINUTES=60");
        onOff("startup-logo", "SS");
        onOff("blue-background", "BB");
        // Seen from behind, a picture is mirrored; from the ceiling, it is mirrored and inverted.
        options("mounting", "IR", "FRONT=0", "REAR=1", "CEILING_REAR=2", "CEILING=3");
        onOff("trigger-out", "SCT");
        options("test-pattern", "TP", "OFF=0", "CROSS_HATCH=1", "WHITE=2", "BLACK=3");
        onOff("focus-zoom-lock", "FZL");
        onOff("lens-shift-lock", "LSL");
        options("aspect", "SC", "AUTO=0", "NORMAL=1", "WIDE=2", "ZOOM1=3", "ZOOM2=4", "STRETCH=5");
        options("menu-position", "MP", "UPPER_LEFT=0", "LOWER_RIGHT=1");
        options("cinema-mode", "CINE", "VIDEO=0", "AUTO=1", "FILM=2");
        options("setup-level", "STU", "AUTO=0", "OFF=1", "LOW=2", "HIGH=3");
        onOff("scart-input", "SRT");
        options("language", "LG", "JAPANESE=0", "ENGLISH=1", "SPANISH=2", "GERMAN=3", "FRENCH=4");
        options("language", "LG", "ITALIAN=5", "CHINESE=6", "KOREAN=7", "RUSSIAN=8", "PORTUGUESE=9");
        list.action("resetLens", List.of(), "LSRST").given(unit -> unit.remoteInput(5));
        options(
                "video-system",
                "VS",
                "AUTO=0",
                "NTSC=1",
                "PAL=2",
                "SECAM=3",
                "NTSC443=4",
                "PAL_M=5",
                "PAL_N=6",
                "PAL_60=7");
        list.givenNothing();
    }

    private void signal() {
        list.buttons("horizontal-position-step", "HP", coded("UP=HP+>+01", "DOWN=HP->+00"))
                .buttons("vertical-position-step", "VP", coded("UP=VP+>+01", "DOWN=VP->+00"))
                .buttons("tracking-step", "TRK", coded("UP=TRK+>+01", "DOWN=TRK->+00"));
        range("fine-sync", "FN", "0=00", "31=31");
        options("computer-input", "CIN", "RGB=0", "COMPONENT=1", "AUTO=2");
        range("overscan", "VOS", "0=00", "10=10");
        onOff("hold", "HLD");
        range("hold-begin", "HLB", "0=00", "99=99");
        range("hold-end", "HLE", "0=00", "99=99");
        range("clamp-position", "CLP", "1=001", "255=255");
        range("clamp-width", "CLW", "1=01", "63=63");
        options("vertical-sync", "VSC", "OFF=0", "AUTO=1");
        onOff("low-pass-filter", "LPF");
        range("shutter-top", "SHU", "0=00", "32=32");
        range("shutter-bottom", "SHL", "0=00", "32=32");
        range("shutter-left", "SHLS", "0=00", "95=95");
        range("shutter-right", "SHRS", "0=00", "95=95");
    }

    private void password() {
        list.action(
                        "setPasswordLock",
                        List.of("DISPLAY_INPUT", "123412"),
                        List.of("PSLOCK1123412"),
                        room -> hasLock(room, 1))
                .action(
                        "setPasswordLock",
                        List.of("MENU_ACCESS", "44444444"),
                        List.of("PSLOCK244444444"),
                        room -> hasLock(room, 2))
                .failingAction("setPasswordLock", List.of("MENU_ACCESS", "123"), "password must be 4 to 8 digits")
                .failingAction("enterPassword", List.of("12345"), "password must be 4 to 8 digits")
                .given(unit -> ((SimulatedMitsubishi) unit).passwordLock(2, "1111"))
                .action("setPasswordLock", List.of("OFF", "1111"), List.of("PSLOCK01111"), room -> hasLock(room, 0))
                .line("a wrong password fails, and shows nowhere", room -> {
                    assertThat(room.thing.actions().setPasswordLock("OFF", "43214321"))
                            .isFalse();
                    room.thing.actions().sendRaw("PASS43214321");
                    hasLock(room, 2);
                    assertThat(room.thing.history("last-error").toString())
                            .contains("setPasswordLock")
                            .doesNotContain("4321");
                    assertThat(((SerialProjectorHandler) room.thing.handler)
                                    .projector()
                                    .orElseThrow()
                                    .traffic()
                                    .toString())
                            .contains("PSLOCK")
                            .doesNotContain("4321");
                })
                .given(unit -> {
                    ((SimulatedMitsubishi) unit).passwordLock(1, "123412");
                    unit.unplug();
                    unit.remoteSet("APON", "1");
                    unit.plugIn();
                })
                .action(
                        "enterPassword",
                        List.of("123412"),
                        List.of("PASS123412"),
                        room -> assertThat(((SimulatedMitsubishi) room.unit).waitingForPassword())
                                .isFalse())
                .givenNothing();
    }

    private static void hasLock(Installation room, int mode) {
        assertThat(((SimulatedMitsubishi) room.unit).passwordLock()).isEqualTo(mode);
    }

    private void range(String channel, String code, String... ends) {
        list.range(channel, code, after(code, ends));
    }

    private void options(String channel, String code, String... entries) {
        list.setting(channel, STRING, code, after(code, entries));
    }

    private void onOff(String channel, String code) {
        list.setting(channel, SWITCH, code, after(code, "ON=1", "OFF=0"));
    }
}
