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
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All that is known of one projector. Every change comes in here, as an event. Questions go to {@link Gate},
 * {@link PowerTracker} and {@link ReadSchedule}, through which nothing can be changed.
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
    private final InputWatch input = new InputWatch();
    private final Interpreter interpreter;
    private final ReadSchedule reads;
    private final Gate gate;

    private long failures;
    private Instant lastCommandAt = Times.LONG_AGO;

    public Knowledge(Setup setup, Outbox outbox) {
        this.setup = setup;
        this.outbox = outbox;
        states = new ChannelStates(model(), outbox);
        reach = new Reachability(setup, outbox);
        lockOuts = new LockOuts(model().timings());
        power = new PowerTracker(setup, lockOuts);
        polls = new Polls(setup);
        reads = new ReadSchedule(setup, reach, power, lockOuts, polls);
        interpreter = new Interpreter(power, reach);
        gate = new Gate(setup, reach, power, lockOuts, input);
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

    public Instant lastCommandAt() {
        return lastCommandAt;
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
        states.repeat(channel);
        polls.demand(channel, true);
        if (channel == Channel.POWER || channel == Channel.POWER_STATE || channel == Channel.FAULT) {
            power.demand(true);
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
        if (answer != null && request.kind() == Request.Kind.READ) {
            learn(request, status, answer);
        }
        return answer;
    }

    // Events from wishes

    public void powerCommandSent(boolean on, Answer answer) {
        power.commandSent(on, answer, reach.status().equals(Status.ONLINE));
        reach.powerCommandSent();
    }

    /**
     * Takes note of what a command that may have been carried out does besides its purpose.
     *
     * @param moved the channel that it changes, so that a poll finds the truth if no wish checks it
     */
    public void commandSent(Request request, Effect effect, @Nullable Channel moved, Answer answer) {
        lastCommandAt = answer.ended();
        if (moved != null) {
            polls.demand(moved, false);
        }
        if (answer.refusal() != null || effect == Effect.NONE) {
            return;
        }
        if (effect.locksOut()) {
            lockOuts.inputCommandSent(request, answer);
            input.commandSent(answer.sent());
            polls.demand(Channel.INPUT, false);
        }
        polls.everythingMayHaveChanged(answer.ended(), effect.locksOut());
    }

    /** An input command went out. If the splash screen was showing, it is gone. */
    public void inputChosen(Value value, Answer answer) {
        if (!answer.isLost()) {
            lockOuts.splashDismissed();
        }
        if (answer.refusal() == null) {
            input.expect(value);
        }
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
        if (wished != null || power.status() != null) {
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
                && power.awaitsAcknowledgedOn()
                && reach.missedStatus();
        if (startsSilently) {
            states.show(Channel.POWER_STATE, new Value.Text(PowerState.WARMING_UP.name()));
        } else if (state != null) {
            states.show(Channel.POWER_STATE, new Value.Text(state.name()));
            if (model().feature(Channel.FAULT).isPresent()) {
                states.show(Channel.FAULT, new Value.Text(power.fault().name()));
            }
        }
    }

    /** Takes note of whether the projector spoke, whatever it said. */
    private void heard(Request request, boolean status, Answer answer) {
        reach.asked(request, answer);
        if (answer.isLost() || status && answer.refusal() != null) {
            boolean excused = power.mayBeSilent(new DecisionTime(answer.ended()));
            reach.unanswered(answer.isLost() ? answer : answer.asMisfit(), status, excused);
            return;
        }
        boolean wasAway = !reach.answers() && !reach.troubleSince().equals(Times.LONG_AGO);
        if (wasAway && answer.sent().isAfter(reach.troubleSince().plus(LONG_SILENCE))) {
            lockOuts.mayHaveRestarted(answer.ended());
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
        if (data == null) {
            polls.failed(request, answer);
            if (power.status() != null && !power.isLit()) {
                model().readersOf(request).forEach(states::darken);
            }
        } else {
            polls.succeeded(request, answer.sent());
            for (Feature feature : model().readersOf(request)) {
                Readout readout = Objects.requireNonNull(feature.readout());
                readout.decode().apply(data).ifPresent(value -> learn(feature.channel(), value, answer));
            }
            if (status) {
                learnStatus(data, answer);
            }
        }
        if (!status && reach.lastWasStatus() && answer.ending() != Answer.Ending.CUT) {
            power.lockRead(data == null ? null : Value.ON.equals(shown(Channel.POWER_LOCK)), answer.ended());
        }
    }

    private void learn(Channel channel, Value value, Answer answer) {
        states.show(channel, value);
        if (channel == Channel.INPUT && input.isRemoteSwitch(value, answer.sent(), power.changedAt())) {
            lockOuts.inputSwitched(answer.ended());
            polls.everythingMayHaveChanged(answer.ended(), true);
        }
    }

    private void learnStatus(String data, Answer answer) {
        PowerStatus previous = power.status();
        power.statusRead(data, answer);
        PowerStatus present = power.status();
        if (present == null || present.equals(previous)) {
            return;
        }
        boolean switched = previous == null || previous.state().isLit() != power.isLit();
        if (!power.isLit() && (switched || previous != null && previous.fault() != present.fault())) {
            polls.lampWentOut(present.fault() != Fault.NONE);
            states.lampWentOut(present.fault() != Fault.NONE);
        } else if (switched) {
            polls.lampCameOn(answer.ended());
            states.lampCameOn();
        }
    }
}
