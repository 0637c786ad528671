package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedXt4Test {
    private final Bench bench = Bench.on("eiki-lc-xt4");

    private Bench done(String... commands) {
        for (String command : commands) {
            bench.expect("CF " + command, "000");
        }
        return bench;
    }

    @Test
    void followsTheManualsExamples() {
        done("TDOTS 1344", "BRIGHT 032").expect("CR TDOTS", "000 1344").expect("CR BRIGHT", "000 032");
        bench.acked("A001C05").expect("A001CR0", "00");
    }

    @ParameterizedTest
    @CsvSource({
        "BRIGHT,000,063,064",
        "CONT,000,063,064",
        "COLOR,000,063,064",
        "SHARP,000,015,016",
        "GAMMA,000,015,016",
        "WBAL-R,000,063,064",
        "WBAL-G,000,063,064",
        "WBAL-B,000,063,064",
        "COLTEMP,000,003,004",
        "FSYNC,0000,0031,0032",
        "CLAMP,0000,0127,0128",
        "RCODE,001,008,000",
        "TDOTS,1184,9999,1183",
        "H-POS,0000,0320,0321",
        "DDOTS,0100,1184,0099",
        "V-POS,0000,0038,0039",
        "DLINE,0100,0786,0787",
        "KEYSTONE,-127,' 127',' 128'"
    })
    void isStrictAboutDigitsAndRanges(String keyword, String min, String max, String beyond) {
        done(keyword + " " + min).expect("CR " + keyword, "000 " + min);
        done(keyword + " " + max).expect("CF " + keyword + " " + beyond, "102");
        bench.expect("CF " + keyword + " " + max.substring(1), "?").expect("CF " + keyword + " 0" + max, "?");
        bench.expect("CF " + keyword, "?").expect("CR " + keyword + " ", "?").expect("CR " + keyword, "000 " + max);
    }

    @ParameterizedTest
    @CsvSource({
        "NZRED,ON OFF",
        "PROGV,ON OFF",
        "IMAGE,STAND REAL CINEMA IMAGE1 IMAGE2 IMAGE3 IMAGE4",
        "SCREEN,NORMAL WIDE",
        "FLSCREEN,ON OFF",
        "LAMPMODE,HALF FULL",
        "AUTOLAMPCTRL,NORMAL ECO AUTO",
        "BBACK,ON OFF",
        "DISP,ON OFF",
        "LOGO,ON OFF",
        "LANG,ENG DEU FRA ITA ESP POR NED SVE JPN CHI KOR RUS",
        "ON-STA,ON OFF",
        "P-MANE,ON OFF",
        "FANSPEED,MAX NOR",
        "KEYDIS,NONE RC KEY",
        "SETPCADJ,XGA1 HDTV1080 MODE1"
    })
    void keepsEachChoice(String keyword, String words) {
        for (String word : words.split(" ")) {
            done(keyword + " " + word).expect("CR " + keyword, "000 " + word);
        }
        bench.expect("CF " + keyword + " on", "?");
    }

    @ParameterizedTest
    @CsvSource({
        "IMGGMD,STD",
        "ORGMODE,XGA1",
        "PCSTORE,FFFFF",
        "INPUT,1",
        "SOURCE,ANALOG",
        "SRCINP4,SDI1",
        "HMSLOT,004",
        "NMSLOT3,VIDEO",
        "IDSLOT4,04",
        "LAMPREPL,4NNNN",
        "LAMPSTS,4OOOO",
        "INFLAMP,NML",
        "PROJH,0001230",
        "HMLAMP,004",
        "PRESSURE,0853",
        "SIGNAL,ON",
        "VMUTE,OFF",
        "FREEZE,OFF",
        "P-TIMER,OFF",
        "INFPFAIL,FFFFFFFFFFFF",
        "TEMPWARN,S S",
        "TEMPFAIL,' 00.0S  00.0S'"
    })
    void answersReadsEvenInStandby(String keyword, String value) {
        Bench.standby("eiki-lc-xt4").expect("CR " + keyword, "000 " + value);
    }

    @Test
    void refusesUnlessOnAndLosesCommandsWhileSwitching() {
        Bench.standby("eiki-lc-xt4").expect("CF BRIGHT 010", "101").acked("C00").expect("CF BRIGHT 010", "101");
        done("INPUT 2", "BRIGHT 010").has("BRIGHT", "032").atMillis(5000);
        done("BRIGHT 011").has("BRIGHT", "011");
        assertThat(bench.projector().ignored()).containsExactly("CF BRIGHT 010");
    }

    @Test
    void stepsStopAtTheLimit() {
        done("BRIGHT 062", "BRIGHT UP").expect("CF BRIGHT UP", "201").expect("CF COLTEMP UP", "?");
        done("KEYSTONE -120", "KEYSTONE FDN", "KEYSTONE DN").has("KEYSTONE", "-127");
        assertThat(bench.projector().ignored()).containsExactly("CF KEYSTONE DN");
        done("KEYSTONE RST").acked("C8E").expect("CR KEYSTONE", "000  001");
    }

    @Test
    void directPcAdjustmentsShowOnlyAfterSetpcadj() {
        done("FSYNC 0005", "FLSCREEN ON", "CLAMP UP");
        assertThat(Stream.of("FSYNC", "FLSCREEN", "CLAMP").map(bench.projector()::shown))
                .containsExactly("0016", "OFF", "0002");
        done("SETPCADJ XGA1");
        assertThat(Stream.of("FSYNC", "FLSCREEN").map(bench.projector()::shown)).containsExactly("0005", "ON");
    }

    @Test
    void storesPcModes() {
        done("FSYNC 0005", "PCSTORE MODE5", "FSYNC 0006", "SYSTEM MODE5", "ORGMODE HDTV1080")
                .has("FSYNC", "0005");
        bench.expect("CR PCSTORE", "000 FFFFS")
                .expect("CR SETPCADJ", "000 MODE5")
                .expect("CR ORGMODE", "000 HDTV1080");
    }

    @Test
    void imageModesHoldThePictureAndOutliveTheMains() {
        done("BRIGHT 010", "IMAGEADJ STR2", "IMAGE CINEMA").has("BRIGHT", "032").expect("CR IMGGMD", "000 CNM");
        done("IMAGE IMAGE2", "BRIGHT 011", "IMAGEADJ RST").has("BRIGHT", "010");
        done("BRIGHT 012").projector().unplug();
        bench.projector().plugIn();
        bench.millis(7500).expect("CR BRIGHT", Bench.SILENCE).expect("CR BRIGHT", "000 010");
    }

    @Test
    void someSettingsNeedAPcAndOthersVideo() {
        bench.expect("CF TINT 010", "101")
                .expect("CR TINT", "101")
                .expect("CR SYSTEM", "101")
                .expect("CR SERSYS", "?");
        done("SCREEN DZOOM UP", "TRUE ON").has("DZOOM", "1").expect("CF SYSTEM AUTO", "101");
        done("DZCENT CENT", "INPUT2 YPBPR").has("DZOOM", "0").seconds(5);
        for (String pcOnly : List.of("CF FSYNC UP", "CR FSYNC", "CF SCREEN TRUE", "CF TRUE ON", "CF SYSTEM MODE1")) {
            bench.expect(pcOnly, "101");
        }
        done("TINT 010", "SYSTEM 1080I50").expect("CF SYSTEM PAL", "101").expect("CR SYSTEM", "000 1080i50");
        bench.expect("CR SERSYS", "000 1080i50").projector().signal(false);
        bench.expect("CR SERSYS", "000 NO SIGNAL");
    }

    @ParameterizedTest
    @CsvSource({
        "1,DIGITAL",
        "1,ANALOG",
        "1,SCART",
        "1,HDCP",
        "2,YPBPR",
        "2,YCBCR",
        "3,VIDEO",
        "3,S-VIDEO",
        "3,YC",
        "4,HD-SDI",
        "4,SDI1",
        "4,SDI2"
    })
    void everySourceIsOnSomeBoard(int input, String source) {
        done("INPUT" + input + " " + source).expect("CR INPUT", "000 " + input).expect("CR SOURCE", "000 " + source);
    }

    @Test
    void refusesWhatTheBoardsLack() {
        bench.xt4().emptySlot(4);
        bench.expect("CF SOURCE S-VIDEO", "101").expect("CF INPUT 4", "103").expect("CF INPUT4 SDI1", "103");
        bench.expect("CR NMSLOT4", "000 NOTERMIAL").expect("CR SRCINP4", "000 NOCARD");
        assertThat(bench.projector().refused()).hasSize(3);
    }

    @Test
    void bothCommandSetsShareOneState() {
        done("CEIL ON", "REAR ON").expect("CR4", "10").expect("CR CEIL", "?");
        bench.acked("C0D", "C8A", "C72").expect("CR VMUTE", "000 ON").expect("CR P-TIMER", "000 ON");
        bench.expect("CR LAMPMODE", "000 HALF")
                .expect("CR LAMPSTS", "000 4OIIO")
                .expect("CR INFLAMP", "000 CNG");
        done("LAMPH RST2", "FDEFAULT RST")
                .expect("CR3", "0410 0000 0410 0410")
                .expect("CR7", "0F")
                .expect("CR4", "11");
    }

    @Test
    void reportsItsFaults() {
        bench.xt4().overheat();
        bench.expect("CR TEMPWARN", "000 W S")
                .expect("CR TEMPFAIL", "000  61.5F  35.2S")
                .xt4()
                .failLamp();
        bench.expect("CR LAMPSTS", "000 4XOOO").xt4().failPower();
        bench.expect("CR INFPFAIL", "000 7FFFFFFFFFFF")
                .expect("CR0", "10")
                .seconds(60)
                .expect("CR0", "80");
    }

    @Test
    void understandsOneSpellingAtATime() {
        bench.expect("CR AUTOLAMPCONTRL", "?").xt4().understands("AUTOLAMPCONTRL", "PTIMER");
        done("AUTOLAMPCONTRL ECO").expect("CR AUTOLAMPCTRL", "?").expect("CR PTIMER", "000 OFF");
        bench.has("AUTOLAMPCTRL", "ECO").has("AUTOLAMPCONTROL", "ECO");
        assertThatThrownBy(() -> bench.xt4().understands("BRIGHT")).hasMessageContaining("FLSCREN");
    }

    @Test
    void canBeBusyOrWaitForItsPin() {
        bench.xt4().busy(2);
        bench.expect("CF CONT 001", "301")
                .expect("CR CONT", "301")
                .expect("CR CONT", "000 032")
                .xt4()
                .waitForPin(true);
        bench.expect("CF CONT 001", "402")
                .acked("C0D")
                .has("VMUTE", "OFF")
                .acked("C01")
                .expect("CR0", "20");
    }

    @Test
    void addressedCommandsGetOtherReplies() {
        bench.acked("A001CF CONT 001").expect("A001CF CONT 1", "-").expect("A001CR CONT", "000 001");
        bench.expect("A001CR NOTHING", "?").expect("A001CF CONT 099", "102");
    }

    @Test
    void takesNothingWhileItWorksOnASlowCommand() {
        assertThat(bench.write("CF SCREEN WIDE\r")
                        .millis(1199)
                        .write("CF CONT 001\r")
                        .drain())
                .isEmpty();
        assertThat(bench.millis(1).drain()).isEqualTo("000\r");
        assertThat(bench.seconds(10).has("CONT", "032").drain()).isEmpty();
        assertThat(bench.projector().violations()).hasSize(1);
    }

    @Test
    void isDeafAfterTheBroadcastOfASlowCommand() {
        bench.xt4().busyAfterBroadcast(true);
        bench.xt4().slowCommandTime(Duration.ofSeconds(8));
        bench.expect("AFFFCF SCREEN WIDE", Bench.SILENCE).expect("A002CR0", Bench.SILENCE);
        bench.expect("AFFFC0D", Bench.SILENCE).atMillis(7500).expect("A001CR0", Bench.SILENCE);
        bench.expect("A001CR SCREEN", "000 WIDE").has("VMUTE", "OFF");
        assertThat(bench.projector().violations())
                .containsExactly(
                        "At 1.000 s, AFFFC0D came 7000 ms before the broadcast of CF SCREEN WIDE was carried out",
                        "At 7.500 s, A001CR0 came 500 ms before the broadcast of CF SCREEN WIDE was carried out");
    }

    @Test
    void hearsAtOnceAfterTheBroadcastOfAQuickCommand() {
        bench.xt4().busyAfterBroadcast(true);
        bench.write("AFFFCF CONT 001\r").expect("A001CR CONT", "000 001");
        assertThat(bench.projector().violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A001C0D", "A001CF CONT 001", "A001CF SCREEN WIDE"})
    void canBeSlowToAcknowledgeAndHoldsTheWireMeanwhile(String command) {
        bench.xt4().commandAckDelay(Duration.ofSeconds(3));
        assertThat(bench.write(command + "\r").millis(2999).write("A002CR0\r").drain())
                .isEmpty();
        assertThat(bench.millis(1).drain()).isEqualTo(Bench.ACK + "\r");
        assertThat(bench.millis(500).write("A001CR0\r").millis(20).drain()).isEqualTo("00\r");
        assertThat(bench.projector().violations()).singleElement().asString().contains("A002CR0 came 1 ms before");
    }

    @Test
    void sharpnessCanBeReadOnTheDoubledScale() {
        bench.xt4().sharpnessReadDoubled(true);
        done("SHARP 005").expect("CR SHARP", "000 010").expect("CF SHARP 016", "102");
        done("SHARP DN").expect("CR SHARP", "000 008").has("SHARP", "004");
    }

    @Test
    void addressedReadsCanBeBare() {
        bench.xt4().answersAddressedReadsBare(true);
        bench.expect("A001CR CONT", "032").expect("A001CR KEYSTONE", " 000").expect("A001CR TINT", "101");
        bench.expect("CR CONT", "000 032").expect("A001CR0", "00");
    }

    @ParameterizedTest
    @CsvSource({"false,80", "true,10"})
    void takesPowerOnAMinuteAfterAPowerFailure(boolean keepsReporting, String status) {
        bench.xt4().keepsReportingPowerFailure(keepsReporting);
        bench.xt4().failPower();
        bench.atMillis(59_000).acked("C00").atMillis(60_000).expect("CR0", status);
        bench.acked("C00").expect("CR0", "40");
        assertThat(bench.projector().ignored()).containsExactly("C00");
    }
}
