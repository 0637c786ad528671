package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.InputWatch;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.PowerTracker;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Value;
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

    /**
     * Repeats of one press are one entry.
     *
     * @param channel null for a press
     * @param again puts a setting back in the queue, and says whether that was possible
     */
    private record Sent(
            String label,
            Instant first,
            Instant last,
            @Nullable Channel channel,
            Predicate<Instant> again) {}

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
        add(label, new Sent(label, before == null ? time : before.first, time, null, now -> false));
    }

    /** It takes the place of an earlier value for the channel. */
    void set(String label, Instant time, Channel channel, Predicate<Instant> again) {
        add(channel, new Sent(label, time, time, channel, again));
    }

    private void add(Object key, Sent command) {
        open.put(key, command);
        known.unconfirmedCommandSent();
    }

    void review(DecisionTime now) {
        if (!open.isEmpty()) {
            open.values().removeIf(command -> isSettled(command, now));
        }
    }

    /** The status and the input once, and the input again when a switch that it hid must be over. */
    Optional<Request> nextLook(DecisionTime now) {
        return latest().flatMap(sent -> lookSince(sent, sent).or(() -> {
            Instant again = Times.max(input.showsSwitchOf(sent), input.triedAt().plus(BETWEEN_LOOKS));
            return !input.hasSeenUpTo(sent) && now.reached(again) ? Optional.of(inputRead()) : Optional.empty();
        }));
    }

    /** A switch of our own would wipe out the traces of one by remote control, so a last look goes before it. */
    Optional<Request> lookBefore(boolean powerOff) {
        return latest().filter(sent -> known.gate().answers())
                .flatMap(sent -> lookSince(
                        powerOff ? sent : Times.LONG_AGO,
                        Times.max(sent, known.gate().lockOutEnd())));
    }

    Stream<String> describe() {
        return open.values().stream().map(command -> command.label + ": sent, and being checked");
    }

    void clear() {
        open.clear();
    }

    private boolean isSettled(Sent command, DecisionTime now) {
        Instant unseenEnd = known.gate().unseenLockOutEnd();
        if (input.sawRemoteSwitchSince(command.first)) {
            doubt(
                    command,
                    now,
                    true,
                    "the input changed at about that time, and a projector takes nothing while it switches");
        } else if (command.channel == Channel.INPUT) {
            // It was found selected, so only a switch that the read did not show yet can have undone it.
            return input.hasSeenUpTo(command.last) || !now.within(GIVE_UP, command.last);
        } else if (!power.wasLitSince(command.last) && power.readSince(command.last)) {
            doubt(command, now, !power.wasSwitchedOff(), "the projector went off at about that time");
        } else if (input.isHiddenSince(command.last)) {
            doubt(command, now, false, UNCHECKED);
        } else if (command.first.isBefore(unseenEnd)) {
            // A setting is sent again once that is safe. For a press, only the end of its run is waited for.
            if (!now.reached(command.channel == null ? command.last.plus(BETWEEN_LOOKS) : unseenEnd)) {
                return false;
            }
            doubt(
                    command,
                    now,
                    false,
                    "it went out right after connecting, when the projector may have been starting or switching");
        } else if (!power.readSince(command.last) || !input.hasSeenUpTo(command.last)) {
            if (now.within(GIVE_UP, known.reads().lastCommandAt())) {
                return false;
            }
            report(command, false, UNCHECKED);
        }
        return true;
    }

    private void doubt(Sent command, DecisionTime now, boolean likely, String reason) {
        if (!power.isLit() || !command.again.test(now.instant())) {
            report(command, likely, reason);
        } else if (likely) {
            forgetValue(command);
        }
    }

    private void report(Sent command, boolean likely, String reason) {
        known.mayHaveBeenIgnored(command.label + " may have been ignored: " + reason, likely);
        forgetValue(command);
    }

    private void forgetValue(Sent command) {
        if (command.channel != null && command.channel != Channel.INPUT) {
            known.assumed(command.channel, Value.UNDEFINED);
        }
    }

    private Optional<Request> lookSince(Instant status, Instant inputSince) {
        if (!power.readSince(status)) {
            return Optional.of(known.model().power().statusRead());
        }
        return input.isKnown() && input.triedAt().isBefore(inputSince) ? Optional.of(inputRead()) : Optional.empty();
    }

    private Optional<Instant> latest() {
        return open.values().stream().map(Sent::last).max(Comparator.naturalOrder());
    }

    private Request inputRead() {
        return Objects.requireNonNull(known.model().input().readout()).request();
    }
}
