package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.transport.Wire.hex;
import static org.openhab.binding.serialprojector.internal.transport.Wire.latin1;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes are from RFC 854, 856, 858 and 2217. */
class TelnetCodecTest {
    static final String OPENING = "fffb00 fffd00 fffb03 fffd03 fffb2c";
    static final String SETTINGS_19200 =
            "fffa2c0100004b00fff0 fffa2c0208fff0 fffa2c0301fff0 fffa2c0401fff0 fffa2c0501fff0";

    private final TelnetCodec codec = new TelnetCodec(19200);
    private final byte[] opening = codec.takeOutput();

    private static byte[] bytes(String digits) {
        return latin1(hex(digits));
    }

    /** One byte at a time, so that every sequence is split at every place. */
    private byte[] decode(String digits) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (byte next : bytes(digits)) {
            byte[] buffer = {next};
            data.write(buffer, 0, codec.decode(buffer, 1));
        }
        return data.toByteArray();
    }

    @Test
    void opensByAskingForBinaryAndTheSerialPortOption() {
        assertThat(opening).isEqualTo(bytes(OPENING));
    }

    @ParameterizedTest
    @CsvSource({
        "doubled IAC, 41ffff42, 41ff42, ''",
        "NUL pads CR, 0d00 0d0a 00, 0d 0d0a 00, ''",
        "NUL is data in binary, fffb00 0d00, 0d00, ''",
        "other commands vanish, 41 fff1 fff9 fff0 42, 4142, ''",
        "reports vanish, 41 fffa2c6bfffffff0 42, 4142, ''",
        "a command ends an open report, fffa2c6b fffb01 41, 41, fffe01",
        "answers are not answered, fffd00 fffb00 fffd03 fffc03 fffd00 fffc03, '', ''",
        "echo and terminal type are refused, fffb01 fffd18 fffc01 fffe18, '', fffe01 fffc18",
        "a change is acknowledged, fffd00 fffe00 fffe00 fffd00, '', fffc00 fffb00"
    })
    void decodes(String rule, String received, String data, String answer) {
        assertThat(decode(received)).as(rule).isEqualTo(bytes(data));
        assertThat(codec.takeOutput()).as(rule).isEqualTo(bytes(answer));
    }

    @ParameterizedTest
    @CsvSource({"fffd00, 0dffff0d0a0d", "fffe00, 0d00ffff0d0a0d00"})
    void carriageReturnIsPaddedOnlyWhenBinaryIsRefused(String answer, String wire) {
        decode(answer);
        codec.encode(bytes("0dff0d0a0d"));
        assertThat(codec.takeOutput()).isEqualTo(bytes(wire));
    }

    @Test
    void settingsGoOutOnceTheServerAgrees() {
        decode("fffa2c6500002580fff0 fffd2c fffd2c");
        assertThat(codec.takeOutput()).isEqualTo(bytes(SETTINGS_19200));
        assertThat(codec.confirmedBaudRate()).isEmpty();
        decode("fffa2c6500004b00fff0");
        assertThat(codec.confirmedBaudRate()).hasValue(19200);
    }

    @Test
    void iacInASpeedIsEscapedBothWays() {
        TelnetCodec odd = new TelnetCodec(511);
        byte[] received = bytes("fffd2c fffa2c65000001fffffff0");
        odd.decode(received, received.length);
        assertThat(odd.takeOutput()).containsSequence(bytes("fffa2c01000001fffffff0"));
        assertThat(odd.confirmedBaudRate()).hasValue(511);
    }

    @Test
    void peerThatAnswersEveryAnswerIsLeftAlone() {
        decode("fffb01".repeat(100));
        assertThat(codec.takeOutput()).isEqualTo(bytes("fffe01".repeat(TelnetCodec.MOST_ANSWERS_PER_OPTION)));
    }

    @Test
    void reportWithoutAnEndDoesNotSwallowTheStream() {
        assertThat(decode("fffa" + "20".repeat(TelnetCodec.LONGEST_SUB) + "30300d"))
                .isEqualTo(latin1("00\r"));
    }

    @Test
    void invariantsHoldOnStreamsThatAreDenseWithCommands() {
        String[] pieces = "ff ff fa f0 fb fc fd fe 00 03 2c 65 0d 0a 41 fffd2c fffa2c650000 fff0".split(" ", -1);
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            StringBuilder stream = new StringBuilder();
            random.ints(random.nextInt(80), 0, pieces.length).forEach(index -> stream.append(pieces[index]));
            TelnetFuzzTarget.fuzzerTestOneInput(bytes(stream.toString()));
        }
    }
}
