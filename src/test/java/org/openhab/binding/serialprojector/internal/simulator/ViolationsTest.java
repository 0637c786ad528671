package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViolationsTest {
    @ParameterizedTest
    @CsvSource({
        "eiki-lc-x85,CR0,CR0,500",
        "eiki-lc-x85,C0D,CR0,500",
        "eiki-lc-x85,C09,C09,100",
        "eiki-lc-x85,C09,C0A,500",
        "eiki-eip-sxg20,C47,C47,100",
        "eiki-eip-sxg20,A001C5D,A001C5D,100",
        "eiki-eip-sxg20,C8E,C8E,500",
        "eiki-eip-sxg20,AFFFC0D,A001CR0,500",
        "eiki-lc-xt4,CR0,CR CONT,500",
        "sanyo-plv-z4,C3C,C3C,500",
        "sanyo-plv-z4,C47,C47,500",
        "mitsubishi-hc6000,00vP,00vI,400"
    })
    void aGapIsExactToTheMillisecond(String model, String first, String second, int gap) {
        Bench patient = Bench.on(model);
        patient.ask(first);
        patient.millis(gap).ask(second);
        assertThat(patient.projector().violations()).isEmpty();

        Bench hasty = Bench.on(model);
        hasty.ask(first);
        hasty.millis(gap - 1).ask(second);
        assertThat(hasty.projector().violations())
                .singleElement()
                .asString()
                .contains(second, (gap - 1) + " ms after", "the gap is " + gap + " ms");
    }

    @Test
    void anExpandReplyNeedsNoGap() {
        Bench bench = Bench.on("eiki-lc-xt4");
        assertThat(Stream.of("CF CONT 001", "CR CONT", "CR0").map(bench::ask)).containsExactly("000", "000 001", "00");
        assertThat(bench.projector().violations()).isEmpty();
    }

    @Test
    void aFrameBeforeTheReplyIsNotedInPlainWords() {
        Bench bench =
                Bench.on("eiki-lc-x85").seconds(3).write("CR0\r").millis(5).write("CR1\r");
        assertThat(bench.projector().violations())
                .containsExactly("At 3.005 s, CR1 came 15 ms before the reply to CR0 went out");
    }

    @Test
    void theHostMayGiveUpOnALateReply() {
        Bench bench = Bench.on("eiki-lc-x85");
        bench.projector().replyDelay(Duration.ofSeconds(6));
        bench.write("CR0\r").seconds(5).projector().replyDelay(Duration.ZERO);
        assertThat(bench.write("CR1\r").seconds(1).drain()).isEqualTo("00\r1\r");
        assertThat(bench.projector().violations()).isEmpty();
    }
}
