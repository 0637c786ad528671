package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/** Tells the binding's own input switches from the remote control's, and so which commands no switch can have met. */
@NonNullByDefault
public final class InputWatch {
    /** A projector may report its old input until the switch is over. */
    private static final Duration LONGEST_OWN_SWITCH = Duration.ofSeconds(15);

    private static final int MOST_TRIES = 3;
    private static final Duration AT_ONCE = Duration.ofSeconds(2);
    private static final Duration MARGIN = Duration.ofMillis(100);

    /** @param input null when it is not known which input the command selects */
    private record OwnSwitch(Instant sent, @Nullable Value input) {}

    private final Duration lag;
    /** Those that no read has shown yet, the oldest first. */
    private final List<OwnSwitch> own = new ArrayList<>();
    /** As it came, since two inputs that have no name are still two inputs. */
    private @Nullable String reply;

    private Instant readAt = Times.LONG_AGO;
    private Instant triedAt = Times.LONG_AGO;
    private Instant clearUpTo = Times.LONG_AGO;
    private Instant changedAt = Times.LONG_AGO;
    private Instant ownSwitchAt = Times.LONG_AGO;
    /** Whether a read that was not confirmed showed an input that nobody had asked for. */
    private boolean glimpsed;

    private int triesSinceRead;
    private boolean mayLag = true;
    private Instant remoteSwitchSeenAt = Times.LONG_AGO;

    InputWatch(Timings timings) {
        lag = Times.max(timings.afterInputSwitch(), timings.silentAfterInputSwitch())
                .plus(MARGIN);
    }

    void commandSent(Instant time, @Nullable Value input) {
        forgetOldSwitches(time);
        own.add(new OwnSwitch(time, input));
        ownSwitchAt = time;
    }

    /** A switch of ours may come before the second read does. */
    void glimpse(String data, Value value) {
        glimpsed |= reply != null
                && !data.strip().equals(reply)
                && own.stream().noneMatch(ours -> ours.input == null || value.equals(ours.input));
    }

    /** Then the reads that failed say nothing about the input. */
    void statusWasLost() {
        triesSinceRead = 0;
    }

    /** Once the lamp is out, a later read could tell no more than this one. */
    void asked(Instant time, boolean lit) {
        triedAt = time;
        triesSinceRead++;
        clearUpTo = lit ? clearUpTo : time;
    }

    /** @return whether this is a switch by remote control since the last power ON, and so may still lock out */
    boolean read(String data, Value value, Instant time, Instant powerChanged) {
        boolean changed = reply != null && !data.strip().equals(reply);
        boolean recent = readAt.isAfter(powerChanged);
        OwnSwitch seen = own.stream()
                .filter(ours -> ours.input == null ? changed : value.equals(ours.input))
                .findFirst()
                .orElse(null);
        own.subList(0, own.indexOf(seen) + 1).clear();
        forgetOldSwitches(time);
        clearUpTo = Times.max(Times.max(clearUpTo, time.minus(lag)), seen != null && changed ? seen.sent : clearUpTo);
        mayLag &= seen == null || !changed || time.isAfter(seen.sent.plus(AT_ONCE));
        remoteSwitchSeenAt = changed && (seen == null || glimpsed) ? time : remoteSwitchSeenAt;
        changedAt = changed ? time : changedAt;
        glimpsed = false;
        reply = data.strip();
        readAt = time;
        triesSinceRead = 0;
        return changed && seen == null && recent;
    }

    /** Whether a read now would show where the projector stays. */
    public boolean isSettled(DecisionTime now) {
        return own.stream().noneMatch(ours -> now.within(LONGEST_OWN_SWITCH, ours.sent));
    }

    /** False once it has shown a switch of ours at once. */
    public boolean mayReportOldInput() {
        return mayLag;
    }

    /** False while there is nothing to compare a read with, or the reads keep failing. */
    public boolean isKnown() {
        return reply != null && triesSinceRead < MOST_TRIES;
    }

    public Instant triedAt() {
        return triedAt;
    }

    /** When a read is sure to show a switch that was under way at this time. */
    public Instant showsSwitchOf(Instant time) {
        return time.plus(lag);
    }

    /** Whether any switch that was under way at this time has been seen by now. */
    public boolean hasSeenUpTo(Instant time) {
        return !clearUpTo.isBefore(time);
    }

    public boolean changedSince(Instant time) {
        return !changedAt.isBefore(time);
    }

    /** Whether a switch of ours has followed this time with no read in between, and so hides any other. */
    public boolean isHiddenSince(Instant time) {
        return isKnown() && readAt.isBefore(time) && ownSwitchAt.isAfter(time);
    }

    public boolean sawRemoteSwitchSince(Instant time) {
        return !remoteSwitchSeenAt.isBefore(time);
    }

    private void forgetOldSwitches(Instant time) {
        own.removeIf(old -> time.isAfter(old.sent.plus(LONGEST_OWN_SWITCH)));
    }
}
