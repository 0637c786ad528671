package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedEikiTest {
    private static final String X85 = "eiki-lc-x85";
    private static final String SXG20 = "eiki-eip-sxg20";
    private static final String COMMON = "00 01 05 06 07 08 0D 0E 0F 10 1C 1D 1E 27 30 31 3A 3B 3C 3D 3F 43 44 46 47"
            + " 4A 4B 5D 5E 5F 60 89 8A 8E 8F ";
    private static final String PLV_Z = "00 01 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 23 24 25 26 2C 2D 2E"
            + " 3A 3B 3C 3D 3F 50 51 53 63 65 66 72 73 74 75 8E 8F ";

    @ParameterizedTest
    @CsvSource({
        "eiki-eip-sxg20," + COMMON + "90 91",
        "eiki-lc-hdt2000," + COMMON + "8B 90 91",
        "eiki-lc-xt4," + COMMON + "70 71 72",
        "eiki-lc-x85," + COMMON + "02 09 0A 0B 0C 20 21 23 24 25 28 29 2A 2B 2E 33 34 35 4E 50 51 52 53 90 91",
        "sanyo-plv-z4," + PLV_Z + "02 1E 2A 2B 67 68 76 77 78 79 7A 7B 7C 7D 89",
        "sanyo-generic," + PLV_Z + "36 37 38 54"
    })
    void knowsExactlyTheCommandsOfItsManual(String model, String codes) {
        for (int code = 0; code < 256; code++) {
            String hex = String.format("%02X", code);
            boolean known = List.of(codes.split(" ")).contains(hex);
            Bench bench = Bench.on(model).expect("C" + hex, known ? Bench.ACK : "?");
            assertThat(bench.projector().executed()).isEqualTo(known && code > 0 ? List.of("C" + hex) : List.of());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "eiki-eip-sxg20,0410 0410,' 31.5  35.2  33.4',03,00",
        "eiki-lc-hdt2000,00410 00410 00410 00410,' 31.5  35.2',0F,00",
        "eiki-lc-xt4,0410 0410 0410 0410,' 31.5  35.2',0F,00",
        "eiki-lc-x85,00410,' 31.5  35.2  33.4',00,01"
    })
    void answersTheBasicReads(String model, String hours, String temperatures, String lit, String dark) {
        Bench.on(model)
                .expect("CR0", "00")
                .expect("CR1", "1")
                .expect("CR2", "?")
                .expect("CR3", hours)
                .expect("CR4", "11")
                .expect("CR5", "?")
                .expect("CR6", temperatures)
                .expect("CR7", lit)
                .acked("C07")
                .expect("CR1", "3");
        Bench.standby(model).expect("CR0", "80").expect("CR7", dark);
    }

    @Test
    void reportsOddSensorsOldLampsAndMounting() {
        Bench bench = Bench.on(SXG20);
        bench.eiki().temperatures(-5.5, Double.NaN, 7);
        bench.eiki().lampHours(10_000, 3);
        bench.eiki().remoteSet("CEIL", "ON");
        bench.expect("CR6", "-05.5 E00.0  07.0").expect("CR3", "9999 0003").expect("CR4", "00");
        bench.eiki().remoteSet("CR4", "01");
        bench.has("CEIL", "OFF").has("REAR", "ON").expect("CR4", "01");
    }

    @Test
    void commandsAreLostDuringCountdownAndCooling() {
        Bench bench = Bench.standby(SXG20).acked("C00").expect("CR0", "40").is(Power.WARMING_UP);
        bench.atMillis(19_000).acked("C06", "C01").atMillis(20_040).expect("CR0", "00");
        bench.atMillis(30_000)
                .acked("C01")
                .expect("CR0", "20")
                .atMillis(119_000)
                .acked("C00")
                .is(Power.COOLING_DOWN);
        bench.atMillis(120_000).expect("CR0", "80").acked("C0D");
        assertThat(bench.projector().executed()).containsExactly("C00", "C01");
        assertThat(bench.projector().ignored()).containsExactly("C06", "C01", "C00", "C0D");
        assertThat(bench.projector().lampStrikes()).isEqualTo(1);
        assertThat(bench.projector().violations()).isEmpty();
    }

    @Test
    void withoutCountdownItClaimsToBeOnWhileStillLosingCommands() {
        Bench bench = Bench.standby(SXG20);
        bench.eiki().countdownDisplay(false);
        bench.acked("C00")
                .expect("CR0", "00")
                .atMillis(6400)
                .acked("C0D")
                .has("VMUTE", "OFF")
                .is(Power.WARMING_UP);
        bench.atMillis(7000).acked("C0D").has("VMUTE", "ON").is(Power.ON);
    }

    @Test
    void aSecondPowerOnCutsTheCountdown() {
        Bench bench = Bench.standby(SXG20).acked("C00", "C00").expect("CR0", "40");
        bench.seconds(7).acked("C00").expect("CR0", "00");
        assertThat(bench.projector().countdownsCut()).isEqualTo(1);
        assertThat(bench.projector().lampStrikes()).isEqualTo(1);
    }

    @Test
    void commandsAreLostForFiveSecondsAfterAnInputSwitch() {
        Bench bench = Bench.on(SXG20)
                .acked("C06")
                .atMillis(4400)
                .acked("C01")
                .atMillis(5000)
                .acked("C43");
        assertThat(bench.projector().executed()).containsExactly("C06", "C43");
    }

    @Test
    void anEmptySlotCannotBeSelected() {
        Bench bench = Bench.on(SXG20);
        bench.eiki().emptySlot(2);
        bench.acked("C06").expect("CR1", "1");
        assertThat(bench.projector().ignored()).containsExactly("C06");
    }

    @Test
    void x85TakesLensCommandsAndOffDuringCountdown() {
        Bench bench = Bench.standby(X85).acked("C00").seconds(7).acked("C3C", "C06", "C47", "C3C", "C01");
        assertThat(bench.projector().executed()).containsExactly("C00", "C47", "C3C", "C01");
        bench.expect("CR0", "20");
    }

    @Test
    void x85AsksBeforeItObeysC02() {
        Bench.on(X85)
                .acked("C02")
                .seconds(10)
                .acked("C02")
                .expect("CR0", "00")
                .acked("C02")
                .expect("CR0", "20");
    }

    @Test
    void x85KeepsSourcesAndLevels() {
        Bench bench = Bench.on(X85)
                .acked("C09", "C21", "C0B", "C28", "C2E", "C8F", "C34")
                .expect("CR1", "3");
        bench.has("VOLUME", "033")
                .has("BRIGHT", "031")
                .has("MUTE", "ON")
                .has("ON-STA", "ON")
                .has("P-MANE", "SHUTDOWN")
                .has("KEYSTONE", "-001")
                .has("SRCINP3", "S-VIDEO");
    }

    @ParameterizedTest
    @CsvSource({"C23,0", "C24,1", "C25,2", "C26,3", "C53,4", "C54,5", "C50,6", "C51,7"})
    void z2000CountsItsInputsFromZero(String command, String reply) {
        Bench.on("sanyo-generic").acked(command).expect("CR1", reply);
    }

    @Test
    void faultsCoolDownAndLastUntilTheNextPowerOn() {
        recovers(SimulatedEiki::failLamp, "21", "81", Power.FAULT);
        recovers(SimulatedEiki::overheat, "28", "88", Power.FAULT);
        recovers(SimulatedEiki::shutterTimeout, "2C", "8C", Power.STANDBY);
        recovers(SimulatedEiki::enterPowerSave, "24", "04", Power.POWER_SAVE);
    }

    private static void recovers(Consumer<SimulatedEiki> event, String cooling, String after, Power power) {
        Bench bench = Bench.on(SXG20);
        event.accept(bench.eiki());
        bench.acked("C00")
                .expect("CR0", cooling)
                .seconds(3600)
                .expect("CR0", after)
                .is(power);
        bench.acked("C00").expect("CR0", "40");
    }

    @Test
    void aPowerFailureLastsUntilThePlugIsPulled() {
        Bench bench = Bench.on(SXG20);
        bench.eiki().failPower();
        bench.seconds(3600).acked("C00").expect("CR0", "10").is(Power.FAULT);
        bench.projector().unplug();
        bench.expect("CR0", Bench.SILENCE).projector().plugIn();
        bench.millis(6500).expect("CR0", Bench.SILENCE).expect("CR0", "80");
    }

    @Test
    void onStartLightsTheLampWhenPluggedIn() {
        Bench bench = Bench.on(X85).acked("C28");
        bench.projector().unplug();
        bench.projector().plugIn();
        bench.seconds(7).expect("CR0", "40");
    }

    @Test
    void powerManagementActsAfterFiveMinutesWithoutSignal() {
        Bench bench = Bench.on(X85).acked("C2A").atMillis(60_000);
        bench.projector().signal(false);
        bench.atMillis(359_000).expect("CR0", "00").atMillis(449_000).expect("CR0", "24");
        bench.atMillis(450_000).expect("CR0", "04").acked("C01").expect("CR0", "80");
    }

    @Test
    void asksAgainAndCanBeMadeToTalkNonsense() {
        Bench bench = Bench.on(SXG20);
        bench.eiki().askAgain(2);
        bench.expect("CR0", "02")
                .expect("CR0", "02")
                .expect("CR0", "00")
                .projector()
                .remoteSet("CR0", "08");
        bench.expect("CR0", "08").projector().release("CR0");
        bench.expect("CR0", "00");
    }

    @Test
    void theRemoteControlMeetsTheSameLocks() {
        Bench bench = Bench.standby(SXG20);
        assertThat(bench.projector().remoteInput(2)).isFalse();
        assertThat(bench.projector().remotePower(true)).isTrue();
        assertThat(bench.seconds(10).projector().remotePower(false)).isFalse();
        assertThat(bench.seconds(10).projector().remoteInput(2)).isTrue();
        bench.acked("C0D").has("VMUTE", "OFF").expect("CR1", "2");
    }

    @Test
    void ecoStandbyIsSilentButWakes() {
        Bench bench = Bench.standby(SXG20);
        bench.projector().silentInStandby(true);
        bench.expect("CR0", Bench.SILENCE).expect("C00", Bench.SILENCE).expect("CR0", "40");
    }

    @Test
    void lineFeedEndOfFileAndASlowSenderClearTheBuffer() {
        Bench bench = Bench.on(SXG20)
                .expect("C0\nCR0", "00")
                .expect("C0\u001aCR0", "00")
                .expect("cr0", "?");
        bench.write("CR").millis(1000).expect("0", "00");
        bench.write("C").millis(600).write("R").millis(401).expect("0", "?");
    }

    @Test
    void answersOnlyItsOwnAddress() {
        Bench bench = Bench.on(SXG20)
                .expect("A001CR0", "00")
                .expect("A002CR0", Bench.SILENCE)
                .expect("A001X", "?");
        bench.expect("AFFFC0D", Bench.SILENCE).expect("AFFFCR0", Bench.SILENCE).acked("A001C05");
        assertThat(bench.projector().received()).containsExactly("A001CR0", "A001X", "AFFFC0D", "AFFFCR0", "A001C05");
        assertThat(bench.projector().executed()).containsExactly("C0D", "C05");
    }

    @Test
    void x85HasNoAddress() {
        Bench bench = Bench.on(X85).expect("A001CR0", "?");
        assertThatThrownBy(() -> bench.eiki().address(2)).hasMessageContaining("no address");
    }

    @Test
    void x85TakesPointerKeysOnlyAfterALensCommandInTheSameCountdown() {
        Bench bench = Bench.standby(X85).acked("C00", "C5D").atMillis(7000).acked("C3A");
        bench.acked("C5D", "C3A", "C3B", "C3C", "C3D", "C3F", "C1C", "C01");
        bench.seconds(90).acked("C00").seconds(7).acked("C3D");
        assertThat(bench.projector().ignored()).containsExactly("C5D", "C3A", "C3F", "C1C", "C3D");
    }

    @Test
    void aVolumeStepEndsMuteOnlyIfAskedTo() {
        Bench bench = Bench.on(X85).acked("C0B", "C09").has("MUTE", "ON");
        bench.eiki().volumeEndsMute(true);
        bench.acked("C06", "C0A").has("MUTE", "ON").seconds(5).acked("C0A").has("MUTE", "OFF");
    }
}
