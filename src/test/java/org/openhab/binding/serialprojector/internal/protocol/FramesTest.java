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
        "CF PJPINCODE 4711, CF PJPINCODE****",
        "A001CF PJPINCODE 4711, A001CF PJPINCODE****",
        "cf_pjpincode_47, cf_pjpincode****",
        "CF PJ PIN CODE 4711, CF PJ PIN****",
        "CF  PJPINC ODE  4 7 1 1, CF  PJPINC ODE****",
        "00 ps lock 1 1234, 00 ps lock****",
        "00P A S S 1234, 00P A S S****",
        "CF PIN 4711, CF PIN****",
        "CF LOGO 4711 OFF, CF LOGO****",
        "CF LOGOLOCK ON 4711, CF LOGOLOCK****",
        "CF PJLOCK 4711, CF PJLOCK****",
        "CF SECURITY 4711, CF SECURITY****",
        "CF PASSWORD abc, CF PASSWORD****",
        "PASSWORD:4711, PASSWORD:****",
        "CR PJPINCODE, CR PJPINCODE",
        "CF LOGO ON, CF LOGO ON",
        "CF PINCUSHION 0010, CF PINCUSHION 0010",
        "000 BYPASS 1, 000 BYPASS 1",
        "PASSWORD:, PASSWORD:",
        "00PP+12, 00PP+12"
    })
    void aPasswordAndItsLengthAreHidden(String frame, String shown) {
        assertThat(Frames.show(frame)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"00PAS1234, **PAS****", "789, ***", "SS123400PASS1234, SS******PASS****"})
    void aDamagedEchoHidesEveryDigitThatAPasswordCanHave(String frame, String shown) {
        assertThat(Secrets.hideInFollowing(frame, true)).isEqualTo(shown);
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
