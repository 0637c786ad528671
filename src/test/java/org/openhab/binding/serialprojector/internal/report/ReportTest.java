package org.openhab.binding.serialprojector.internal.report;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.model.table.Models.MITSUBISHI_GENERIC;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.protocol.SanyoExpand;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.openhab.binding.serialprojector.internal.testing.Cable;
import org.openhab.binding.serialprojector.internal.testing.Cable.Piece;
import org.openhab.binding.serialprojector.internal.testing.Room;
import org.openhab.binding.serialprojector.internal.testing.Viewer;
import org.openhab.binding.serialprojector.internal.testing.VirtualWorld;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/** Reports on simulated projectors, through the real control code, in virtual time. */
class ReportTest extends ReportBench {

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
        assertThat(report.mismatches()).isEmpty();
        assertThat(result.allWell()).as(report.summary()).isTrue();
    }

    @Test
    void aChannelIsNotSaidToWorkRightAfterACommandOnItFailed() {
        Room room = Room.with(LC_X85).on();
        Reporter reporter = new Reporter(room.world().clock(), "", thing(Map.of()));
        reporter.failed(LC_X85, "input INPUT2");
        assertThat(finish(room, reporter.start(room.control())).summary())
                .contains("A command failed in the last hour: input.")
                .doesNotContainPattern("Works:.*input");

        room.runFor(ofMinutes(61));
        assertThat(finish(room, reporter.start(room.control())).summary()).containsPattern("Works:.*input");
    }

    @Test
    void aRefusalAndASilenceAreToldApartAndCostTheThingNothing() {
        Room room = Room.with(LC_X85).on();
        answer(room, "CR4", "?");
        room.cable().loseRequests(frame -> frame.startsWith("CR3"));
        assertThat(report(room).summary())
                .contains("No reply: lamp-hours", "does not know this command or value (reply ?): mounting");
        assertThat(room.statuses()).containsExactly(Status.Kind.ONLINE);
        assertThat(room.errors()).isEmpty();
    }

    @Test
    void aCommandSetThatNeverAnswersIsGivenUp() {
        Room room = Room.with(SANYO_GENERIC).on();
        room.cable().loseRequests(frame -> frame.startsWith("CR "));
        assertThat(room.framesDuring(() -> report(room)).stream().distinct())
                .filteredOn(frame -> frame.startsWith("CR "))
                .hasSize(3);
    }

    @Test
    void aUnitThatIgnoresSomeReadsInARowIsStillAskedTheRest() {
        Room room = Room.with(HC6000).on();
        room.cable().loseRequests(frame -> frame.matches("00(SH.*|QQ)\r"));
        SavedReport report = report(room);
        assertThat(report.row("brightness").value()).isEqualTo("silent");
        assertThat(report.row("language").value()).isEqualTo("ENGLISH");
    }

    @Test
    void aDeadProjectorIsGivenUp() {
        Room room = Room.with(LC_XT4);
        room.projector().unplug();
        SavedReport report = report(room.start());
        assertThat(report.summary()).contains("0 of ", "Offline: ");
        assertThat(report.row("language").value()).isEqualTo("not asked");
    }

    @Test
    void itEndsWhenThePortGoesOrTheThingIsStopped() {
        Room gone = Room.with(HC6000).on();
        Reporter.Run run = reporter().start(gone.control());
        gone.runFor(ofSeconds(3)).cable().takeAway(TransportException.Kind.CONNECTION_REFUSED);
        assertThat(finish(gone, run).row("shutter-top").value()).isEqualTo("not asked");

        Room stopped = Room.with(HC6000).on();
        run = reporter().start(stopped.control());
        stopped.runFor(ofSeconds(3)).control().close();
        assertThat(run.isDone()).isTrue();
    }

    @Test
    void missingLampHoursAreNotPutDownToTheInput() {
        Room room = Room.with(HC6000);
        answer(room, "00vLE", "00vLE");

        assertThat(report(room.on()).summary()).contains("The projector gives no value: lamp-hours.");
        assertThat(result.allWell()).isFalse();
        assertThat(room.runFor(ofSeconds(60)).failingReads())
                .containsExactly("No value for lamp-hours: the projector refuses vLE with 00vLE.");
    }

    @Test
    void aCommandAndTheStatusPass() {
        Room room = Room.with(HC6000).on();
        Reporter.Run run = reporter().start(room.control());
        room.runFor(ofSeconds(3)).command("brightness", 5);
        assertThat(room.runUntil(room::isSettled, ofSeconds(2))).isPositive();
        room.projector().remotePower(false);
        room.runUntil(() -> "OFF".equals(room.state("power")), ofSeconds(13));

        assertThat(room.outcomes()).containsExactly(Outcome.Kind.CONFIRMED);
        assertThat(finish(room, run).row("language").value()).isEqualTo("needs the lamp on");
    }

    @Test
    void inStandbyItSaysWhatNeedsTheLampAndDoesNotWaitForIt() {
        SavedReport report = report(Room.with(HC6000).inStandby());
        assertThat(report.row("brightness").value()).isEqualTo("needs the lamp on");
        assertThat(report.summary())
                .containsPattern("No value while the lamp is off: .*brightness")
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
    void anInputWithNoNameShowsItsReplyUntilItHasAnEntry() {
        Room room = Room.with(LC_X85).on();
        answer(room, "CR1", "7");
        SavedReport report = report(room);
        assertThat(report.row("input")).extracting("reply", "value").containsExactly("7", "UNDEF");
        assertThat(result.allWell()).isFalse();

        Room mended = Room.with(LC_X85).parameter("inputs", "INPUT2=:7").on();
        answer(mended, "CR1", "7");
        Reporter reporter = new Reporter(() -> Instant.EPOCH, "", thing(Map.of("inputs", "INPUT2=:7")));
        report = finish(mended, reporter.start(mended.control()));
        assertThat(report.row("input").value()).isEqualTo("INPUT2");
        assertThat(report.mismatches()).isEmpty();
    }

    @Test
    void aReplyThatNoDecoderTakesIsShownAsItCame() {
        Room room = Room.with(SANYO_GENERIC).on();
        answer(room, "CR3", " many  hours");
        SavedReport report = report(room);
        assertThat(report.row("lamp-hours"))
                .extracting("reply", "value")
                .containsExactly(" many  hours", "not understood");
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

    /** Sanyo's commands are C and two hexadecimal digits, or CF. Mitsubishi's menu codes set only with data. */
    @Test
    void aGenericThingAsksNothingThatCouldBeACommandOrAPin() {
        assertThat(bodies(SANYO_GENERIC)).allMatch(body -> body.matches("CR[0-9]|CR [A-Z0-9-]+"));
        assertThat(bodies(MITSUBISHI_GENERIC)).allMatch(body -> body.matches("v?[A-Z]+"));
        assertThat(Stream.concat(bodies(SANYO_GENERIC).stream(), bodies(MITSUBISHI_GENERIC).stream()))
                .noneMatch(body -> body.matches(".*(RST|PIN|PASS|PSLOCK|PJLOCK|SECURITY).*"));
    }

    @Test
    void aGenericThingGetsItsNameOneLineOfRefusalsAndABlockToPaste() {
        Room room = Room.with(SANYO_GENERIC).on();
        answer(room, "CR MODELNM", "000 PLC-XU116");
        SavedReport report = report(room);

        assertThat(report.section("OTHER READS").lines())
                .contains("CR MODELNM gives \"000 PLC-XU116\"", "CR VOLUME gives \"000 032\"")
                .filteredOn(line -> line.contains("refused"))
                .singleElement(STRING)
                .contains("CR VMUTE", "CR IMAGE");
        assertThat(report.summary()).contains("3 of 4 reads work", "until you have added your inputs: input");
        String channels = result.proposal().substring(result.proposal().indexOf("Channels:"));
        assertThat(result.text()).endsWith(channels).contains("Type number : volume");
    }

    /** The ids are those that discovery gives, and one that an owner chose. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /dev/ttyUSB0               | ttyUSB0                     | /dev/ttyUSB0             | ttyUSB0
            tcp://beamer.example:4001  | hall                        | tcp://YOUR_HOST:4001     | hall
            192.0.2.7:4001             | tcp-192-0-2-7-4001          | tcp://YOUR_HOST:4001     | YOUR_THING_ID
            rfc2217://[fd00::7]:4001   | rfc2217-fd00-7-4001-a2      | rfc2217://YOUR_HOST:4001 | YOUR_THING_ID
            """)
    void theBlockThatFollowsAReportNamesNoHost(String port, String id, String shownPort, String shownId) {
        VirtualWorld world = new VirtualWorld();
        SimulatedProjector projector = Simulators.create("sanyo-generic", world.clock());
        projector.startOn();
        world.plug(port.contains("/") ? port : "tcp://" + port, projector);
        Viewer viewer = Viewer.of(world, "unit", SANYO_GENERIC, "port", port);
        String type = "serialprojector:sanyo-generic:";
        ThingConfig thing = new ThingConfig(
                type + id, "Hall at " + port.toUpperCase(Locale.ROOT), port, Map.of("port", port), List.of());

        Reporter.Run run = new Reporter(world.clock(), "", thing).start(viewer.control());
        world.runUntil(run::isDone, ofMinutes(2));
        textOf(run);

        assertThat(result.text())
                .contains("Thing " + type + shownId + " ", "port=\"" + shownPort)
                .doesNotContainIgnoringCase("beamer", "192.0", "192-0", "fd00");
        assertThat(result.text().contains("in place of YOUR_HOST")).isEqualTo(shownPort.contains("YOUR_HOST"));
        assertThat(result.proposal()).contains(type + id, port).doesNotContain("YOUR_");
    }

    @Test
    void inStandbyThereIsNoBlockSinceRefusalsThenProveNothing() {
        assertThat(report(Room.with(MITSUBISHI_GENERIC).inStandby()).summary()).contains("again with the lamp on");
        assertThat(result.proposal()).isEmpty();
    }

    @Test
    void aCommandOrTheReadOfAPinIsNotAsked() {
        Room room = Room.with(LC_XT4).on();
        for (Request request : List.of(SanyoExpand.read("PINCODE"), SanyoBasic.command("C01"))) {
            assertThatIllegalArgumentException().isThrownBy(() -> room.control().ask(request, data -> true));
        }
        assertThat(room.runFor(ofSeconds(5)).projector().received()).noneMatch(frame -> frame.matches(".*(PIN|C01).*"));
    }

    @Test
    void theFramesAroundAFailureOutlastAnHourOfPolls() {
        Room room = Room.with(LC_X85).on();
        room.cable().loseRequests(frame -> frame.startsWith("C06"));
        room.command("input", "INPUT2").settle().runFor(ofMinutes(60));
        assertThat(report(room).section("FRAMES AROUND"))
                .containsPattern("(?s)sent +C06\n.*note +no answer\n.*note +FAILURE: input INPUT2");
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

        Reporter.Run run = new Reporter(world.clock(), "", thing(typed)).start(viewer.control());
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
    void itTakesTurnsWithCommandsThatWait() {
        Room silent = Room.with(LC_X85).inStandby();
        silent.projector().unplug();
        Room keys = Room.with(LC_X85).inStandby();
        IntStream.range(0, 100).forEach(n -> keys.world().after(ofSeconds(3L * n), () -> keys.command("key", "MENU")));

        report(silent.command("power", "ON"));
        assertThat(took).isLessThan(ofSeconds(100));
        report(keys);
        assertThat(took).isLessThan(ofSeconds(20));
    }
}
