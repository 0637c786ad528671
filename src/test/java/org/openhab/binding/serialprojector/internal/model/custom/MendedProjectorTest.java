package org.openhab.binding.serialprojector.internal.model.custom;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.testing.Cable;
import org.openhab.binding.serialprojector.internal.testing.Room;

/** A projector that differs from its manual, and the entry of {@code inputs} that makes up for it. */
class MendedProjectorTest {
    @Test
    void anInputThatReadsBackAsFiveIsMendedByItsReply() {
        Room room = Room.with(Models.LC_XT4).parameter("inputs", "INPUT2=:5");
        room.cable().distortReplies(reply -> List.of(Cable.Piece.now(reply.replace("000 2\r", "000 5\r"))));

        room.on().command("input", "INPUT2").settle();

        assertThat(room.projector().executed()).containsExactly("CF INPUT 2");
        assertThat(room.state("input")).isEqualTo("INPUT2");
        assertThat(room.state("input-number")).isEqualTo("2");
        assertThat(room.errors()).isEmpty();
    }

    @Test
    void aCorrectedInputKeepsItsNumberItsLockOutAndItsSource() {
        Room room = Room.with(Models.LC_X85).parameter("inputs", "INPUT3=C34").on();

        room.command("input-number", 3).command("video-mute", "ON").settle();

        assertThat(room.projector().executed()).containsExactly("C34", "C0D");
        assertThat(room.state("input")).isEqualTo("INPUT3");

        room.command("input", "INPUT1")
                .settle()
                .command("input-3-source", "VIDEO")
                .settle();
        room.runFor(ofSeconds(20));

        assertThat(room.state("input")).isEqualTo("INPUT3");
        assertThat(room.projector().violations()).isEmpty();
        assertThat(room.errors()).isEmpty();
    }

    @Test
    void anAddedInputHasTheNextNumber() {
        Room room = Room.with(Models.LC_X85).parameter("inputs", "TV=C34:5");
        room.cable().distortReplies(reply -> List.of(Cable.Piece.now("3\r".equals(reply) ? "5\r" : reply)));

        room.on().command("input-number", 5).settle();

        assertThat(room.projector().executed()).containsExactly("C34");
        assertThat(room.state("input")).isEqualTo("TV");
        assertThat(room.errors()).isEmpty();
    }
}
