package org.openhab.binding.serialprojector.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
    @ParameterizedTest
    @CsvSource({
        "00PASS1234, 00PASS****",
        "00PASS12341234, 00PASS****",
        "00pass1234, 00pass****",
        "00PASS 1234, 00PASS****",
        "00PSLOCK1123412, 00PSLOCK****",
        "00PSLOCK11234121, 00PSLOCK****",
        "00PASS1234:N, 00PASS****",
        "00vP100PASS1234, 00vP100PASS****",
        "PASSWORD:, PASSWORD:",
        "00PP+12, 00PP+12"
    })
    void aPasswordAndItsLengthAreHidden(String frame, String shown) {
        assertThat(Frames.show(frame)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"00PAS1234, 00PAS****", "234, ***", "SS123400PASS1234, SS****00PASS****"})
    void aDamagedEchoHidesEveryDigitThatAPasswordCanHave(String frame, String shown) {
        assertThat(Frames.showWithoutPassword(frame)).isEqualTo(shown);
    }

    @Test
    void aRequestIsSafeToLog() {
        assertThat(Mitsubishi.command("PASS1234")).hasToString("PASS****");
        assertThat(Mitsubishi.DIALECT.raw("00PSLOCK01234")).hasToString("PSLOCK****");
    }

    @Test
    void whatIsNotPrintableIsSpelledOut() {
        assertThat(Frames.show("\u0006 \t\u001b[2J\u007f\u00ff")).isEqualTo("<ACK> <09><1B>[2J<7F><FF>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "C05\rC01", "C05\n", "C05\u001a", "C\0", "C05\u007f", "C0\u00e9"})
    void aRequestCannotHoldWhatWouldEndOrDamageItsFrame(String body) {
        assertThatIllegalArgumentException().isThrownBy(() -> SanyoBasic.command(body));
    }
}
