package org.openhab.binding.serialprojector.internal.transcript;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.transcript.Tables.rows;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.model.Model;

/** What is peculiar to the LC-XT4's expand set. */
class ExpandTranscriptTest {
    static Stream<Arguments> aPcAdjustmentIsAppliedWithThePresentSignal() {
        return rows("""
                # The first row is the example of 8.2 and 9.2, and the signals are those of 8.5.8
                XT4 | total-dots          | 1344 | TDOTS    | 1344 | XGA1
                XT4 | fine-sync           | 31   | FSYNC    | 0031 | HDTV1080
                XT4 | clamp-position      | 127  | CLAMP    | 0127 | MODE1
                XT4 | horizontal-position | 0    | H-POS    | 0000 | XGA1
                XT4 | vertical-position   | 20   | V-POS    | 0020 | XGA1
                XT4 | display-lines       | 768  | DLINE    | 0768 | XGA1
                XT4 | display-dots        | 100  | DDOTS    | 0100 | XGA1
                XT4 | full-screen         | ON   | FLSCREEN | ON   | XGA1
                """);
    }

    @ParameterizedTest
    @MethodSource
    void aPcAdjustmentIsAppliedWithThePresentSignal(
            Model model, String channel, String value, String keyword, String data, String signal) {
        Transcript.on(model)
                .command(channel, value)
                .expect("CF " + keyword + " " + data, "000")
                .answers("CR SETPCADJ", "000 " + signal)
                .expect("CF SETPCADJ " + signal, "000")
                .answers("CR " + keyword, "000 " + data)
                .ends(Outcome.Kind.CONFIRMED)
                .shows(channel, value);
    }

    @Test
    void aRefusedPcAdjustmentIsNotApplied() {
        Transcript.on(LC_XT4)
                .command("total-dots", "100")
                .expect("CF TDOTS 0100", "102")
                .ends(Outcome.Kind.FAILED);
    }

    @Test
    void aPcAdjustmentThatCannotBeAppliedFails() {
        Transcript.on(LC_XT4)
                .command("total-dots", "1344")
                .answers("CR SETPCADJ", "000 XGA1")
                .threeTimes(wire -> wire.expect("CF TDOTS 1344", "000").expect("CF SETPCADJ XGA1", "101"))
                .ends(Outcome.Kind.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"FRONT, OFF, OFF, 11", "REAR, OFF, ON, 01", "CEILING, ON, OFF, 00", "CEILING_REAR, ON, ON, 10"})
    void theMountingIsTwoCommandsAndABasicRead(String mounting, String ceiling, String rear, String data) {
        Transcript.on(LC_XT4)
                .command("mounting", mounting)
                .expect("CF CEIL " + ceiling, "000")
                .expect("CF REAR " + rear, "000")
                .answers("CR4", data)
                .ends(Outcome.Kind.CONFIRMED);
    }

    @Test
    void aCommandFallsBackOverTheSpellingsAndTheOneThatWorkedIsKept() {
        Transcript.on(LC_XT4)
                .command("lamp-control", "ECO")
                .expect("CF AUTOLAMPCONTRL ECO", "?")
                .expect("CF AUTOLAMPCTRL ECO", "?")
                .expect("CF AUTOLAMPCONTROL ECO", "000")
                .answers("CR AUTOLAMPCONTROL", "000 ECO")
                .ends(Outcome.Kind.CONFIRMED)
                .command("lamp-control", "AUTO")
                .expect("CF AUTOLAMPCONTROL AUTO", "000")
                .answers("CR AUTOLAMPCONTROL", "000 AUTO")
                .ends(Outcome.Kind.CONFIRMED);
    }

    @Test
    void aCommandFailsWhenNoSpellingIsUnderstood() {
        Transcript.on(LC_XT4)
                .command("full-screen", "ON")
                .threeTimes(wire -> wire.expect("CF FLSCREEN ON", "?").expect("CF FLSCREN ON", "?"))
                .ends(Outcome.Kind.FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lamp-control             | AUTOLAMPCONTRL | AUTOLAMPCTRL | NORMAL       | NORMAL
            presentation-timer-state | PTIMER         | P-TIMER      | STOP         | PAUSED
            full-screen              | FLSCREEN       | FLSCREN      | OFF          | OFF
            power-failure-points     | INFPFAIL       | INFPPFAIL    | FFFFFFFFFFFF | NONE
            """)
    void aReadFallsBackOnlyOnce(String channel, String first, String second, String data, String state) {
        Transcript wire = Transcript.on(LC_XT4)
                .link(channel)
                .expect("CR " + first, "?")
                .answers("CR " + second, "000 " + data)
                .shows(channel, state);
        int asked = wire.timesHeard("CR " + second);

        assertThat(wire.runFor(ofMinutes(3)).timesHeard("CR " + second)).isGreaterThan(asked);
    }

    @ParameterizedTest
    @ValueSource(strings = {"301", "302", "303"})
    void aBusyProjectorIsAskedAgain(String code) {
        Transcript.on(LC_XT4)
                .command("tint", "5")
                .expect("CF TINT 005", code)
                .expect("CF TINT 005", "000")
                .answers("CR TINT", "000 005")
                .ends(Outcome.Kind.CONFIRMED);
    }

    /** Section 9.10.7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FFFFFFFFFFFF | NONE
            7FFFFFFFFFFF | MAIN 1
            FFFFFFFE7FFF | MAIN 32, POWER 1
            FFFFFFFFFE7E | POWER 8, SENSOR 1, SENSOR 8
            """)
    void aClearedBitIsAFailedCheckPoint(String bits, String points) {
        Transcript.on(LC_XT4).reads("power-failure-points", "CR INFPFAIL", "000 " + bits, points);
    }

    /** Sections 9.6.8 to 9.6.16, and 9.8.7. */
    @Test
    void theSlotsAndCountsAreReadUnasked() {
        Transcript.starting(LC_XT4, "00")
                .answers("CR NMSLOT1", "000 HDCP-DVI")
                .answers("CR NMSLOT2", "000 5BNC")
                .answers("CR NMSLOT3", "000 NOTERMIAL")
                .answers("CR NMSLOT4", "000 NOTERMINAL")
                .answers("CR IDSLOT4", "000 99")
                .shows("slot-board", "HDCP-DVI")
                .shows("slot-board-2", "5BNC")
                .shows("slot-board-3", "NONE")
                .shows("slot-board-4", "NONE")
                .shows("slot-id-4", "99")
                .shows("slot-count", "4")
                .shows("lamp-count", "4");
    }

    @ParameterizedTest
    @CsvSource({
        "storeImage, 4, CF IMAGEADJ STR4",
        "resetImage, , CF IMAGEADJ RST",
        "storePcMode, 5, CF PCSTORE MODE5",
        "resetLampCounter, 1, CF LAMPH RST1",
        "factoryReset, , CF FDEFAULT RST"
    })
    void actions(String action, String argument, String frame) {
        Transcript.on(LC_XT4)
                .act(action, Stream.ofNullable(argument).toArray(String[]::new))
                .expect(frame, "000")
                .ends(Outcome.Kind.SENT);
    }
}
