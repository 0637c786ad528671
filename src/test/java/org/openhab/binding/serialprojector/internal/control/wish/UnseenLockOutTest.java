package org.openhab.binding.serialprojector.internal.control.wish;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.control.Outcome.Kind.CONFIRMED;
import static org.openhab.binding.serialprojector.internal.control.Outcome.Kind.SENT;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.testing.Scenes.EVERY_MODEL;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.control.Report;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.testing.Room;
import org.openhab.binding.serialprojector.internal.testing.Scenes;

/** Commands that nothing reads back, and that meet a lock-out which the binding has not seen. */
class UnseenLockOutTest {
    static Stream<Arguments> everyModelReportingItsNewOrItsOldInput() {
        return Room.models().stream()
                .flatMap(model -> Stream.of(Arguments.of(model, false), Arguments.of(model, true)));
    }

    @ParameterizedTest
    @MethodSource("everyModelReportingItsNewOrItsOldInput")
    void aSettingAfterAnInputSwitchByRemoteControlLands(Model model, boolean lags) {
        for (int delay = 0; delay < 6000; delay += 700) {
            Room room = Room.with(model).on().runFor(ofMillis(3 * delay));
            room.link(Scenes.settingChannel(model));
            room.projector().reportsOldInputWhileSwitching(lags);
            room.projector().remoteInput(3);

            Scenes.set(room.runFor(ofMillis(delay)), model).runFor(ofSeconds(20));

            assertThat(Scenes.isSet(room, model)).as("%d ms later", delay).isTrue();
            assertThat(room.state(Scenes.settingChannel(model))).isEqualTo(Scenes.settingValue(model));
            assertThat(room.errors()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("everyModelReportingItsNewOrItsOldInput")
    void aPressAfterAnInputSwitchByRemoteControlIsReportedAndNotRepeated(Model model, boolean lags) {
        Room room = quiet(model);
        room.projector().reportsOldInputWhileSwitching(lags);
        room.projector().remoteInput(3);

        assertThat(room.command("key", "MENU").runUntil(room::isSettled, ofSeconds(1)))
                .isLessThan(ofMillis(550));

        assertThat(room.runFor(ofSeconds(20)).errors())
                .singleElement()
                .asString()
                .startsWith("key MENU may have been ignored: the input changed");
        assertThat(room.projector().ignored()).hasSize(1);
        assertThat(room.projector().executed()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(EVERY_MODEL)
    void aPressAfterASwitchOffByRemoteControlIsReported(Model model) {
        Room room = quiet(model);
        room.projector().remotePower(false);

        assertThat(room.command("key", "MENU").runFor(ofSeconds(5)).errors())
                .containsExactly(
                        "key MENU may have been ignored: the projector went off, or silent, at about that time");
    }

    @ParameterizedTest
    @MethodSource(EVERY_MODEL)
    void aSwitchOfOurOwnDoesNotHideOneByRemoteControl(Model model) {
        for (String own : List.of("input-number 2", "power OFF")) {
            Room room = quiet(model);
            room.projector().remoteInput(3);
            room.command("key", "MENU").settle().command(own.split(" ")[0], own.split(" ")[1]);

            assertThat(room.runFor(ofSeconds(30)).errors())
                    .singleElement()
                    .asString()
                    .startsWith("key MENU may have been ignored");
            assertThat(room.outcomes()).containsExactly(SENT, CONFIRMED);
        }
    }

    @ParameterizedTest
    @MethodSource("everyModelReportingItsNewOrItsOldInput")
    void nothingIsReportedWhenNothingWasInTheWay(Model model, boolean lags) {
        Room room = Room.with(model).on();
        room.link("key");
        room.projector().reportsOldInputWhileSwitching(lags);
        room.projector().remoteInput(4);
        room.runFor(ofMinutes(1))
                .command("key", "MENU")
                .settle()
                .command("input-number", 2)
                .command("key", "DOWN");
        room.settle()
                .command("input-number", 3)
                .settle()
                .command("key", "UP")
                .settle()
                .command("power", "OFF");

        assertThat(room.runFor(ofMinutes(3)).errors()).isEmpty();
        assertThat(room.projector().executed()).hasSize(6);
        assertThat(room.control().report().waiting()).isEmpty();
    }

    @Test
    void aSourceThatWasIgnoredIsSentAgainAndTheChosenInputStillHasTheLastWord() {
        Room room = quiet(LC_X85);
        room.projector().remoteInput(4);
        room.command("input-2-source", "RGB")
                .runFor(ofMillis(600))
                .command("input", "INPUT3")
                .runFor(ofSeconds(40));

        assertThat(room.projector().executed()).containsExactly("C25", "C07");
        assertThat(room.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSourceIsNotLostWhenTheRemoteControlHasJustSelectedItsInput(boolean lags) {
        Room room = quiet(LC_X85);
        room.projector().reportsOldInputWhileSwitching(lags);
        room.projector().remoteInput(2);

        assertThat(room.command("input-2-source", "RGB")
                        .runFor(ofSeconds(40))
                        .projector()
                        .executed())
                .containsExactly("C25");
        assertThat(room.errors()).isEmpty();
    }

    @Test
    void anInputThatTheProjectorStillReportsWhileLeavingItIsSelectedAgain() {
        Room room = quiet(LC_X85);
        room.projector().reportsOldInputWhileSwitching(true);
        room.projector().remoteInput(3);

        assertThat(room.command("input", "INPUT1")
                        .runFor(ofSeconds(20))
                        .projector()
                        .input())
                .isEqualTo(1);
    }

    @Test
    void anInputThatCanNoLongerBeReadIsSoonGivenUpOn() {
        Room room = quiet(LC_X85);
        room.projector().lacks("CR1");

        assertThat(room.framesDuring(() -> room.command("key", "MENU").runFor(ofSeconds(10))))
                .filteredOn("CR1"::equals)
                .hasSize(3);
        assertThat(room.command("key", "DOWN").runFor(ofSeconds(10)).errors())
                .singleElement()
                .asString()
                .startsWith("key MENU may have been ignored: the projector could not be asked");
        assertThat(room.control().report().waiting()).isEmpty();
    }

    @Test
    void aSettingsCheckDoesNotWaitForTheEndOfALongWalkThroughAMenu() {
        Room room = quiet(LC_X85);
        room.projector().remoteInput(2);
        room.command("video-mute", "ON");
        IntStream.range(0, 20).forEach(press -> room.runFor(ofSeconds(1)).command("key", "DOWN"));

        assertThat(room.projector().value("VMUTE")).isEqualTo("ON");
    }

    @Test
    void aSettingInDoubtIsUndefinedUntilItHasGoneOutAgain() {
        Room room = quiet(LC_X85);
        room.projector().remoteInput(2);

        assertThat(room.command("video-mute", "ON").runFor(ofSeconds(10)).shown("video-mute"))
                .containsExactly("ON", "UNDEF", "ON");
    }

    @Test
    void aSettingThatWasReplacedIsNotSentAgain() {
        Room room = quiet(LC_X85);
        room.projector().remoteInput(2);
        room.command("freeze", "ON").settle().command("freeze", "OFF").runFor(ofSeconds(30));

        assertThat(room.projector().executed()).containsExactly("C44");
    }

    @Test
    void aSettingRightAfterConnectingGoesOutAtOnceAndAgainWhenThatIsSafe() {
        Room room = justStarted().command("video-mute", "ON").runFor(ofSeconds(2));
        assertThat(room.projector().ignored()).containsExactly("C0D");

        assertThat(room.runFor(ofSeconds(7)).projector().value("VMUTE")).isEqualTo("ON");
        assertThat(room.runFor(ofSeconds(30)).errors()).isEmpty();
        assertThat(room.projector().executed()).containsExactly("C0D");
    }

    @Test
    void aPressRightAfterConnectingIsReportedOnceButIsNoFailure() {
        Room room = justStarted();
        room.control().press("zoom", "IN", 10);

        assertThat(room.runFor(ofSeconds(30)).errors())
                .singleElement()
                .asString()
                .startsWith("zoom IN x10 may have been ignored: it went out right after connecting");
        assertThat(room.control().report().counts()).containsEntry(Report.Count.FAILED_WISHES, 0L);
    }

    @Test
    void aPressThatCouldNotBeCheckedIsReported() {
        Room room = quiet(LC_X85).command("key", "MENU").settle();
        room.projector().unplug();

        assertThat(room.runFor(ofMinutes(2)).errors())
                .singleElement()
                .asString()
                .contains("went off, or silent");
        assertThat(room.control().report().counts()).containsEntry(Report.Count.FAILED_WISHES, 1L);
    }

    @Test
    void theX85TakesArrowKeysInItsCountdownOnceTheLensHasMoved() {
        Room room = Room.with(LC_X85).inStandby().command("power", "ON").runFor(ofSeconds(9));
        room.command("focus", "FAR").command("key", "UP").command("key", "LEFT").command("key", "ENTER");

        assertThat(room.runFor(ofSeconds(4)).projector().executed()).containsExactly("C00", "C4B", "C3C", "C3B");
        assertThat(room.runFor(ofMinutes(1)).projector().ignored()).isEmpty();
    }

    @Test
    void arrowKeysAloneWaitForTheEndOfTheCountdown() {
        Room room = Room.with(LC_X85).inStandby().command("power", "ON").runFor(ofSeconds(14));

        assertThat(room.command("key", "UP").settle().projector().executed()).containsExactly("C00", "C3C");
    }

    /** The line is free, and the next poll is some way off. */
    private static Room quiet(Model model) {
        Room room = Room.with(model).on();
        room.link("key");
        room.runFor(ofMinutes(1));
        int frames = room.cable().written().size();
        room.runUntil(() -> room.cable().written().size() > frames, ofSeconds(6));
        return room.runFor(ofMillis(1100));
    }

    /** With the countdown display off, its status does not tell that it is still starting. */
    private static Room justStarted() {
        Room room = Room.with(LC_X85);
        room.eiki().countdownDisplay(false);
        room.projector().remotePower(true);
        return room.start();
    }
}
