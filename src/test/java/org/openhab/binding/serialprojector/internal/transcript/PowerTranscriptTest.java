package org.openhab.binding.serialprojector.internal.transcript;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.transcript.Tables.rows;
import static org.openhab.binding.serialprojector.internal.transcript.Transcript.ACK;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.model.Model;

/** The power commands and every status code: section 7.3 of the basic manuals, and 4 and 8 of the HC6000's. */
class PowerTranscriptTest {
    private static final String EVERY_EIKI = "org.openhab.binding.serialprojector.internal.testing.Room#eikis";

    static Stream<Arguments> statuses() {
        return rows("""
                EIKI | 00 | ON  | ON           | NONE
                EIKI | 80 | OFF | STANDBY      | NONE
                EIKI | 40 | ON  | WARMING_UP   | NONE
                EIKI | 20 | OFF | COOLING_DOWN | NONE
                EIKI | 10 | OFF | FAULT        | POWER
                EIKI | 28 | OFF | COOLING_DOWN | TEMPERATURE
                EIKI | 88 | OFF | STANDBY      | TEMPERATURE
                EIKI | 24 | OFF | COOLING_DOWN | NONE
                EIKI | 04 | OFF | POWER_SAVE   | NONE
                EIKI | 21 | OFF | COOLING_DOWN | LAMP
                EIKI | 81 | OFF | STANDBY      | LAMP
                EIKI | 2C | OFF | COOLING_DOWN | NONE
                EIKI | 8C | OFF | STANDBY      | NONE
                # Not in the manuals
                EIKI | 08 | OFF | FAULT        | TEMPERATURE
                EIKI | 8c | OFF | STANDBY      | NONE
                """);
    }

    @ParameterizedTest
    @MethodSource
    void statuses(Model model, String code, String power, String state, String fault) {
        Transcript.starting(model, code)
                .shows("power-state", state)
                .shows("power", power)
                .shows("fault", fault);
    }

    @ParameterizedTest
    @MethodSource(EVERY_EIKI)
    void anEikiIsSwitchedOn(Model model) {
        Transcript.inStandby(model)
                .command("power", "ON")
                .expect("C00", ACK)
                .answers("CR0", "40")
                .shows("power-state", "WARMING_UP")
                .runFor(ofSeconds(20))
                .answers("CR0", "00")
                .shows("power-state", "ON")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("power", "ON");
    }

    @ParameterizedTest
    @MethodSource(EVERY_EIKI)
    void anEikiIsSwitchedOff(Model model) {
        Transcript.on(model)
                .command("power", "OFF")
                .expect("C01", ACK)
                .answers("CR0", "20")
                .shows("power-state", "COOLING_DOWN")
                .answers("CR0", "80")
                .shows("power-state", "STANDBY")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("power", "OFF");
    }

    static Stream<Arguments> aStatusThatSaysNothingIsNotOff() {
        return rows("""
                # "Ask again", in the EIP-SXG20's manual
                EIKI   | CR0  | 02
                EIKI   | CR0  | 7F
                HC6000 | 00vP | 00vP7
                """);
    }

    @ParameterizedTest
    @MethodSource
    void aStatusThatSaysNothingIsNotOff(Model model, String read, String reply) {
        Transcript wire = Transcript.on(model);
        int before = wire.timesHeard(read);

        wire.answers(read, reply).runFor(ofSeconds(30));

        assertThat(wire.timesHeard(read)).isGreaterThan(before + 3);
        assertThat(wire.unit().changes("power")).containsExactly("ON");
        assertThat(wire.unit().changes("power-state")).containsExactly("ON", "UNDEF");
        assertThat(wire.unit().status().kind()).isEqualTo(Status.Kind.ONLINE);
    }

    @ParameterizedTest
    @CsvSource({"00, ON", "40, ON", "80, OFF", "20, OFF", "21, FAILED", "81, FAILED"})
    void theLampOfTheX85FollowsTheStatusAndCr7IsNeverAsked(String code, String state) {
        Transcript.starting(LC_X85, code)
                .link("lamp-state")
                .runFor(ofMinutes(2))
                .shows("lamp-state", state);
    }

    @Test
    void theCountdownIsCutShortOnlyByARawCommand() {
        Transcript.starting(LC_X85, "40")
                .runFor(ofSeconds(10))
                .command("power", "ON")
                .runFor(ofSeconds(5))
                .sendRaw("C00")
                .expect("C00", ACK)
                .ends(Outcome.Kind.SENT);
    }

    @ParameterizedTest
    @CsvSource({"1, ON, ON", "0, OFF, STANDBY", "' 1', ON, ON"})
    void statusesOfTheHc6000(String code, String power, String state) {
        Transcript.starting(HC6000, code).shows("power-state", state).shows("power", power);
    }

    /** The example of section 3. */
    @Test
    void theHc6000IsSwitchedOn() {
        Transcript.inStandby(HC6000)
                .command("power", "ON")
                .expectHex("30 30 21 0D", "30 30 21 0D")
                .answers("00vP", "00vP1")
                .answers("00vPK", "00vPK0")
                .shows("power-state", "WARMING_UP")
                .shows("power-state", "ON")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("power", "ON");
    }

    @Test
    void theHc6000IsSwitchedOffOnceItSaysThatItCanBe() {
        Transcript.starting(HC6000, "1")
                .answers("00vPK", "00vPK0")
                .command("power", "OFF")
                .runFor(ofSeconds(90))
                .shows("power-lock", "ON")
                .answers("00vPK", "00vPK1")
                .expectHex("30 30 22 0D", "30 30 22 0D")
                .answers("00vP", "00vP0")
                .answers("00vPK", "00vPK0")
                .shows("power-state", "COOLING_DOWN")
                .runFor(ofMinutes(1))
                .answers("00vPK", "00vPK1")
                .shows("power-state", "STANDBY")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("power", "OFF");
    }
}
