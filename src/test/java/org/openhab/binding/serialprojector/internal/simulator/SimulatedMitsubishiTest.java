package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedMitsubishiTest {
    private static final String HC6000 = "mitsubishi-hc6000";

    private final Bench bench = Bench.on(HC6000);

    @Test
    void followsTheManualsExamples() {
        Bench.standby(HC6000).echoed("00!").expect("00vP", "00vP1");
        bench.echoed("00_r1", "00r54", "00APON1", "00P+10+00-05", "00S+10", "00GSU1R+2-02+03+00");
        bench.expect("00S", "00S+10").expect("00PSLOCK1123412", "00PSLOCK11234121");
        bench.echoed("00_v1")
                .expect("00vI", "00vIv1")
                .has("GSU1R", "+2-02+03+00")
                .has("P", "+10+00-05");
        assertThat(bench.projector().executed()).hasSize(8).startsWith("_r1");
    }

    @ParameterizedTest
    @CsvSource({
        "GS SC IRIS CTI,0,5,6",
        "PP QQ,-30,+30,+31",
        "A,1,5,0",
        "P Q,-30-30-30,+30+00+30,+00+00-31",
        "T S R,-10,+10,-11",
        "IMP,-26,+26,+27",
        "TRNR MNR,00,15,16",
        "IPL,-5,+5,+6",
        "KS,-15,+15,+16",
        "SCR BAR FLOP LM APON SS BB SCT FZL LSL MP SRT HLD VSC LPF,0,1,2",
        "APOF,00,60,20",
        "IR TP STU,0,3,4",
        "CINE CIN,0,2,3",
        "VS,0,7,8",
        "LG,0,9,10",
        "FN,00,31,32",
        "VOS,00,10,11",
        "HLB HLE,00,99,100",
        "CLP,001,255,256",
        "CLW,01,63,00",
        "SHU SHL,00,32,33",
        "SHLS SHRS,00,95,96"
    })
    void keepsEachSettingWithinItsRange(String codes, String min, String max, String beyond) {
        bench.echoed("00_v1").seconds(3);
        for (String code : codes.split(" ")) {
            String read = "00" + code;
            bench.echoed(read + min).expect(read, read + min).echoed(read + max);
            bench.expect(read + beyond, Bench.SILENCE)
                    .expect(read + max + "0", Bench.SILENCE)
                    .expect(read, read + max);
        }
    }

    @Test
    void carriesOutEveryKeyAndAction() {
        String commands = "r53 r2b r4f r59 r54 r10 r09 re2 re4 re5 re6 rd0 rd1 rd4 rd5 rd6 r55 rd2 r0f r47 rf7"
                + " LSRST QQ+05 RSTALL HP+ VP- TRK+ GSU2B+0-10+10+00";
        Stream.of(commands.split(" ")).forEach(command -> bench.echoed("00" + command));
        assertThat(bench.projector().executed()).containsExactly(commands.split(" "));
        bench.has("QQ", "+00").has("HP", "+01").has("VP", "-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "vP",
                "01vP",
                "00vp",
                "00S-00",
                "00S+1",
                "00S10",
                "00r5",
                "00_d3",
                "00GSU1",
                "00GSU1R",
                "00GSU1R+3+00+00+00",
                "00PSLOCK1123",
                "00PASS12345",
                "\n00vP",
                "00IPL-0"
            })
    void saysNothingToWhatItDoesNotUnderstand(String frame) {
        bench.expect(frame, Bench.SILENCE).expect("00vP", "00vP1");
    }

    @Test
    void readsSignalAndLamp() {
        bench.expect("00vSM", "00vSM1")
                .expect("00vLE", "00vLE041000")
                .projector()
                .lampHours(12);
        bench.projector().signal(false);
        bench.expect("00vSM", "00vSM0").expect("00vLE", "00vLE001200");
    }

    @Test
    void powerIsLockedForAMinuteAfterEachChange() {
        bench.echoed("00\"").expect("00vP", "00vP0").expect("00vPK", "00vPK0").is(Power.COOLING_DOWN);
        bench.atMillis(59_000)
                .echoed("00!")
                .atMillis(60_000)
                .is(Power.STANDBY)
                .echoed("00!")
                .is(Power.WARMING_UP);
        bench.atMillis(119_000).echoed("00\"").is(Power.ON).atMillis(120_000).expect("00vPK", "00vPK1");
        assertThat(bench.projector().executed()).containsExactly("\"", "!");
        assertThat(bench.projector().ignored()).containsExactly("!", "\"");
    }

    @Test
    void losesTenSecondsAndThenTheFirstInputToTheSplashScreen() {
        Bench cold =
                Bench.standby(HC6000).echoed("00QQ+01").expect("00QQ", "00QQ").echoed("00!");
        cold.seconds(8).echoed("00QQ+02", "00_c1").seconds(1).echoed("00QQ+03", "00_d1", "00_d2");
        assertThat(cold.projector().executed()).containsExactly("!", "QQ+03", "_d2");
        assertThat(cold.projector().input()).isEqualTo(4);
    }

    @Test
    void theSplashScreenEndsByItselfOrCanBeTurnedOff() {
        Bench.standby(HC6000).echoed("00!").atMillis(30_000).echoed("00_d1").has("vI", "d1");
        Bench plain = Bench.standby(HC6000);
        plain.mitsubishi().splashScreen(false);
        plain.echoed("00!").atMillis(10_000).echoed("00_d1").has("vI", "d1");
    }

    @Test
    void onlyARealInputChangeLosesCommands() {
        bench.echoed("00_r1", "00KS+01", "00_d1", "00KS+02")
                .has("KS", "+01")
                .seconds(2)
                .echoed("00KS+03");
        bench.has("KS", "+03").mitsubishi().switchingTime(Duration.ofSeconds(9));
        bench.echoed("00_d2").seconds(8).echoed("00KS+04").has("KS", "+03");
    }

    @Test
    void settingsCanBeReadButNotWrittenWhileMutedOrOnTheWrongInput() {
        bench.mitsubishi().onlyOnInputs("T", 2);
        bench.echoed("00VS2", "00T+01")
                .has("VS", "0")
                .has("T", "+00")
                .mitsubishi()
                .muted(true);
        bench.echoed("00KS+01").expect("00KS", "00KS+00").mitsubishi().refuseWithN(true);
        bench.expect("00KS+01", "00KS+01:N").echoed("00r54");
    }

    @Test
    void thePasswordGuardsThePictureAndTheLock() {
        bench.expect("00PSLOCK11234", "00PSLOCK112341").expect("00PSLOCK04321", "00PSLOCK043210");
        bench.echoed("00\"")
                .seconds(60)
                .echoed("00!")
                .seconds(60)
                .echoed("00PASS4321", "00_d1")
                .has("vI", "r1");
        assertThat(bench.mitsubishi().waitingForPassword()).isTrue();
        bench.echoed("00PASS1234", "00_d1").has("vI", "d1").seconds(3).expect("00PSLOCK01234", "00PSLOCK012341");
        assertThat(bench.mitsubishi().passwordLock()).isZero();
    }

    @Test
    void turnsItselfOffWithoutSignalAndOnWithTheMains() {
        bench.echoed("00APOF05", "00APON1").projector().signal(false);
        bench.seconds(299)
                .is(Power.ON)
                .seconds(61)
                .is(Power.STANDBY)
                .projector()
                .unplug();
        bench.projector().plugIn();
        bench.seconds(7).expect("00vP", "00vP1");
    }

    @Test
    void canBeSilentAfterPowerOn() {
        Bench cold = Bench.standby(HC6000);
        cold.projector().silentAfterPowerOn(Duration.ofMinutes(2));
        cold.echoed("00!").seconds(119).expect("00vP", Bench.SILENCE).expect("00vP", "00vP1");
    }

    @Test
    void anUnaskedCodeOvertakesAReply() {
        bench.write("00vP\r").mitsubishi().sayUnasked("00vSM0");
        assertThat(bench.millis(20).drain()).isEqualTo("00vSM0\r00vP1\r");
    }

    @Test
    void canRefuseEveryCommandForAWhileAfterPowerOn() {
        Bench cold = Bench.standby(HC6000);
        cold.mitsubishi().refusesAfterPowerOn(Duration.ofMinutes(2));
        cold.echoed("00!").atMillis(70_000).expect("00vP", "00vP1").expect("00LM", "00LM0");
        String[] commands = {"_d2", "LM1", "r54", "\"", "!", "RSTALL", "PSLOCK11234"};
        Stream.of(commands).forEach(command -> cold.expect("00" + command, "00" + command + ":N"));
        cold.expect("00XYZ", Bench.SILENCE).atMillis(120_000).echoed("00_d2");
        assertThat(cold.projector().refused()).containsExactly(commands);
        assertThat(cold.projector().executed()).containsExactly("!", "_d2");
    }

    @Test
    void refusesAfterPowerOnByTheRemoteControlToo() {
        Bench cold = Bench.standby(HC6000);
        cold.mitsubishi().refusesAfterPowerOn(Duration.ofSeconds(30));
        cold.projector().remotePower(true);
        cold.atMillis(29_999).expect("00_d2", "00_d2:N").echoed("00_d2").has("vI", "d2");
    }

    @ParameterizedTest
    @CsvSource({"VALUE,00vIr1", "BARE_ECHO,00vI", "SILENCE," + Bench.SILENCE})
    void theInputReadInStandbyIsAMatterOfChoice(SimulatedMitsubishi.StandbyRead mode, String reply) {
        Bench cold = Bench.standby(HC6000).expect("00vI", "00vIr1");
        cold.mitsubishi().inputReadInStandby(mode);
        cold.expect("00vI", reply).echoed("00!").expect("00vI", "00vIr1");
    }
}
