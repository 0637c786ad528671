package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.protocol.Refusal;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which value to read next, within the share of the line that polls may take. */
@NonNullByDefault
final class Polls {
    private static final Logger LOGGER = LoggerFactory.getLogger(Polls.class);

    // The design allows a quarter; the rest is for second reads.
    private static final double SHARE_WITH_STATUS = 0.23;
    private static final double LEAST_SHARE = 0.04;
    private static final Duration USUAL_INTERVAL = Duration.ofSeconds(5);
    private static final Duration USUAL_REPLY = Duration.ofMillis(30);
    private static final Duration HIGHEST_CHARGE = Duration.ofMillis(1500);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(10);
    private static final Duration RAREST_RETRY = Duration.ofMinutes(30);
    private static final int TRIES_WHILE_OFF = 3;

    private static final class Entry {
        final Readout readout;
        boolean linked;
        Instant due = Times.LONG_AGO;
        /** Read outside the budget: never read yet, or asked for. */
        boolean eager = true;
        /** Read once even when it is not linked. */
        boolean demanded;

        boolean dueWhileOff;
        int failures;
        boolean logged;

        Entry(Readout readout) {
            this.readout = readout;
        }
    }

    private final Setup setup;
    private final Map<Request, Entry> entries = new LinkedHashMap<>();
    private final double share;
    private Instant budgetAt = Times.LONG_AGO;

    Polls(Setup setup) {
        this.setup = setup;
        Model model = setup.model();
        Stream.concat(model.channels().stream(), model.properties().stream()).forEach(this::add);
        link(Set.of());
        double statusCost =
                gapAfter(model.power().statusRead()).plus(USUAL_REPLY).toMillis();
        double interval = Times.max(setup.refreshInterval(), USUAL_INTERVAL).toMillis();
        share = Math.max(LEAST_SHARE, SHARE_WITH_STATUS - statusCost / interval);
    }

    void link(Set<Channel> channels) {
        entries.forEach((request, entry) -> entry.linked = setup.model().readersOf(request).stream()
                .map(Feature::channel)
                .anyMatch(channel -> channel.isProperty() || channels.contains(channel)));
    }

    /** @param evenUnlinked whether to read it although nothing shows it */
    void demand(Channel channel, boolean evenUnlinked) {
        Readout readout = setup.model().feature(channel).map(Feature::readout).orElse(null);
        Entry entry = readout == null ? null : entries.get(readout.request());
        if (entry != null) {
            entry.due = Times.LONG_AGO;
            entry.eager = true;
            entry.demanded |= evenUnlinked;
            entry.dueWhileOff = entry.readout.whenOff() != Readout.WhenOff.KEEP;
        }
    }

    /** @param newMode whether reads that were refused may now work */
    void everythingMayHaveChanged(Instant time, boolean newMode) {
        for (Entry entry : entries.values()) {
            boolean changes = entry.failures == 0 ? entry.readout.poll() != Poll.ONCE : newMode;
            if (changes) {
                entry.due = Times.min(entry.due, time);
                entry.failures = 0;
            }
        }
    }

    void lampCameOn(Instant time) {
        everythingMayHaveChanged(time, true);
        for (Feature feature : setup.model().channels()) {
            if (feature instanceof Feature.Reading reading && reading.offWithLamp()) {
                demand(reading.channel(), false);
            }
        }
    }

    void lampWentOut(boolean fault) {
        for (Entry entry : entries.values()) {
            Readout.WhenOff rule = entry.readout.whenOff();
            entry.dueWhileOff = rule == Readout.WhenOff.READ_ONCE || fault && rule == Readout.WhenOff.READ_AFTER_FAULT;
        }
    }

    @Nullable
    Request nextWhileOff() {
        for (Entry entry : entries.values()) {
            if (entry.dueWhileOff && (entry.linked || entry.demanded)) {
                return entry.readout.request();
            }
        }
        return null;
    }

    @Nullable
    Request nextWhileOn(DecisionTime now) {
        Entry best = null;
        double bestScore = -1;
        Instant next = Times.NEVER;
        for (Entry entry : entries.values()) {
            Instant due = entry.eager ? Times.LONG_AGO : Times.max(entry.due, budgetAt);
            if (!entry.linked && !entry.demanded) {
                continue;
            }
            if (due.isAfter(now.instant())) {
                next = Times.min(next, due);
            } else if (score(entry, now.instant()) > bestScore) {
                best = entry;
                bestScore = score(entry, now.instant());
            }
        }
        if (best == null) {
            now.reached(next);
        }
        return best == null ? null : best.readout.request();
    }

    /** Whether this read counts against the budget. */
    boolean isRoutine(Request request) {
        Entry entry = entries.get(request);
        return entry != null && !entry.eager && !entry.dueWhileOff;
    }

    /** Budget that was not used is kept for a while, so that polls can follow each other right after a status read. */
    void charge(Request request, Answer answer) {
        Duration took = Times.min(Duration.between(answer.sent(), answer.ended()), HIGHEST_CHARGE);
        long pause = (long) (took.plus(gapAfter(request)).toNanos() / share);
        budgetAt = Times.max(budgetAt, answer.sent().minus(USUAL_INTERVAL)).plusNanos(pause);
    }

    void succeeded(Request request, Instant time) {
        Entry entry = entries.get(request);
        if (entry != null) {
            entry.failures = 0;
            entry.dueWhileOff = false;
            done(entry, time.plus(entry.readout.poll().period()));
        }
    }

    void failed(Request request, Answer answer) {
        Entry entry = entries.get(request);
        if (entry == null || answer.ending() == Answer.Ending.CUT) {
            return;
        }
        Reply.Refused refusal = answer.refusal();
        done(entry, answer.ended().plus(Times.doubled(FIRST_RETRY, entry.failures++, RAREST_RETRY)));
        entry.dueWhileOff &= refusal == null && entry.failures < TRIES_WHILE_OFF;
        if (entry.failures == TRIES_WHILE_OFF && !entry.logged) {
            entry.logged = true;
            // Many values exist only on some inputs, which is not worth a line in everyone's log.
            boolean usual = refusal != null && refusal.why() == Refusal.WRONG_MODE;
            String why = refusal == null ? "gives no usable answer" : refusal.explanation();
            Consumer<String> log = usual ? LOGGER::debug : LOGGER::info;
            log.accept(setup.name() + " will be asked for " + request + " less and less often: the projector " + why);
        }
    }

    Duration gapAfter(Request request) {
        return request.dialect().gap(request, request).plus(setup.extraGap());
    }

    private void add(Feature feature) {
        Readout readout = feature.readout();
        if (readout != null && readout.poll() != Poll.WITH_STATUS) {
            entries.merge(
                    readout.request(),
                    new Entry(readout),
                    (one, other) -> one.readout.poll().compareTo(other.readout.poll()) <= 0 ? one : other);
        }
    }

    private static void done(Entry entry, Instant next) {
        entry.due = next;
        entry.eager = false;
        entry.demanded = false;
    }

    /** When more is due than the budget allows, what changes often is delayed least, and nothing starves. */
    private static double score(Entry entry, Instant now) {
        double period =
                Times.min(entry.readout.poll().period(), Poll.SLOWLY.period()).toSeconds();
        if (entry.eager) {
            return Double.MAX_VALUE / period;
        }
        return (now.toEpochMilli() - entry.due.toEpochMilli()) / (period * period);
    }
}
