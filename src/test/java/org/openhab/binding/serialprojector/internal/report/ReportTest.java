package org.openhab.binding.serialprojector.internal.report;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.model.table.Models.MITSUBISHI_GENERIC;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.control.Heard;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.AddedChannels;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.protocol.SanyoExpand;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.openhab.binding.serialprojector.internal.testing.Cable;
import org.openhab.binding.serialprojector.internal.testing.Cable.Piece;
import org.openhab.binding.serialprojector.internal.testing.Recipes;
import org.openhab.binding.serialprojector.internal.testing.Room;
import org.openhab.binding.serialprojector.internal.testing.Viewer;
import org.openhab.binding.serialprojector.internal.testing.VirtualWorld;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/** Reports on simulated projectors, through the real control code, in virtual time. */
class ReportTest {
    private static final Duration REPLY = ofMillis(20);

    private Reporter.Result result;
    private Duration took;

    static List<Model> models() {
        return Models.all();
    }

    @ParameterizedTest
    @MethodSource("models")
    void itOnlyReadsAndHasARowForEachChannelWithARead(Model model) {
        Room room = Room.with(model).on();
        SavedReport report = report(room);

        assertThat(room.projector().executed()).isEmpty();
        assertThat(room.projector().violations()).isEmpty();
        assertThat(room.errors()).isEmpty();
        assertThat(room.statuses()).containsExactly(Status.Kind.ONLINE);
        assertThat(report.rows())
                .extracting(SavedReport.Row::channel)
                .containsAll(Stream.concat(model.channels().stream(), model.properties().stream())
                        .filter(row -> row.readout() != null)
                        .map(row -> row.channel().id())
                        .toList());
        assertThat(report.rows()).allMatch(row -> row.remarks().isEmpty());
        assertThat(report.mismatches()).isEmpty();
        // A generic thing has no name for its input yet.
        assertThat(result.allWell()).as(report.summary()).isEqualTo(!Models.isGeneric(model));
    }

    /** The gaps are the manuals'. */
    @ParameterizedTest
    @MethodSource("models")
    void itTakesAtMostAFifthMoreThanItsReadsAndGapsWithEveryChannelLinked(Model model) {
        Room room = Room.with(model);
        room.projector().replyDelay(REPLY);
        room.on();
        for (int start = 0; start < 40; start++) {
            room.runFor(ofMillis(1000 + 137 * start));
            Duration needed = needed(model, room.framesDuring(() -> report(room)));
            assertThat(took).isLessThanOrEqualTo(needed.multipliedBy(12).dividedBy(10));
        }
    }

    /** As in the tool, where the binding's first sweep is due too. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "CR BRIGHT", "CR PROJH"})
    void aFreshLineTakesAtMostAFifthMoreAlsoWithASilentRead(String silent) {
        Room room = Room.with(LC_XT4);
        room.projector().replyDelay(REPLY);
        room.projector().startOn();
        room.cable().loseRequests(frame -> frame.startsWith(silent));
        room.start();
        List<String> frames = room.framesDuring(() -> report(room));

        assertThat(took)
                .isLessThanOrEqualTo(needed(LC_XT4, frames).multipliedBy(12).dividedBy(10));
        assertThat(frames).hasSizeLessThanOrEqualTo(Read.allOf(LC_XT4).size() + 5);
        assertThat(result.text()).doesNotContain("Counts");
    }

    @Test
    void oneLostReplyDoesNotMakeThePowerSilent() {
        Room room = Room.with(HC6000).on();
        room.cable().distortReplyTo("00vP\r", reply -> List.of());

        assertThat(report(room).row("power").value()).isEqualTo("ON");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 500})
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
        assertThat(result.allWell()).isEqualTo(extraGap == 500);
        assertThat(report.summary().contains("Set extraGap=" + (extraGap + 500)))
                .isEqualTo(extraGap < 500);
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
    void anInputThatHasAnEntryIsNotOfferedASecond() {
        Room room = Room.with(LC_X85).parameter("inputs", "INPUT1=:0").on();
        answer(room, "CR1", "1");
        Reporter reporter = new Reporter(() -> Instant.EPOCH, "", Map.of("inputs", "INPUT1=:0"), List.of());

        assertThat(finish(room, reporter.start(room.control())).summary())
                .contains("Add ONE entry", "\n    INPUT2=:1\n or INPUT3=:1")
                .doesNotContain("INPUT1=");
    }

    @Test
    void aCommandAndTheStatusPass() {
        Room room = Room.with(HC6000).on();
        Reporter.Run run = reporter().start(room.control());
        room.runFor(ofSeconds(3)).command("brightness", 5);
        assertThat(room.runUntil(room::isSettled, ofSeconds(2))).isPositive();
        room.projector().remotePower(false);
        room.runUntil(() -> "OFF".equals(room.state("power")), ofSeconds(7));

        assertThat(room.outcomes()).containsExactly(Outcome.Kind.CONFIRMED);
        assertThat(finish(room, run).row("shutter-top").value()).isEqualTo("needs the lamp on");
    }

    @Test
    void inStandbyItSaysWhatNeedsTheLampAndDoesNotWaitForIt() {
        SavedReport report = report(Room.with(HC6000).inStandby());
        assertThat(report.row("brightness").value()).isEqualTo("needs the lamp on");
        assertThat(report.summary())
                .containsPattern("No value with the lamp out: .*brightness")
                .contains("again with the lamp on");
        assertThat(result.allWell()).isTrue();
        assertThat(took).isLessThan(ofSeconds(10));
    }

    @Test
    void itEndsWhileTheStatusIsReadWithoutRest() {
        Room room = Room.with(LC_X85)
                .parameter("refreshInterval", 1)
                .parameter("extraGap", 1000)
                .on();
        assertThat(report(room).row("input").value()).isEqualTo("INPUT1");
    }

    @Test
    void anInputWithNoNameGetsAnEntryThatCuresIt() {
        Room room = Room.with(LC_X85).on();
        answer(room, "CR1", "7");
        SavedReport report = report(room);
        assertThat(report.row("input")).extracting("reply", "value").containsExactly("7", "UNDEF");
        assertThat(report.summary().lines()).contains("    INPUT1=:7", " or INPUT2=:7", " or NAME=command:7");
        assertThat(result.allWell()).isFalse();

        Room mended = Room.with(LC_X85).parameter("inputs", "INPUT2=:7").on();
        answer(mended, "CR1", "7");
        Reporter reporter = new Reporter(() -> Instant.EPOCH, "", Map.of("inputs", "INPUT2=:7"), List.of());
        report = finish(mended, reporter.start(mended.control()));
        assertThat(report.row("input").value()).isEqualTo("INPUT2");
        assertThat(report.mismatches()).isEmpty();
    }

    @Test
    void aReplyThatNoDecoderTakesIsShownAsItCameWithAChannelThatShowsIt() {
        Room room = Room.with(SANYO_GENERIC).on();
        answer(room, "CR3", " many  hours");
        SavedReport report = report(room);
        assertThat(report.row("lamp-hours"))
                .extracting("reply", "value")
                .containsExactly(" many  hours", "not understood");
        assertThat(report.summary()).contains("Type text-reading : lamp-hours-reply [ read=\"CR3\" ]");
        assertThat(room.errors()).isEmpty();
    }

    @Test
    void aFrameThatDoesNotRepeatAMitsubishiReadIsShownToo() {
        Room room = Room.with(HC6000).on();
        answer(room, "00vLE", "LE 12h");
        assertThat(report(room).row("lamp-hours"))
                .extracting("reply", "value")
                .containsExactly("LE 12h", "not understood");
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

    @Test
    void aKeywordIsAskedInTheSpellingThatTheUnitKnows() {
        Room room = Room.with(LC_XT4);
        room.projector().startOn();
        room.cable()
                .distortReplies(reply -> List.of(Piece.now(
                        switch (lastSent(room)) {
                            case "CR AUTOLAMPCONTRL" -> "?\r";
                            case "CR AUTOLAMPCTRL" -> "000 ECO\r";
                            default -> reply;
                        })));
        room.start().link();
        assertThat(report(room).rows())
                .filteredOn(row -> row.frame().contains("AUTOLAMP"))
                .extracting(SavedReport.Row::frame, SavedReport.Row::value)
                .containsExactly(org.assertj.core.groups.Tuple.tuple("CR AUTOLAMPCTRL", "ECO"));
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
    void theChannelsWorthAddingCanBeAddedAsTheyStand() {
        SavedReport report = report(Room.with(SANYO_GENERIC).on());
        List<Definition> channels = report.channelsIn("CHANNELS WORTH ADDING");
        assertThat(channels)
                .extracting(Definition::id)
                .contains("volume", "mute", "filter-hours")
                .doesNotContain("brightness");
        AddedChannels added = AddedChannels.to(SANYO_GENERIC, channels);
        assertThat(added.mistakes()).isEmpty();

        Room room = Room.with(added.model()).on();
        SavedReport second =
                finish(room, new Reporter(() -> Instant.EPOCH, "", Map.of(), channels).start(room.control()));
        assertThat(second.row("volume").value()).isEqualTo(report.row("volume").value());
        assertThat(second.channelsIn("CHANNELS WORTH ADDING")).isEmpty();
        assertThat(second.mismatches()).isEmpty();
    }

    /** Sanyo's commands are C and two hexadecimal digits, or CF. Mitsubishi's menu codes set only with data. */
    @Test
    void aGenericThingTriesEveryReadOfTheRecipesAndNothingThatCouldBeACommandOrAPin() {
        List<String> sanyo = bodies(SANYO_GENERIC);
        List<String> mitsubishi = bodies(MITSUBISHI_GENERIC);
        assertThat(sanyo)
                .allMatch(body -> body.matches("CR[0-9]|CR [A-Z0-9-]+"))
                .containsAll(readsOfRecipe("classroom"));
        assertThat(mitsubishi).allMatch(body -> body.matches("v?[A-Z]+")).containsAll(readsOfRecipe("hc"));
        assertThat(Stream.concat(sanyo.stream(), mitsubishi.stream()))
                .noneMatch(body -> body.matches(".*(RST|PIN|PASS|PSLOCK|PJLOCK|SECURITY).*"));
    }

    @Test
    void aCommandOrTheReadOfAPinIsNotAsked() {
        Room room = Room.with(LC_XT4).on();
        for (Request request : List.of(SanyoExpand.read("PINCODE"), SanyoBasic.command("C01"))) {
            assertThat(room.control().ask(request)).isCompletedWithValue(Heard.notAsked(request));
        }
        assertThat(room.runFor(ofSeconds(5)).projector().received()).noneMatch(frame -> frame.matches(".*(PIN|C01).*"));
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

    @Test
    void theFramesAroundAFailureOutlastAnHourOfPolls() {
        Room room = Room.with(LC_X85).on();
        room.cable().loseRequests(frame -> frame.startsWith("C06"));
        room.command("input", "INPUT2").settle().runFor(ofMinutes(60));
        assertThat(report(room).section("FRAMES AROUND"))
                .containsPattern("(?s)sent  C06\n.*note  no answer\n.*note  FAILURE: input INPUT2.*sent ");
    }

    @Test
    void itHoldsNoHostNoPasswordAndNoMarkup() {
        VirtualWorld world = new VirtualWorld();
        SimulatedProjector projector = Simulators.create("eiki-lc-x85", world.clock());
        projector.startOn();
        String port = "tcp://beamer.home.example:10000";
        Cable cable = world.plug(port, projector);
        Map<String, String> typed =
                Map.of("port", port, "password", "4711", "pasword", "9876", "inputs", "A=CF PINCODE 5555:9");
        Viewer viewer =
                Viewer.of(world, "unit", LC_X85, "port", port, "password", "4711", "inputs", typed.get("inputs"));
        world.runFor(ofSeconds(20));
        viewer.control().sendRaw("CF PINCODE 2468");
        world.runFor(ofSeconds(2));
        cable.inject("4711\rWelcome to Beamer at 192.0.2.7\r");
        world.runFor(ofSeconds(5));
        cable.takeAway(TransportException.Kind.UNKNOWN_HOST);
        world.runFor(ofSeconds(10));
        cable.bringBack();
        world.runFor(ofSeconds(15));
        cable.distortReplies(
                reply -> List.of(Piece.now(reply.contains(".") ? "```<b>&lt;|\"BEAMER 4711 fd00::7\r" : reply)));

        Reporter.Run run = new Reporter(world.clock(), "", typed, List.of()).start(viewer.control());
        world.runUntil(run::isDone, ofMinutes(1));
        SavedReport report = textOf(run);

        assertThat(report.text())
                .startsWith("```text\n")
                .endsWith("\n```")
                .contains("tcp://HOST:10000", "Welcome to HOST");
        assertThat(report.text().substring(3, report.text().length() - 3))
                .doesNotContainIgnoringCase(
                        "beamer", "example", "192.", "fd00", "4711", "9876", "5555", "2468", "`", "<", "&");
        assertThat(report.row("temperature").reply()).isEqualTo("```<b>&lt;|\"HOST **** HOST");
    }

    @Test
    void timesAreShownOnlyWhereTheyWereMeasured() {
        assertThat(times(LC_X85, 0, "WARMING_UP@0", "ON@9")).containsExactly("not seen yet", "not seen yet");
        assertThat(times(LC_X85, 0, "STANDBY@0", "WARMING_UP@5", "UNDEF@9", "ON@90"))
                .contains("not seen yet");
        String[] evening = {"STANDBY@0", "WARMING_UP@5", "WARMING_UP@8", "ON@35", "COOLING_DOWN@100", "STANDBY@190"};
        assertThat(times(LC_X85, 0, evening))
                .containsExactly("WARMING_UP for about 30 s", "COOLING_DOWN for about 90 s");
        assertThat(times(LC_X85, 30, evening).get(0)).startsWith("not measured");
        assertThat(times(HC6000, 0, evening)).allMatch(time -> time.startsWith("not measured"));
        assertThat(times(LC_X85, 0, "STANDBY@0", "ON@5").get(0)).isEqualTo("no WARMING_UP was seen");
    }

    /** Each read counts once. */
    private Duration needed(Model model, List<String> frames) {
        return frames.stream()
                .distinct()
                .map(frame -> wasSilent(frame)
                        ? ofMillis(frame.startsWith("00") ? 2400 : 8200)
                        : REPLY.plusMillis(
                                frame.startsWith("CR ")
                                        ? model == LC_XT4 ? 0 : 100
                                        : frame.startsWith("00") ? 400 : 500))
                .reduce(Duration.ZERO, Duration::plus);
    }

    private boolean wasSilent(String frame) {
        return new SavedReport(result.text())
                .rows().stream().anyMatch(row -> row.frame().equals(frame) && row.reply() == null);
    }

    private static List<String> times(Model model, int warmUpTime, String... changes) {
        PowerTimes times = new PowerTimes();
        for (String change : changes) {
            String[] parts = change.split("@");
            Value state = parts[0].equals("UNDEF") ? Value.UNDEFINED : new Value.Text(parts[0]);
            times.seen(state, Instant.ofEpochSecond(Integer.parseInt(parts[1])));
        }
        return List.of(times.start(model, ofSeconds(warmUpTime)), times.cooling(model, Duration.ZERO));
    }

    private static List<String> bodies(Model model) {
        return Read.allOf(model).stream().map(read -> read.request().body()).toList();
    }

    private static List<String> readsOfRecipe(String id) {
        return Recipes.channels(id).stream()
                .flatMap(channel -> Stream.ofNullable(channel.parameters().get("read")))
                .toList();
    }

    private static void answer(Room room, String frame, String reply) {
        room.cable().distortReplies(usual -> List.of(Piece.now(lastSent(room).equals(frame) ? reply + "\r" : usual)));
    }

    private static String lastSent(Room room) {
        List<Cable.Written> written = room.cable().written();
        return written.get(written.size() - 1).bytes().strip();
    }

    private static Reporter reporter() {
        return new Reporter(() -> Instant.EPOCH, "Serial Projector", Map.of(), List.of());
    }

    private SavedReport report(Room room) {
        return finish(room, reporter().start(room.control()));
    }

    private SavedReport finish(Room room, Reporter.Run run) {
        took = room.runUntil(run::isDone, ofMinutes(5));
        return textOf(run);
    }

    private SavedReport textOf(Reporter.Run run) {
        try {
            result = run.await(progress -> {});
            return new SavedReport(result.text());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
