package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Problem;
import org.openhab.binding.serialprojector.internal.control.Report;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All that is known of one projector. Every change comes in here, as an event. Questions go to {@link Gate},
 * {@link PowerTracker}, {@link InputWatch} and {@link ReadSchedule}, through which nothing can be changed.
 */
@NonNullByDefault
public final class Knowledge {
    private static final Logger LOGGER = LoggerFactory.getLogger(Knowledge.class);
    /** Long enough for a projector to lose its mains power and start by itself. */
    private static final Duration LONG_SILENCE = Duration.ofSeconds(12);

    private final Setup setup;
    private final Outbox outbox;
    private final ChannelStates states;
    private final Reachability reach;
    private final LockOuts lockOuts;
    private final PowerTracker power;
    private final Polls polls;
    private final InputWatch input;
    private final Readings readings;
    private final Interpreter interpreter;
    private final ReadSchedule reads;
    private final Gate gate;

    private long failures;
    /** Since when {@code power-state} has been undefined. */
    private @Nullable Instant lostSightAt;

    public Knowledge(Setup setup, Outbox outbox) {
        this.setup = setup;
        this.outbox = outbox;
        states = new ChannelStates(model(), outbox);
        reach = new Reachability(setup, outbox);
        lockOuts = new LockOuts(model().timings());
        power = new PowerTracker(setup, lockOuts);
        polls = new Polls(setup);
        reads = new ReadSchedule(setup, reach, power, lockOuts, polls);
        input = new InputWatch(model().timings());
        readings = new Readings(model());
        interpreter = new Interpreter(power, reach, readings);
        gate = new Gate(setup, reach, power, lockOuts);
    }

    // Questions

    public Setup setup() {
        return setup;
    }

    public Model model() {
        return setup.model();
    }

    public Gate gate() {
        return gate;
    }

    public PowerTracker power() {
        return power;
    }

    public ReadSchedule reads() {
        return reads;
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    public @Nullable Value shown(Channel channel) {
        return states.value(channel);
    }

    public InputWatch input() {
        return input;
    }

    public Report report(List<String> waiting, Map<Report.Count, Long> counts) {
        counts.put(Report.Count.FAILED_WISHES, failures);
        return new Report(reach.status(), states.values(), waiting, counts);
    }

    // Events from users

    public void linked(Set<Channel> channels) {
        polls.link(channels);
    }

    public void refresh(Channel channel) {
        states.refresh(channel);
        polls.demand(channel, true);
        if (comesWithStatus(channel)) {
            power.demand(true);
        } else if (model().feature(channel).map(Feature::readout).isEmpty()) {
            states.wereRead(channel::equals);
            states.tellRefreshed();
        }
    }

    // Events from the line

    public void connected() {
        reach.connected();
    }

    public void disconnected(Problem problem, Instant time) {
        reach.disconnected(problem, time);
    }

    /** @return the answer as it can be believed, or null if the same request is to be planned again */
    public @Nullable Answer exchangeEnded(Request request, Urgency urgency, Answer raw) {
        boolean status = request.equals(model().power().statusRead());
        heard(request, status, raw);
        if (urgency == Urgency.ROUTINE) {
            polls.charge(request, raw);
        }
        Answer answer = interpreter.interpret(request, status, raw);
        String data = raw.data();
        if (answer != null && request.kind() == Request.Kind.READ) {
            learn(request, status, answer);
        } else if (answer == null && data != null) {
            polls.readAgain(request);
            Readout inputRead = Objects.requireNonNull(model().input().readout());
            if (request.equals(inputRead.request())) {
                inputRead.decode().apply(data).ifPresent(value -> input.glimpse(data, value));
            }
        }
        return answer;
    }

    // Events from wishes

    public void powerCommandSent(boolean on, Answer answer) {
        power.commandSent(on, answer, reach.status().equals(Status.ONLINE));
        reach.powerCommandSent();
    }

    /**
     * Takes note of all that a command does, if it may have been carried out.
     *
     * @param row null for an action, or a raw frame that is not in the table
     * @param value what a setting was set to
     */
    public void commandSent(Request request, @Nullable Feature row, @Nullable Value value, Answer answer) {
        reads.commandSent(answer.ended());
        Effect unlisted = request.switchesInput() ? Effect.SELECTS_SOURCE : Effect.CHANGES_OTHERS;
        Effect effect = row == null ? unlisted : row.effect();
        Channel moved = row instanceof Feature.Press press ? press.moves() : row == null ? null : row.channel();
        if (moved != null) {
            // If no wish checks it, a poll still finds the truth.
            polls.demand(moved, false);
        }
        if (answer.refusal() != null) {
            return;
        }
        if (moved != null && value != null && !answer.isLost()) {
            readings.expect(moved, value);
        }
        if (row instanceof Feature.Press press && press.movesLens() && !answer.isLost()) {
            lockOuts.lensMoved();
        }
        for (Action action : row == null ? model().actions() : List.<Action>of()) {
            if (!action.lockOut().isZero() && action.wireCodes().equals(request.body())) {
                lockOuts.worksUntil(answer.ended().plus(action.lockOut()));
            }
        }
        if (effect.locksOut()) {
            lockOuts.inputCommandSent(request, answer);
            input.commandSent(
                    answer.sent(),
                    moved == Channel.INPUT
                            ? value
                            : effect == Effect.SWITCHES_SIGNAL ? shown(Channel.INPUT) : model().inputOfSource(moved));
            polls.demand(Channel.INPUT, false);
        }
        if (moved == Channel.INPUT && !answer.isLost()) {
            lockOuts.splashDismissed();
        }
        if (effect == Effect.ENDS_MUTE && Value.ON.equals(shown(Channel.MUTE))) {
            states.assume(Channel.MUTE, answer.isLost() ? Value.UNDEFINED : Value.OFF);
        } else if (effect != Effect.ENDS_MUTE && effect != Effect.NONE) {
            polls.everythingMayHaveChanged(answer.ended(), effect.locksOut());
        }
    }

    /** No wish follows a raw power command up. */
    public void statusWanted() {
        power.demand(true);
    }

    /** A command went out that nothing reads back. */
    public void unconfirmedCommandSent() {
        polls.watchInput();
    }

    /** @param likely whether something speaks for it, so that it counts as a failure */
    public void mayHaveBeenIgnored(String message, boolean likely) {
        LOGGER.debug("{}: {}", setup.name(), message);
        failures += likely ? 1 : 0;
        states.announce(Channel.LAST_ERROR, new Value.Text(message));
    }

    /** An input command took the splash screen away, and did nothing else. */
    public void splashDismissed() {
        lockOuts.splashDismissed();
        lockOuts.inputDidNotSwitch();
    }

    /** A value was set that no read can show. */
    public void assumed(Channel channel, Value value) {
        states.show(channel, value);
    }

    /** @param moved the channels that a user interface may have moved, and must put back after a failure */
    public void wishEnded(CompletableFuture<Outcome> future, Outcome outcome, List<Channel> moved) {
        if (outcome.failed()) {
            LOGGER.debug("{}: {}", setup.name(), outcome.text());
            failures++;
            states.announce(Channel.LAST_ERROR, new Value.Text(outcome.text()));
            moved.stream().filter(channel -> channel != Channel.LAST_ERROR).forEach(states::repeat);
            if (moved.contains(Channel.INPUT)) {
                states.repeat(Channel.INPUT_NUMBER);
            }
        }
        outbox.complete(future, outcome);
    }

    /** @param wished null when no power wish waits */
    public void showPower(@Nullable Boolean wished) {
        // A projector that fell silent right after acknowledging a power command may well have obeyed it.
        boolean mayHaveSwitched = reach.isOffline() && power.awaitsAcknowledged(!power.isLit());
        if (wished != null || power.status() != null && !mayHaveSwitched) {
            states.show(Channel.POWER, Value.of(wished == null ? power.isLit() : wished));
        } else if (shown(Channel.POWER) != null) {
            // Silence is never "off".
            states.show(Channel.POWER, Value.UNDEFINED);
        }
    }

    public void showPowerState(DecisionTime now) {
        PowerState state = power.state(now);
        boolean startsSilently = state == PowerState.STANDBY
                && !model().timings().silentAfterPowerOn().isZero()
                && power.awaitsAcknowledged(true)
                && reach.missedStatus();
        boolean passing = startsSilently
                || state == PowerState.WARMING_UP
                || state == PowerState.COOLING_DOWN
                || power.awaitsAcknowledged(false);
        Instant lost = lostSightAt;
        if (power.isBaffling() || passing && reach.isOutOfSight()) {
            lostSightAt = now.instant();
            states.lostSight();
        } else if (lost != null && (!power.readSince(lost) || power.wantsLockRead())) {
            states.lostSight();
        } else if (state != null) {
            lostSightAt = null;
            states.show(Channel.POWER_STATE, new Value.Text((startsSilently ? PowerState.WARMING_UP : state).name()));
            states.assume(Channel.FAULT, new Value.Text(power.fault().name()));
        }
        states.tellRefreshed();
    }

    /** Takes note of whether the projector spoke, whatever it said. */
    private void heard(Request request, boolean status, Answer answer) {
        reach.asked(request, answer);
        if (answer.isLost() || status && answer.refusal() != null) {
            reach.unanswered(answer.isLost() ? answer : answer.asMisfit(), status, power);
            return;
        }
        boolean wasAway = !reach.answers() && !reach.troubleSince().equals(Times.LONG_AGO);
        Duration restart =
                LONG_SILENCE.plus(model().timings().silentAfterInputSwitch().dividedBy(2));
        if (wasAway && answer.sent().isAfter(reach.troubleSince().plus(restart))) {
            states.pictureStarted(Value.UNDEFINED);
            lockOuts.mayHaveRestarted(answer.ended());
            if (!power.isLit()) {
                polls.statusChangedWhileOff(true);
            }
            polls.everythingMayHaveChanged(answer.ended(), true);
        }
        reach.answered();
    }

    /** Takes in the answer to a read, once it can be believed. */
    private void learn(Request request, boolean status, Answer answer) {
        String data = answer.data();
        if (status) {
            reach.statusTried(answer.sent());
            power.demand(false);
        }
        if (status && answer.isLost()) {
            input.statusWasLost();
        }
        if (model().readersOf(request).contains(model().input()) && answer.ending() != Answer.Ending.CUT) {
            input.asked(answer.sent(), power.isLit());
        }
        if (data == null) {
            polls.failed(request, answer);
            if (power.status() != null && !power.isLit()) {
                (polls.failedWhileOff(request, answer) ? model().channels() : model().readersOf(request))
                        .forEach(states::darken);
            }
        } else {
            polls.succeeded(request, answer.sent());
            for (Feature feature : model().readersOf(request)) {
                readings.take(feature, data).ifPresent(value -> learn(feature.channel(), value, data, answer));
            }
            if (status) {
                learnStatus(data, answer);
            }
        }
        if (!status && reach.lastWasStatus() && answer.ending() != Answer.Ending.CUT) {
            power.lockRead(
                    data != null && shown(Channel.POWER_LOCK) instanceof Value.Flag locked
                            ? Boolean.valueOf(locked.on())
                            : null,
                    answer.ended());
        }
    }

    private void learn(Channel channel, Value value, String data, Answer answer) {
        states.show(channel, value);
        states.wereRead(channel::equals);
        if (channel == Channel.INPUT && input.read(data, value, answer.sent(), power.changedAt())) {
            lockOuts.inputSwitched(answer.ended());
            polls.everythingMayHaveChanged(answer.ended(), true);
        }
    }

    private void learnStatus(String data, Answer answer) {
        PowerStatus previous = power.status();
        power.statusRead(data, answer);
        states.wereRead(this::comesWithStatus);
        PowerStatus present = power.status();
        if (present == null || present.equals(previous)) {
            return;
        }
        boolean switched = previous == null || previous.state().isLit() != power.isLit();
        boolean anew = switched || previous != null && previous.fault() != present.fault();
        if (!power.isLit()) {
            polls.statusChangedWhileOff(anew);
            states.lampWentOut(present.fault() != Fault.NONE);
        } else if (switched) {
            polls.lampCameOn(answer.ended());
            boolean seenStarting = previous != null || present.state() == PowerState.WARMING_UP;
            states.pictureStarted(seenStarting ? Value.OFF : Value.UNDEFINED);
        }
    }

    private boolean comesWithStatus(Channel channel) {
        Feature row = model().feature(channel).orElse(null);
        Readout readout = row == null ? null : row.readout();
        return readout == null
                ? row instanceof Feature.Derived && channel != Channel.LAST_ERROR
                : readout.poll() == Poll.WITH_STATUS;
    }
}
