package org.openhab.binding.serialprojector.internal.report;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.testing.Cable.Piece;
import org.openhab.binding.serialprojector.internal.testing.Room;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/** Reports on a line that loses, delays or adds frames. */
class UntidyReportTest extends ReportBench {

    @Test
    void oneLostReplyDoesNotMakeThePowerSilent() {
        Room room = Room.with(HC6000).on();
        room.cable().distortReplyTo("00vP\r", reply -> List.of());

        assertThat(report(room).row("power").value()).isEqualTo("ON");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 1000})
    void aUnitThatNeedsLongerGapsIsNotMuteAndIsToldAGapThatWorks(int extraGap) {
        Room room = Room.with(HC6000).parameter("extraGap", extraGap);
        room.projector().startOn();
        Instant[] answered = {Instant.MIN};
        room.cable().loseRequests(frame -> {
            Instant now = room.world().clock().instant();
            boolean tooSoon = now.isBefore(answered[0].plusMillis(600));
            answered[0] = tooSoon ? answered[0] : now;
            return tooSoon;
        });
        SavedReport report = report(room.start());

        assertThat(report.row("power").value()).isEqualTo("ON");
        assertThat(report.rows()).noneMatch(row -> row.value().equals("not asked"));
        assertThat(result.allWell()).isEqualTo(extraGap == 1000);
        assertThat(report.summary().contains("Set extraGap=1000")).isEqualTo(extraGap < 1000);
    }

    @ParameterizedTest
    @CsvSource({
        "CR BRIGHT, brightness, 000 031;000 007, 0",
        "CR BRIGHT, brightness, 000 031;000 007, 5",
        "CR3, lamp-hours, 00410;00411;00412;00413, 0",
        "CR3, lamp-hours, 00410;00411;00412;00413, 60"
    })
    void severalFramesForOneReadAreUnsureAndAllShown(String read, String channel, String frames, int millisApart) {
        SavedReport clean = report(Room.with(LC_XT4).on());
        int working = Integer.parseInt(clean.summary().split("SUMMARY\n| of ")[1]);
        List<String> lines = List.of(frames.split(";"));
        List<Piece> pieces = lines.stream()
                .map(line -> new Piece(ofMillis(line.equals(lines.get(0)) ? 0 : millisApart), line + "\r"))
                .toList();
        Room room = Room.with(LC_XT4).on();
        room.cable().distortReplies(usual -> lastSent(room).equals(read) ? pieces : List.of(Piece.now(usual)));
        SavedReport report = report(room);

        assertThat(report.row(channel).remarks()).startsWith("unsure");
        assertThat(report.row(channel).toString()).contains(lines);
        assertThat(report.summary()).contains(working - 1 + " of ").containsPattern("Unsure.*: " + channel);
        assertThat(result.allWell()).isFalse();
        for (SavedReport.Row row : clean.rows()) {
            if (!row.frame().equals(read)) {
                assertThat(report.row(row.channel()).value()).as(row.channel()).isEqualTo(row.value());
            }
        }
    }

    @Test
    void oneStrayLineLateInARunOfExpandReadsGivesNoWrongRow() {
        List<SavedReport.Row> truth = report(Room.with(LC_XT4).on()).rows();
        for (String frame : truth.stream()
                .map(SavedReport.Row::frame)
                .filter(read -> read.startsWith("CR "))
                .distinct()
                .toList()) {
            Room room = Room.with(LC_XT4).on();
            room.cable()
                    .distortReplyTo(
                            frame + "\r", reply -> List.of(Piece.now("000 002\r"), new Piece(ofMillis(5), reply)));

            assertThat(report(room).rows())
                    .as(frame)
                    .extracting(SavedReport.Row::value)
                    .isEqualTo(truth.stream().map(SavedReport.Row::value).toList());
        }
    }

    @Test
    void aRefusalAndASilenceAreToldApartAndCostTheThingNothing() {
        Room room = Room.with(LC_X85).on();
        answer(room, "CR4", "?");
        room.cable().loseRequests(frame -> frame.startsWith("CR3"));
        SavedReport report = report(room);
        assertThat(report.row("mounting").value()).isEqualTo("refused");
        assertThat(report.row("lamp-hours").value()).isEqualTo("silent");
        assertThat(report.summary())
                .contains("No reply: lamp-hours", "does not know this command or value (reply ?): mounting");
        assertThat(room.statuses()).containsExactly(Status.Kind.ONLINE);
        assertThat(room.errors()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void anEchoingAdapterChangesNoRow(Model model) {
        Room room = Room.with(model);
        room.cable().echo(true);
        assertThat(report(room.on()).rows())
                .isEqualTo(report(Room.with(model).on()).rows());
    }

    /** Whichever read it hits, and however late. */
    @ParameterizedTest
    @MethodSource("models")
    void aLateReplyOrAStrayLineGivesNoRowAndNoChannelAWrongValue(Model model) {
        List<SavedReport.Row> truth = report(Room.with(model).on()).rows();
        List<String> frames =
                truth.stream().map(SavedReport.Row::frame).distinct().toList();
        int patience = model.family().name().equals("Mitsubishi") ? 2000 : 5000;
        for (String frame : frames.subList(1, Math.min(10, frames.size() - 1))) {
            String stray = frame.startsWith("CR ") ? "000 002\r" : "2\r";
            int late = frame.startsWith("CR ") ? 8200 : patience;
            List<Function<String, List<Piece>>> troubles = new ArrayList<>();
            for (int delay : List.of(late + 100, late + 485, late + 490, late + 1000)) {
                troubles.add(reply -> List.of(new Piece(ofMillis(delay), reply)));
            }
            for (int delay : List.of(5, 200)) {
                troubles.add(reply -> List.of(Piece.now(stray), new Piece(ofMillis(delay), reply)));
            }
            for (Function<String, List<Piece>> trouble : troubles) {
                Room room = Room.with(model).on();
                room.cable().distortReplyTo(frame + "\r", trouble);
                List<SavedReport.Row> rows = report(room).rows();
                for (int i = 0; i < truth.size(); i++) {
                    assertThat(rows.get(i).value())
                            .as("%s after trouble %d with %s", rows.get(i), troubles.indexOf(trouble), frame)
                            .isIn(truth.get(i).value(), rows.get(i).frame().equals(frame) ? "silent" : "");
                }
                assertThat(room.runFor(ofSeconds(20)).changes("input")).hasSize(1);
            }
        }
    }

    @Test
    void aSilentExpandSetIsGivenUpAfterThreeReads() {
        Room room = Room.with(SANYO_GENERIC).on();
        room.cable().loseRequests(frame -> frame.startsWith("CR "));
        SavedReport report = report(room);
        assertThat(report.rows())
                .filteredOn(row -> row.value().equals("silent"))
                .hasSizeLessThan(6);
        assertThat(report.row("filter-hours").value()).isEqualTo("not asked");
        assertThat(took).isLessThan(ofSeconds(35));
        assertThat(room.statuses()).containsExactly(Status.Kind.ONLINE);
    }

    @Test
    void aUnitThatIgnoresSomeReadsInARowIsStillAskedTheRest() {
        Room room = Room.with(HC6000).on();
        room.cable().loseRequests(frame -> !frame.matches("00(v.*|LG)\r"));
        SavedReport report = report(room);
        assertThat(report.row("brightness").value()).isEqualTo("silent");
        assertThat(report.row("language").value()).isEqualTo("ENGLISH");
        assertThat(room.statuses()).containsExactly(Status.Kind.ONLINE);
    }

    @Test
    void aDeadProjectorCostsThreeReads() {
        Room room = Room.with(LC_XT4);
        room.projector().unplug();
        SavedReport report = report(room.start());
        assertThat(report.summary())
                .contains("0 of ", "Offline: No answer on tcp://HOST:4001")
                .doesNotContain("extraGap", "warmUpTime");
        assertThat(took).isLessThan(ofSeconds(45));
    }

    @Test
    void noiseAtTheWrongSpeedIsShownAndSoonGivenUp() {
        Room room = Room.with(LC_XT4);
        room.cable()
                .distortReplies(reply -> List.of(Piece.now(
                        "\u00f8" + (char) (0x80 + room.cable().written().size()) + "\r")));
        assertThat(report(room.start()).row("power").reply()).startsWith("\u00f8");
        assertThat(took).isLessThan(ofSeconds(90));
    }

    @Test
    void itEndsWhenThePortGoesOrTheThingIsStopped() {
        Room gone = Room.with(HC6000).on();
        Reporter.Run run = reporter().start(gone.control());
        gone.runFor(ofSeconds(3)).cable().takeAway(TransportException.Kind.CONNECTION_REFUSED);
        assertThat(finish(gone, run).row("shutter-top").value()).isEqualTo("not asked");
        assertThat(report(gone).summary()).contains("refused the connection");

        Room stopped = Room.with(HC6000).on();
        run = reporter().start(stopped.control());
        stopped.runFor(ofSeconds(3)).control().close();
        assertThat(run.isDone()).isTrue();
    }
}
