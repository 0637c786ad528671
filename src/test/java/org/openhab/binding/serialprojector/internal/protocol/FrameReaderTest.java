package org.openhab.binding.serialprojector.internal.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameReaderTest {
    private final FrameReader reader = new FrameReader();

    @ParameterizedTest
    @ValueSource(strings = {"80\r", "80\r\n", "\n80\r", "\r\r80\r\r", "\0\0" + "80\r\0", "8\0" + "0\r", "80\n"})
    void noiseIsDroppedWhereverTheStreamIsSplit(String stream) {
        for (int cut = 0; cut <= stream.length(); cut++) {
            List<String> frames = new ArrayList<>(feed(stream.substring(0, cut)));
            frames.addAll(feed(stream.substring(cut)));
            assertThat(frames).containsExactly("80");
        }
    }

    @Test
    void oneReadMayHoldSeveralFramesAndTheStartOfAnother() {
        assertThat(feed("\u0006\r 31.5  35.2\r00")).containsExactly("\u0006", " 31.5  35.2");
        assertThat(feed("410\r")).containsExactly("00410");
    }

    @Test
    void onlyTheGivenLengthOfTheBufferIsRead() {
        assertThat(reader.feed("80\r00\r".getBytes(ISO_8859_1), 3)).containsExactly("80");
    }

    @Test
    void bytesAboveAsciiAreKeptSoThatTheFrameIsSeenToBeDamaged() {
        assertThat(feed("8\u00ff0\r")).containsExactly("8\u00ff0");
    }

    @Test
    void aFrameOf256BytesIsTheLongest() {
        assertThat(feed("x".repeat(256) + "\r")).containsExactly("x".repeat(256));
        assertThat(feed("x".repeat(257) + "\r")).isEmpty();
    }

    @Test
    void theEndOfAnOverlongFrameIsNoFrame() {
        for (int read = 0; read < 1000; read++) {
            assertThat(feed("x".repeat(257))).isEmpty();
        }
        assertThat(feed("00\r80\r")).containsExactly("80");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void aResetForgetsAnUnfinishedFrameAndSaysSo(int length) {
        feed("x".repeat(length));

        assertThat(reader.reset()).isTrue();
        assertThat(reader.reset()).isFalse();
        assertThat(feed("80\r")).containsExactly("80");
    }

    private List<String> feed(String bytes) {
        return reader.feed(bytes.getBytes(ISO_8859_1), bytes.length());
    }
}
