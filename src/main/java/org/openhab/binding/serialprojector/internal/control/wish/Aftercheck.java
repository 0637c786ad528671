package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.PowerTracker;
import org.openhab.binding.serialprojector.internal.control.state.ReadSchedule;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Failure;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * The one check after commands that nothing reads back. The remote control may have switched the input or the power
 * just before, and then they were acknowledged and ignored. So when the keys rest, the status and the input are read.
 * If somebody else has changed either, that is said once.
 */
@NonNullByDefault
final class Aftercheck {
    /** A projector may report its old input for as long as it switches. */
    private static final Duration INPUT_LAG = Duration.ofMillis(5100);

    private static final int MOST_NAMED = 5;

    private record Sent(
            String label,
            Instant time,
            @Nullable Channel shownOn,
            @Nullable SettingWish repeatable) {}

    private final Knowledge known;
    private final PowerTracker power;

    /** By channel for settings, and by label for presses, so that only the last of each is kept. */
    private final Map<Object, Sent> open = new LinkedHashMap<>();

    Aftercheck(Knowledge known) {
        this.known = known;
        power = known.power();
    }

    /**
     * @param shownOn the channel that shows the value sent, if there is one
     * @param repeatable the setting, if it may be sent once more
     */
    void add(String label, Instant time, @Nullable Channel shownOn, @Nullable SettingWish repeatable) {
        open.put(shownOn == null ? label : shownOn, new Sent(label, time, shownOn, repeatable));
    }

    /** A newer value for the channel has come. */
    void forget(Channel channel) {
        open.remove(channel);
    }

    void clear() {
        open.clear();
    }

    void review(DecisionTime now) {
        if (open.isEmpty()) {
            return;
        }
        if (!power.isLit() || known.reach().isOutOfSight()) {
            report(take(sent -> power.isLit() || !power.wasLitSince(sent.time)), "the projector went off, or silent,");
        }
        List<Sent> inDoubt = take(sent -> known.input().switchedByOthersSince(sent.time));
        inDoubt.removeIf(sent -> sendAgain(sent, now));
        report(inDoubt, "somebody switched the input");
        open.values().removeIf(sent -> isChecked(sent, now));
    }

    Stream<String> describe() {
        return open.values().stream().map(sent -> sent.label + ": sent, and being checked");
    }

    /** Demands the reads that are still missing. An input that was never read gives nothing to compare with. */
    private boolean isChecked(Sent sent, DecisionTime now) {
        ReadSchedule reads = known.reads();
        Request input = known.model().inputRead();
        Instant switchShows = sent.time.plus(Times.max(INPUT_LAG, known.setup().inputSwitchTime()));
        if (!reads.keysAreBusy(now)) {
            reads.demand(known.model().power().statusRead(), sent.time);
            if (now.reached(switchShows)) {
                reads.demand(input, switchShows);
            }
        }
        return power.wasLitSince(sent.time) && (!known.input().isKnown() || reads.triedSince(input, switchShows));
    }

    /** Only a setting that affects nothing else, and that no later command can have touched. */
    private boolean sendAgain(Sent sent, DecisionTime now) {
        SettingWish setting = sent.repeatable;
        if (setting == null || !power.isLit() || !known.lastSideEffectAt().isBefore(sent.time)) {
            return false;
        }
        setting.repeat(now.instant());
        return true;
    }

    /** Their channels no longer show a value. */
    private List<Sent> take(Predicate<Sent> which) {
        List<Sent> taken = open.values().stream().filter(which).collect(Collectors.toCollection(ArrayList::new));
        open.values().removeAll(taken);
        taken.stream()
                .flatMap(sent -> Stream.ofNullable(sent.shownOn))
                .forEach(channel -> known.assumed(channel, Value.UNDEFINED));
        return taken;
    }

    private void report(List<Sent> inDoubt, String event) {
        if (!inDoubt.isEmpty()) {
            String names = inDoubt.stream().limit(MOST_NAMED).map(Sent::label).collect(Collectors.joining(", "));
            Sent last = inDoubt.get(inDoubt.size() - 1);
            known.reportFailure(
                    last.label,
                    last.time,
                    Failure.UNSURE,
                    names + (inDoubt.size() > MOST_NAMED ? " and more" : "") + " may have been ignored: " + event
                            + " at about that time");
        }
    }
}
