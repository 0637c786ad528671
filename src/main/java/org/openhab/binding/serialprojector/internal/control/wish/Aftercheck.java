package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.InputWatch;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.PowerTracker;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * Commands that have gone out and that nothing reads back. The remote control may have switched the input or the power
 * just before, unseen, and then they were acknowledged and ignored. So each is kept until the status and the input have
 * been looked at. One in doubt is sent again if it is a setting, and reported otherwise.
 */
@NonNullByDefault
final class Aftercheck {
    private static final String UNCHECKED = "the projector could not be asked afterwards whether it was ready";
    private static final Duration GIVE_UP = Duration.ofSeconds(60);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);
    /** A channel may be showing a wrong value, so a setting's check waits no longer for the keys to rest. */
    private static final Duration LONGEST_FOR_A_SETTING = Duration.ofSeconds(10);

    interface Repeat {
        Repeat NEVER = (now, checked) -> false;

        /**
         * Puts a setting back in the queue, and says whether that was possible.
         *
         * @param checked whether the repeat needs a check of its own
         */
        boolean queue(Instant now, boolean checked);
    }

    /**
     * Repeats of one press are one entry.
     *
     * @param row null for a press
     * @param inputCounts whether the input could be read when it went out
     */
    private record Sent(
            String label,
            Instant first,
            Instant last,
            @Nullable Feature row,
            Repeat repeat,
            boolean inputCounts) {}

    private final Knowledge known;
    private final PowerTracker power;
    private final InputWatch input;
    private final Map<Object, Sent> open = new LinkedHashMap<>();

    Aftercheck(Knowledge known) {
        this.known = known;
        power = known.power();
        input = known.input();
    }

    void pressed(String label, Instant time) {
        Sent before = open.get(label);
        open.put(
                label,
                new Sent(label, before == null ? time : before.first, time, null, Repeat.NEVER, input.isKnown()));
        known.unconfirmedCommandSent();
    }

    /** It takes the place of an earlier value for the channel. */
    void set(String label, Instant time, Feature row, Repeat repeat) {
        open.put(row.channel(), new Sent(label, time, time, row, repeat, input.isKnown()));
        known.unconfirmedCommandSent();
    }

    void review(DecisionTime now) {
        open.values().removeIf(command -> isSettled(command, now));
    }

    /** The status and the input once, and the input again when a switch that it hid must be over. */
    Optional<Request> nextLook(DecisionTime now) {
        return latest().flatMap(
                        sent -> lookSince(sent, sent).or(() -> lookAgain(sent, input.showsSwitchOf(sent), now)));
    }

    /** A look that does not wait for the keys to rest. */
    Optional<Request> overdueLook(DecisionTime now) {
        return open.values().stream()
                .filter(command -> command.row != null && known.gate().answers())
                .flatMap(command -> lookAgain(command.last, command.last.plus(LONGEST_FOR_A_SETTING), now).stream())
                .findFirst();
    }

    /**
     * A switch of our own would wipe out the traces of one by remote control, so a last look goes before it.
     *
     * @param unreadableSince when the wish arrived, if nothing reads its own command back
     */
    Optional<Request> lookBefore(boolean statusToo, Optional<Instant> unreadableSince) {
        return Stream.concat(latest().stream(), unreadableSince.stream())
                .max(Comparator.naturalOrder())
                .filter(since -> known.gate().answers())
                .flatMap(since -> lookSince(
                        statusToo ? since : Times.LONG_AGO,
                        Times.max(since, known.gate().lockOutEnd())));
    }

    Stream<String> describe() {
        return open.values().stream().map(command -> command.label + ": sent, and being checked");
    }

    void clear() {
        open.clear();
    }

    private boolean isSettled(Sent command, DecisionTime now) {
        Feature row = command.row;
        Instant unseenEnd = known.gate().unseenLockOutEnd();
        boolean inputIsOpen = command.inputCounts && !input.hasSeenUpTo(command.last);
        if (input.sawRemoteSwitchSince(command.first)) {
            doubt(
                    command,
                    now,
                    true,
                    "the input changed at about that time, and a projector takes nothing while it switches");
        } else if (row != null && row.channel() == Channel.INPUT) {
            // It was found selected, so only a switch that the read did not show yet can have undone it.
            return !inputIsOpen || !input.isKnown() || !now.within(GIVE_UP, command.last);
        } else if (row != null
                && row.effect().locksOut()
                && input.mayReportOldInput()
                && input.changedSince(command.last)) {
            doubt(command, now, false, "the remote control may have selected the same input just before");
        } else if (power.readSince(command.last)
                ? !power.wasLitSince(command.last)
                : known.gate().isOffline()) {
            doubt(command, now, !power.wasSwitchedOff(), "the projector went off, or silent, at about that time");
        } else if (input.isHiddenSince(command.last)) {
            doubt(command, now, false, UNCHECKED);
        } else if (inputIsOpen && !input.isKnown()) {
            report(command, false, UNCHECKED);
        } else if (command.first.isBefore(unseenEnd)) {
            // A setting is sent again once that is safe. For a press, only the end of its run is waited for.
            if (!now.reached(row == null ? command.last.plus(BETWEEN_LOOKS) : unseenEnd)) {
                return false;
            }
            if (!power.isLit() || !command.repeat.queue(now.instant(), inputIsOpen)) {
                report(
                        command,
                        false,
                        "it went out right after connecting, when the projector may have been starting or switching");
            }
        } else if (!power.readSince(command.last) || inputIsOpen) {
            if (now.within(GIVE_UP, known.reads().lastCommandAt())) {
                return false;
            }
            report(command, false, UNCHECKED);
        }
        return true;
    }

    /** @param likely whether something speaks for it */
    private void doubt(Sent command, DecisionTime now, boolean likely, String reason) {
        if (!power.isLit() || !command.repeat.queue(now.instant(), true)) {
            report(command, likely, reason);
        } else if (likely) {
            forgetValue(command.row);
        }
    }

    private void report(Sent command, boolean likely, String reason) {
        known.mayHaveBeenIgnored(command.label + " may have been ignored: " + reason, likely);
        forgetValue(command.row);
    }

    private void forgetValue(@Nullable Feature row) {
        if (row != null && row.channel() != Channel.INPUT) {
            known.assumed(row.channel(), Value.UNDEFINED);
        }
    }

    private Optional<Request> lookSince(Instant status, Instant inputSince) {
        if (!power.readSince(status)) {
            return Optional.of(known.model().power().statusRead());
        }
        return inputRead().filter(read -> input.triedAt().isBefore(inputSince));
    }

    private Optional<Request> lookAgain(Instant sent, Instant notBefore, DecisionTime now) {
        Instant due = Times.max(
                Times.max(notBefore, input.showsSwitchOf(sent)), input.triedAt().plus(BETWEEN_LOOKS));
        return inputRead().filter(read -> !input.hasSeenUpTo(sent) && now.reached(due));
    }

    private Optional<Instant> latest() {
        return open.values().stream().map(Sent::last).max(Comparator.naturalOrder());
    }

    private Optional<Request> inputRead() {
        return Optional.ofNullable(known.model().input().readout())
                .map(Readout::request)
                .filter(read -> input.isKnown());
    }
}
