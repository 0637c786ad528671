package org.openhab.binding.serialprojector.internal.model.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;

class SanyoRelativesTest {
    @Test
    void theInputCodesOfEveryRelativeAreKnownToTheGenericType() {
        assertThat(codes(Models.SANYO_GENERIC.family()::switchesInput))
                .contains("C05 C06 C07 C08 C23 C24 C25 C26 C32 C33 C34 C35 C50 C51 C52 C53 C54".split(" "))
                .doesNotContain("C00", "C0D", "C1C", "C27", "C43");
    }

    @Test
    void soAreTheCodesThatCannotBeUndone() {
        assertThat(codes(SanyoRelatives::cannotUndo))
                .contains("C40", "C4C", "C7D")
                .doesNotContain("C05", "C0D", "C1C");
    }

    private static Stream<String> codes(Predicate<Request> test) {
        return IntStream.range(0, 256)
                .mapToObj(number -> SanyoBasic.command("C%02X".formatted(number)))
                .filter(test)
                .map(Request::body);
    }
}
