package org.openhab.binding.serialprojector.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the inputs that reach all the code that {@link FuzzIT} has reached. */
class FuzzCorpusTest {
    @ParameterizedTest
    @MethodSource("org.openhab.binding.serialprojector.internal.FuzzTargets#all")
    void noKnownInputBreaks(Class<?> target) throws IOException, ReflectiveOperationException {
        Method test = target.getMethod("fuzzerTestOneInput", byte[].class);

        assertThat(FuzzTargets.corpus(target))
                .isNotEmpty()
                .allSatisfy(input -> assertThatCode(() -> test.invoke(null, (Object) input))
                        .as(HexFormat.of().formatHex(input))
                        .doesNotThrowAnyException());
    }
}
