package org.openhab.binding.serialprojector.internal.model.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer cannot see into a regular expression, so it reaches a decoder's success only from a seed that does. */
class ReplyFuzzerTest {
    static Stream<Arguments> theSeedsAnswerEveryRead() {
        return Stream.of(
                Arguments.of(SanyoBasicFuzzTarget.FUZZER, SanyoBasicFuzzTarget.SEEDS),
                Arguments.of(SanyoExpandFuzzTarget.FUZZER, SanyoExpandFuzzTarget.SEEDS),
                Arguments.of(MitsubishiFuzzTarget.FUZZER, MitsubishiFuzzTarget.SEEDS));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void theSeedsAnswerEveryRead(ReplyFuzzer fuzzer, List<String> seeds) {
        assertThat(seeds.stream().flatMap(seed -> fuzzer.feed(seed.getBytes(ISO_8859_1)).stream()))
                .containsAll(fuzzer.reads());
    }
}
