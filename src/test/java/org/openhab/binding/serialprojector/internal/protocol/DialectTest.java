package org.openhab.binding.serialprojector.internal.protocol;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pauses are those of section 3 of each manual. */
class DialectTest {
    private static final Request ZOOM_IN = SanyoBasic.command("C47").held();
    private static final Request ZOOM_OUT = SanyoBasic.command("C46").held();
    private static final Request STATUS = SanyoBasic.read("CR0");
    private static final Request MENU = SanyoBasic.command("C1C");

    static Stream<Arguments> gaps() {
        return Stream.of(
                Arguments.of(STATUS, STATUS, 500),
                Arguments.of(MENU, MENU, 500),
                Arguments.of(ZOOM_IN, ZOOM_IN, 100),
                Arguments.of(ZOOM_IN, ZOOM_OUT, 500),
                Arguments.of(ZOOM_IN, STATUS, 500),
                Arguments.of(STATUS, SanyoExpand.read("BRIGHT"), 500),
                Arguments.of(SanyoExpand.command("BRIGHT", "032"), STATUS, 0),
                Arguments.of(Mitsubishi.command("!"), Mitsubishi.read("vP"), 400));
    }

    @ParameterizedTest
    @MethodSource
    void gaps(Request answered, Request next, int milliseconds) {
        assertThat(answered.dialect().gap(answered, next)).isEqualTo(ofMillis(milliseconds));
    }

    @Test
    void onlyAnAddressedBasicRequestIsGivenUpEarly() {
        assertThat(SanyoBasic.DIALECT.timeout(false)).isEqualTo(ofSeconds(5));
        assertThat(SanyoBasic.DIALECT.timeout(true)).isEqualTo(ofSeconds(1));
        assertThat(SanyoExpand.DIALECT.timeout(true)).isBetween(ofSeconds(8), ofSeconds(9));
        assertThat(Mitsubishi.DIALECT.timeout(false)).isEqualTo(ofSeconds(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "80", "00410", "000 032", "0000", "C1C"})
    void dataIsNoAnswerToASanyoCommand(String frame) {
        assertThat(SanyoBasic.DIALECT.parse(MENU, frame)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"KS+05, 00KS+04", "KS+05, 00KS+051", "KS+05, 00ks+05", "KS+05, KS+05", "PSLOCK11234, 00PSLOCK11234"})
    void onlyItsOwnEchoAnswersAMitsubishiCommand(String code, String frame) {
        assertThat(Mitsubishi.DIALECT.parse(Mitsubishi.command(code), frame)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"vP, 00vP", "00vP, 00vP", "00!, 00!"})
    void theMitsubishiPrefixMayBeTypedOrLeftOut(String typed, String frame) {
        assertThat(Frames.text(Mitsubishi.DIALECT.raw(typed), 0)).isEqualTo(frame);
    }

    @Test
    void aRawExpandCommandGetsItsTimeAndKeepsItsSpelling() {
        Request raw = SanyoBasic.DIALECT.raw("CR PTIMER");

        assertThat(raw.dialect()).isSameAs(SanyoExpand.DIALECT);
        assertThat(raw.dialect().spellings(raw)).isEmpty();
        assertThat(SanyoExpand.DIALECT.raw("CR0").dialect()).isSameAs(SanyoBasic.DIALECT);
    }
}
