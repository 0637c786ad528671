package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** When each linked value is due to be read, within the share of the line that polls may take. */
@NonNullByDefault
final class Polls {

    // The design allows a quarter; the rest is for second reads.
    private static final double SHARE_WITH_STATUS = 0.23;
    private static final double LEAST_SHARE = 0.04;
    private static final Duration USUAL_INTERVAL = Duration.ofSeconds(5);
    private static final Duration USUAL_REPLY = Duration.ofMillis(30);
    private static final Duration HIGHEST_CHARGE = Duration.ofMillis(1500);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(10);
    private static final Duration RAREST_RETRY = Duration.ofMinutes(30);
    private static final Duration NEXT_COMMAND = Duration.ofSeconds(6);
    private static final int TRIES = 3;

    private static final class Entry {
        final Readout readout;
        boolean linked;
        Instant due = Times.LONG_AGO;

        /** It has not been read since it may have changed, so it goes outside the budget. */
        boolean inSweep = true;

        /** Somebody waits for it to change, so it is read as often as the status, and outside the budget too. */
        boolean awaited;

        int failures;

        Entry(Readout readout) {
            this.readout = readout;
        }
    }

    private final Setup setup;
    private final Map<Request, Entry> entries = new LinkedHashMap<>();
    private final double share;
    private int silencesWhileOff;
    private Instant budgetAt = Times.LONG_AGO;
    private Instant sweepGoesOnAt = Times.LONG_AGO;

    Polls(Setup setup) {
        this.setup = setup;
        Model model = setup.model();
        // Where channels share a read, the one that is polled most often sets the pace.
        Stream.concat(model.channels().stream(), model.properties().stream())
                .flatMap(row -> Stream.ofNullable(row.readout()))
                .filter(readout -> readout.poll() != Poll.WITH_STATUS)
                .sorted(Comparator.comparing(Readout::poll))
                .forEach(readout -> entries.putIfAbsent(readout.request(), new Entry(readout)));
        link(Set.of());
        double statusCost =
                gapAfter(model.power().statusRead()).plus(USUAL_REPLY).toMillis();
        double interval = Times.max(setup.refreshInterval(), USUAL_INTERVAL).toMillis();
        share = Math.max(LEAST_SHARE, SHARE_WITH_STATUS - statusCost / interval);
    }

    /** The input is always read: its changes tell of lock-outs that the remote control has caused. */
    void link(Set<Channel> channels) {
        entries.forEach((request, entry) -> entry.linked = setup.model().readersOf(request).stream()
                .map(Feature::channel)
                .anyMatch(channel -> channel.isProperty() || channel == Channel.INPUT || channels.contains(channel)));
    }

    /** The power, the input or a mode has changed, so each value is read once more. */
    void sweep(Instant time) {
        sweepGoesOnAt = time;
        for (Entry entry : entries.values()) {
            if (entry.inSweep || entry.failures > 0 || entry.readout.poll() != Poll.ONCE) {
                entry.inSweep = true;
                entry.due = time;
                entry.failures = 0;
            }
        }
    }

    /** More commands may follow, and should find the line free. Meanwhile a sweep keeps to the budget. */
    void commandSent(Instant time) {
        sweepGoesOnAt = Times.max(sweepGoesOnAt, time.plus(NEXT_COMMAND));
    }

    /** When more is due than the budget allows, what changes often is delayed least, and nothing starves. */
    Optional<Request> next(DecisionTime now, PowerState state, boolean fault) {
        Instant soonest = Times.NEVER;
        Entry best = null;
        for (Entry entry : entries.values()) {
            Instant due = entry.linked && canRead(entry.readout, state) ? dueAt(entry, state, fault) : Times.NEVER;
            soonest = Times.min(soonest, due);
            if (!due.isAfter(now.instant()) && (best == null || score(entry, now) > score(best, now))) {
                best = entry;
            }
        }
        // Once one is due, the line need not wake for each of the others.
        return Optional.ofNullable(now.reached(soonest) ? best : null).map(entry -> entry.readout.request());
    }

    boolean canRead(Request request, PowerState state) {
        return entry(request).map(entry -> canRead(entry.readout, state)).orElse(true);
    }

    boolean isLinked(Request request) {
        return entry(request).filter(entry -> entry.linked).isPresent();
    }

    boolean isSweeping(DecisionTime now) {
        return now.reached(sweepGoesOnAt) && entries.values().stream().anyMatch(entry -> entry.linked && entry.inSweep);
    }

    /** Budget that was not used is kept for a while, so that polls can follow each other right after a status read. */
    void charge(Request request, Answer answer) {
        if (entry(request).filter(entry -> entry.awaited).isPresent()) {
            return;
        }
        Duration took = Times.min(Duration.between(answer.sent(), answer.ended()), HIGHEST_CHARGE);
        long pause = (long) (took.plus(gapAfter(request)).toNanos() / share);
        budgetAt = Times.max(budgetAt, answer.sent().minus(USUAL_INTERVAL)).plusNanos(pause);
    }

    void succeeded(Request request, Instant time) {
        entry(request).ifPresent(entry -> {
            entry.due = time.plus(entry.readout.poll().period());
            entry.inSweep = false;
            entry.failures = 0;
            silencesWhileOff = 0;
        });
    }

    /** Rules dim the lights when the picture comes. Due a little early, the read keeps its place behind the status. */
    void signalRead(boolean missing, Instant time) {
        setup.model().readOf(Channel.SIGNAL).flatMap(this::entry).ifPresent(entry -> {
            entry.awaited = missing;
            if (missing) {
                entry.due =
                        Times.min(entry.due, time.plus(setup.refreshInterval()).minus(USUAL_REPLY));
            }
        });
    }

    /**
     * @param off whether the lamp is out, so that no later poll makes up for a lost reply
     * @return how often it has failed in a row
     */
    int failed(Request request, Answer answer, boolean off) {
        Entry entry = entries.get(request);
        if (entry == null || answer.ending() == Answer.Ending.CUT) {
            return 0;
        }
        entry.due = answer.ended().plus(Times.doubled(FIRST_RETRY, entry.failures++, RAREST_RETRY));
        entry.inSweep &= off && answer.isLost() && entry.failures < TRIES;
        return entry.failures;
    }

    /**
     * A projector that is off and leaves a whole dialect unanswered would hold the line for minutes.
     *
     * @return whether the rest of that dialect is now left out of the sweep
     */
    boolean silentWhileOff(Request request) {
        if (!entries.containsKey(request) || ++silencesWhileOff < TRIES) {
            return false;
        }
        entries.forEach((other, entry) -> entry.inSweep &= other.dialect() != request.dialect());
        silencesWhileOff = 0;
        return true;
    }

    Duration gapAfter(Request request) {
        return request.dialect().gap(request, request).plus(setup.extraGap());
    }

    /** A projector that warms up is asked only for its input, which a waiting scene may need. */
    private boolean canRead(Readout readout, PowerState state) {
        return state.isLit()
                ? state == PowerState.ON
                        || readout.request().equals(setup.model().inputRead())
                : readout.whenOff() != Readout.WhenOff.NOT_READ;
    }

    private Optional<Entry> entry(Request request) {
        return Optional.ofNullable(entries.get(request));
    }

    private Instant dueAt(Entry entry, PowerState state, boolean fault) {
        boolean followed =
                entry.readout.whenOff() == Readout.WhenOff.FOLLOWED && (fault || state == PowerState.COOLING_DOWN);
        if (followed || entry.awaited && state == PowerState.ON) {
            return entry.due;
        }
        Instant inBudget = state == PowerState.ON ? budgetAt : Times.NEVER;
        return Times.max(entry.due, entry.inSweep ? Times.min(inBudget, sweepGoesOnAt) : inBudget);
    }

    private static double score(Entry entry, DecisionTime now) {
        double period =
                Times.min(entry.readout.poll().period(), Poll.SLOWLY.period()).toSeconds();
        return (now.instant().toEpochMilli() - entry.due.toEpochMilli()) / (entry.awaited ? 1 : period * period);
    }
}
