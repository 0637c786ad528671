package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedZ4Test {
    private static final String Z4 = "sanyo-plv-z4";
    private static final String DASHES = "----  ----  ----";
    private static final String DEGREES = " 31.5  35.2  33.4";

    private final Bench bench = Bench.on(Z4);
    private final Bench cold = Bench.standby(Z4);

    @ParameterizedTest
    @CsvSource({"C23,0,1", "C24,1,2", "C25,2,3", "C26,3,4", "C53,4,5", "C50,5,6", "C51,6,7"})
    void selectsEachInputAndLosesCommandsForFiveSeconds(String command, String reply, int input) {
        bench.acked(command)
                .expect("CR1", reply)
                .atMillis(4400)
                .acked("C0D")
                .atMillis(5000)
                .acked("C12");
        assertThat(bench.projector().input()).isEqualTo(input);
        assertThat(bench.projector().ignored()).containsExactly("C0D");
    }

    @ParameterizedTest
    @CsvSource({
        "VMUTE,C0D C0E,ON OFF",
        "MENU,C1C C1D C1C C1E,ON OFF ON OFF",
        "SCREEN,C10 C0F C2C C2D C2E,FULL NORMAL ZOOM NATURAL_WIDE1 NATURAL_WIDE2",
        "SCREEN,C63 C65 C66,CAPTION_IN FULL_THROUGH NORMAL_THROUGH",
        "IMAGE,C12 C11 C13 C14 C15 C16 C17,CREATIVE_CINEMA LIVING PURE_CINEMA IMAGE1 IMAGE2 IMAGE3 IMAGE4",
        "IMAGE,C18 C19 C1A C1B,VIVID DYNAMIC POWERFUL NATURAL",
        "P-MANE,C2A C2B,ON OFF",
        "D4,C67 C68,ON OFF",
        "LAMPMODE,C72 C73 C74 C75,AUTO1 AUTO2 NORMAL ECO",
        "LOGO,C7A C7B C7C,OFF DEFAULT USER",
        "CR4,C76 C78 C77 C79,00 10 01 11"
    })
    void keepsEachChoice(String name, String commands, String values) {
        assertThat(Stream.of(commands.split(" "))
                        .map(command -> bench.acked(command).projector().value(name)))
                .containsExactly(values.split(" "));
    }

    @Test
    void hasFiveReadsAndNoAddress() {
        bench.expect("CR0", "00")
                .expect("CR1", "0")
                .expect("CR3", "00410")
                .expect("CR4", "11")
                .expect("CR6", DEGREES);
        Stream.of("CR2", "CR5", "CR7", "CRA", "CR VOLUME", "A001CR0").forEach(frame -> bench.expect(frame, "?"));
    }

    @Test
    void takesNothingButPowerOnInTheCountdownAndCoolsForAMinute() {
        cold.acked("C0D", "C00")
                .seconds(7)
                .acked("C53", "C01", "C02")
                .expect("CR0", "40")
                .acked("C00");
        cold.expect("CR0", "00")
                .atMillis(30_000)
                .acked("C01")
                .atMillis(88_900)
                .acked("C00")
                .expect("CR0", "20");
        cold.atMillis(90_000).expect("CR0", "80");
        assertThat(cold.projector().executed()).containsExactly("C00", "C00", "C01");
    }

    @Test
    void asksBeforeItObeysC02() {
        bench.acked("C02").expect("CR0", "00").acked("C02").expect("CR0", "20");
    }

    @Test
    void hasNoTemperaturesInStandbyOrForTenSecondsAfterPowerOn() {
        cold.expect("CR6", DASHES).atMillis(1000).acked("C00").atMillis(10_400).expect("CR6", DASHES);
        cold.atMillis(11_000).expect("CR6", DEGREES).seconds(20).acked("C01").expect("CR6", DEGREES);
        cold.seconds(60).has("CR6", DASHES).z4().coldTemperatureReply("?");
        cold.expect("CR6", "?");
    }

    @Test
    void asShippedOnlyTheRemoteControlWakesIt() {
        cold.z4().deafInStandby(true);
        cold.expect("CR0", Bench.SILENCE).expect("C00", Bench.SILENCE).is(Power.STANDBY);
        assertThat(cold.projector().remotePower(true)).isTrue();
        cold.expect("CR0", "40").seconds(20).acked("C01").expect("CR0", "20");
        cold.seconds(60).expect("CR0", Bench.SILENCE);
        assertThat(cold.projector().executed()).containsExactly("C01");
    }

    @Test
    void losesCommandsWhileItCapturesTheLogo() {
        bench.acked("C7D")
                .expect("CR0", "00")
                .atMillis(9400)
                .acked("C01")
                .atMillis(10_000)
                .acked("C7C");
        bench.z4().logoCaptureTime(Duration.ofSeconds(30));
        bench.acked("C7D").seconds(29).acked("C0D");
        assertThat(bench.projector().ignored()).containsExactly("C01", "C0D");
    }

    @Test
    void savesPowerAfterFiveMinutesWithoutSignalAndThenTakesOnlyKeys() {
        bench.acked("C2A").atMillis(1000).projector().signal(false);
        bench.atMillis(301_000)
                .expect("CR0", "24")
                .acked("C3F")
                .atMillis(361_000)
                .expect("CR0", "04");
        bench.acked("C53", "C12", "C3A", "C00").expect("CR0", "40");
        assertThat(bench.projector().executed()).containsExactly("C2A", "C3A", "C00");
    }

    @Test
    void aDoorFailureLastsUntilTheNextPowerOn() {
        bench.z4().failDoor();
        bench.expect("CR0", "88")
                .expect("CR6", DASHES)
                .is(Power.FAULT)
                .acked("C00")
                .expect("CR0", "40");
    }
}
