package org.openhab.binding.serialprojector.internal.control.state;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.testing.Cable;
import org.openhab.binding.serialprojector.internal.testing.Room;

/** Polls stand back while someone walks through a menu. */
class OperatingTest {
    static Stream<Arguments> everyModelAtAnEvenAndAnUnevenPace() {
        return Room.models().stream().flatMap(model -> Stream.of(Arguments.of(model, 0), Arguments.of(model, 300)));
    }

    @ParameterizedTest
    @MethodSource("everyModelAtAnEvenAndAnUnevenPace")
    void nineInTenKeysFindTheLineFreeAndTheStatusIsStillRead(Model model, int jitter) {
        Room room = Room.with(model).on();
        Random dice = new Random(1);
        int atOnce = 0;
        int start = room.cable().written().size();
        for (int press = 1; press <= 200; press++) {
            int count = press;
            Duration waited = room.command("key", "DOWN")
                    .runUntil(() -> room.projector().executed().size() == count, ofSeconds(1));
            atOnce += waited.toMillis() <= 5 ? 1 : 0;
            room.runFor(ofMillis(1000 - jitter + dice.nextInt(2 * jitter + 1)).minus(waited));
        }

        assertThat(atOnce).isGreaterThanOrEqualTo(180);
        List<Instant> statuses = room.cable().written().stream()
                .skip(start)
                .filter(frame -> frame.bytes().matches("(CR0|00vP)\r"))
                .map(Cable.Written::time)
                .toList();
        assertThat(statuses).hasSizeGreaterThan(15);
        for (int i = 1; i < statuses.size(); i++) {
            assertThat(Duration.between(statuses.get(i - 1), statuses.get(i))).isLessThan(ofMillis(12_500));
        }
        assertThat(room.runFor(ofSeconds(20)).errors()).isEmpty();
        assertThat(room.projector().violations()).isEmpty();
    }

    @Test
    void theFirstSweepStandsBackTooAndGoesOnAfterwards() {
        Room room = Room.with(HC6000);
        room.projector().startOn();
        room.start().runFor(ofSeconds(5)).command("key", "DOWN").settle();

        assertThat(room.framesDuring(() -> IntStream.range(0, 20)
                        .forEach(press -> room.runFor(ofSeconds(1)).command("key", "DOWN"))))
                .containsOnly("00r2b", "00vP");
        assertThat(room.runFor(ofMinutes(1)).state("overscan")).isNotNull();
    }

    @Test
    void aRuleThatNeverRestsDoesNotStopThePollsForGood() {
        Room room = Room.with(LC_X85).on();
        room.eiki().temperatures(50.0, 40.0, 30.0);
        for (int press = 0; press < 200; press++) {
            room.command("key", "DOWN").runFor(ofSeconds(2));
        }

        assertThat(room.state("temperature")).isEqualTo("50.0 °C");
    }

    @Test
    void mostSettingsFindTheLineFreeDuringTheFirstSweep() {
        Room room = Room.with(Models.HC6000);
        room.projector().startOn();
        room.start();
        Random dice = new Random(1);
        int atOnce = 0;

        for (int value = 0; value < 15; value++) {
            room.runFor(ofMillis(2000 + dice.nextInt(4000))).command("brightness", value);
            atOnce += room.framesDuring(() -> room.runFor(ofMillis(5))).size();
        }

        assertThat(atOnce).isGreaterThan(8);
    }
}
