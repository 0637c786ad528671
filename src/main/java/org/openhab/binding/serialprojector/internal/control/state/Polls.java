package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

    private enum Need {
        ROUTINE,
        /** Never read yet, so it goes outside the budget. */
        FIRST,
        /** Somebody is waiting for it, so it also goes while the projector is being operated. */
        DEMANDED,
        /** The last reply needs a second one that agrees. */
        SECOND
    }

    private static final class Entry {
        final Readout readout;
        boolean linked;
        Instant due = Times.LONG_AGO;
        Need need = Need.FIRST;
        boolean evenUnlinked;

        boolean dueWhileOff;
        int failures;
        boolean logged;

        Entry(Readout readout) {
            this.readout = readout;
        }

        boolean isWanted() {
            return linked || evenUnlinked;
        }
    }

    private final Setup setup;
    private final Map<Request, Entry> entries = new LinkedHashMap<>();
    private final double share;
    private final @Nullable Entry input;
    private boolean watchesInput;
    private int silencesWhileOff;
    private Instant budgetAt = Times.LONG_AGO;

    Polls(Setup setup) {
        this.setup = setup;
        Model model = setup.model();
        Stream.concat(model.channels().stream(), model.properties().stream()).forEach(this::add);
        input = entries.get(Objects.requireNonNull(model.input().readout()).request());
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
        watchesInput = setup.model().channels().stream()
                .filter(row -> channels.contains(row.channel()))
                .anyMatch(
                        row -> row instanceof Feature.Press || row instanceof Feature.Setting && row.readout() == null);
    }

    /** Only an input that is read often tells when a switch by remote control may have swallowed a command. */
    void watchInput() {
        watchesInput = true;
    }

    /** @param evenUnlinked whether to read it although nothing shows it */
    void demand(Channel channel, boolean evenUnlinked) {
        Readout readout = setup.model().feature(channel).map(Feature::readout).orElse(null);
        Entry entry = readout == null ? null : entries.get(readout.request());
        if (entry != null) {
            entry.need = Need.DEMANDED;
            entry.evenUnlinked |= evenUnlinked;
            entry.dueWhileOff = entry.readout.whenOff() != Readout.WhenOff.NOT_READ;
        }
    }

    void readAgain(Request request) {
        Entry entry = entries.get(request);
        if (entry != null) {
            entry.need = Need.SECOND;
            entry.evenUnlinked = true;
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
        for (Entry entry : entries.values()) {
            entry.need = entry.failures > 0 ? Need.FIRST : entry.need;
            entry.dueWhileOff = false;
        }
        everythingMayHaveChanged(time, true);
        demand(Channel.INPUT, true);
        for (Feature feature : setup.model().channels()) {
            if (feature instanceof Feature.Reading reading && reading.offWithLamp()) {
                demand(reading.channel(), false);
            }
        }
    }

    /** @param anew whether the lamp has just gone out or a fault has come; else only what is still open is read */
    void statusChangedWhileOff(boolean anew) {
        for (Entry entry : entries.values()) {
            boolean changes = anew && (entry.readout.poll() != Poll.ONCE || entry.need != Need.ROUTINE);
            entry.dueWhileOff = switch (entry.readout.whenOff()) {
                case NOT_READ -> false;
                case FOLLOWED -> true;
                default -> entry.dueWhileOff || changes || entry.failures > 0;
            };
        }
    }

    /** What explains a fault comes first. The temperature is followed while the projector cools or has a fault. */
    @Nullable
    Request nextWhileOff(DecisionTime now, boolean cooling, boolean fault) {
        return entries.values().stream()
                .filter(entry -> entry.isWanted()
                        && (entry.dueWhileOff
                                || (cooling || fault)
                                        && entry.readout.whenOff() == Readout.WhenOff.FOLLOWED
                                        && now.reached(entry.due)
                                || entry.need == Need.SECOND))
                .min(Comparator.comparing((Entry entry) -> entry.need.compareTo(Need.DEMANDED) < 0)
                        .thenComparing(entry -> !fault || entry.readout.whenOff() != Readout.WhenOff.READ_AFTER_FAULT))
                .map(entry -> entry.readout.request())
                .orElse(null);
    }

    /**
     * A projector that is off and leaves these reads unanswered would hold the line for minutes.
     *
     * @return whether the rest in this dialect are now left out
     */
    boolean failedWhileOff(Request request, Answer answer) {
        if (answer.ending() != Answer.Ending.SILENCE
                || !entries.containsKey(request)
                || ++silencesWhileOff < TRIES_WHILE_OFF) {
            return false;
        }
        entries.forEach((other, entry) -> entry.dueWhileOff &= other.dialect() != request.dialect());
        silencesWhileOff = 0;
        return true;
    }

    boolean isAwaited(Request request) {
        Entry entry = entries.get(request);
        return entry != null && entry.need.compareTo(Need.DEMANDED) >= 0;
    }

    /** While it warms up, the remote control cannot switch the input: a good time to learn where it stands. */
    @Nullable
    Request nextWhileWarming(DecisionTime now) {
        return best(now, entry -> entry == input && entry.evenUnlinked);
    }

    /** @param operated whether someone is operating the projector, so that only what is demanded is read */
    @Nullable
    Request nextWhileOn(DecisionTime now, boolean operated) {
        return best(
                now,
                entry -> (entry.isWanted() || entry == input && watchesInput)
                        && (entry.need.compareTo(Need.DEMANDED) >= 0
                                || !operated
                                        && (entry.need == Need.FIRST || now.reached(Times.max(entry.due, budgetAt)))));
    }

    /** The input does not wait for the first sweep, which can take a minute. */
    private @Nullable Request best(DecisionTime now, Predicate<Entry> isDue) {
        List<Entry> due = entries.values().stream().filter(isDue).toList();
        boolean sweeping = due.stream().anyMatch(entry -> entry.need == Need.FIRST);
        return due.stream()
                .max(Comparator.comparing((Entry entry) ->
                                entry == input && sweeping ? Times.max(entry.need, Need.FIRST) : entry.need)
                        .thenComparingDouble(entry -> score(entry, now.instant(), sweeping)))
                .map(entry -> entry.readout.request())
                .orElse(null);
    }

    /** Whether this read counts against the budget. */
    boolean isRoutine(Request request) {
        Entry entry = entries.get(request);
        return entry != null && entry.need == Need.ROUTINE && !entry.dueWhileOff;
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
            silencesWhileOff = 0;
            done(entry, time.plus(entry.readout.poll().period()));
        }
    }

    void failed(Request request, Answer answer) {
        Entry entry = entries.get(request);
        if (entry == null || answer.ending() == Answer.Ending.CUT) {
            return;
        }
        Reply.Refused refusal = answer.refusal();
        if (answer.ending() != Answer.Ending.SILENCE && refusal == null && isAwaited(request) && entry.failures == 0) {
            // A damaged reply, and somebody is waiting.
            entry.failures++;
            return;
        }
        done(entry, answer.ended().plus(Times.doubled(FIRST_RETRY, entry.failures++, RAREST_RETRY)));
        boolean declined = refusal != null
                || entry.readout.whenOff() == Readout.WhenOff.TRIED && answer.ending() == Answer.Ending.SILENCE;
        entry.dueWhileOff &= !declined && entry.failures < TRIES_WHILE_OFF;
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
        entry.need = Need.ROUTINE;
        entry.evenUnlinked = false;
    }

    /** When more is due than the budget allows, what changes often is delayed least, and nothing starves. */
    private static double score(Entry entry, Instant now, boolean sweeping) {
        double period =
                Times.min(entry.readout.poll().period(), Poll.SLOWLY.period()).toSeconds();
        double late = sweeping || entry.need != Need.ROUTINE ? 1 : now.toEpochMilli() - entry.due.toEpochMilli();
        return late / (period * period);
    }
}
