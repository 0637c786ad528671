package org.openhab.binding.serialprojector.internal.control;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Domain;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** All that is known of one projector, and how each answer adds to it. */
@NonNullByDefault
final class Knowledge {
    /** Long enough for a projector to lose its mains power and start by itself. */
    private static final Duration LONG_SILENCE = Duration.ofSeconds(12);

    private static final List<Channel> ENDING_WITH_THE_PICTURE = List.of(Channel.VIDEO_MUTE, Channel.FREEZE);

    final Setup setup;
    final Model model;
    final Outbox outbox;
    final Display display;
    final Journal journal;
    final Reachability reach;
    final LockOuts lockOuts;
    final PowerTracker power;
    final Polls polls;
    final InputWatch input = new InputWatch();
    final Sliders sliders = new Sliders();

    private Instant statusTriedAt = Now.LONG_AGO;

    private boolean lastWasStatus;
    private long commands;
    private Instant lastCommandAt = Now.LONG_AGO;
    private Instant stateSince = Now.LONG_AGO;
    private boolean statusIsDemanded;

    Knowledge(Setup setup, Outbox outbox) {
        this.setup = setup;
        this.outbox = outbox;
        model = setup.model();
        display = new Display(outbox);
        journal = new Journal(setup.name(), outbox);
        reach = new Reachability(setup, outbox);
        lockOuts = new LockOuts(model.timings());
        power = new PowerTracker(setup, lockOuts);
        polls = new Polls(setup);
    }

    Exchange statusRead(Exchange.Urgency urgency) {
        return read(model.power().statusRead(), urgency, null, answer -> {});
    }

    Exchange read(Request request, Exchange.Urgency urgency, @Nullable Wish wish, Consumer<Answer> then) {
        // The grammar may outlive the projector among a line's lost requests, so it holds only the model.
        Model table = model;
        return new Exchange(request, urgency, data -> table.fits(request, data), wish, then);
    }

    boolean isStatusRead(Request request) {
        return request.equals(model.power().statusRead());
    }

    /** Takes note of whether the projector spoke, whatever it said. */
    void heard(Request request, Answer answer) {
        lastWasStatus = isStatusRead(request) || isLockRead(request);
        boolean refusedStatus = isStatusRead(request) && answer.refusal() != null;
        if (isStatusRead(request)) {
            reach.statusRefused(answer.refusal());
        }
        if (answer.isLost() || refusedStatus) {
            reach.unanswered(
                    refusedStatus ? answer.asMisfit() : answer,
                    isStatusRead(request),
                    power.mayBeSilent(new Now(answer.ended())));
            return;
        }
        boolean wasAway = !reach.answers() && !reach.troubleSince().equals(Now.LONG_AGO);
        if (wasAway && answer.sent().isAfter(reach.troubleSince().plus(LONG_SILENCE))) {
            lockOuts.mayHaveRestarted(answer.ended());
            polls.everythingMayHaveChanged(answer.ended(), true);
        }
        reach.answered();
    }

    /** Takes in the answer to a read, once it can be believed. */
    void learn(Request request, Answer answer) {
        String data = answer.data();
        if (isStatusRead(request)) {
            statusTriedAt = answer.sent();
            statusIsDemanded = false;
        }
        if (data == null) {
            polls.failed(request, answer);
            if (power.status() != null && !power.isLit()) {
                model.readersOf(request).forEach(this::darken);
            }
        } else {
            polls.succeeded(request, answer.sent());
            showReaders(request, data, answer);
            if (isStatusRead(request)) {
                learnStatus(data, answer);
            }
        }
        if (isLockRead(request) && answer.ending() != Answer.Ending.CUT) {
            power.lockRead(data == null ? null : Value.ON.equals(display.value(Channel.POWER_LOCK)), answer.ended());
        }
    }

    /** Takes note of what a command that may have been carried out does besides its purpose. */
    void commandSent(Request request, Effect effect, Answer answer) {
        commands++;
        lastCommandAt = answer.ended();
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

    /** Goes up with each command, so that a sequence can tell that it was interrupted. */
    long commands() {
        return commands;
    }

    Instant lastCommandAt() {
        return lastCommandAt;
    }

    /** When the power status last changed. */
    Instant stateSince() {
        return stateSince;
    }

    void refresh(Channel channel) {
        display.repeat(channel);
        polls.demand(channel, true);
        statusIsDemanded |= channel == Channel.POWER || channel == Channel.POWER_STATE || channel == Channel.FAULT;
    }

    boolean statusIsDemanded() {
        return statusIsDemanded;
    }

    Instant statusTriedAt() {
        return statusTriedAt;
    }

    boolean lastWasStatus() {
        return lastWasStatus;
    }

    private boolean isLockRead(Request request) {
        Readout lockRead = model.power().lockRead();
        return lockRead != null && request.equals(lockRead.request());
    }

    private void showReaders(Request request, String data, Answer answer) {
        for (Feature feature : model.readersOf(request)) {
            Objects.requireNonNull(feature.readout()).decode().apply(data).ifPresent(value -> {
                if (feature.channel() == Channel.INPUT) {
                    learnInput(value, answer);
                }
                display.show(feature.channel(), value);
            });
        }
    }

    private void learnInput(Value value, Answer answer) {
        if (input.isRemoteSwitch(value, answer.sent(), power.changedAt())) {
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
        stateSince = answer.ended();
        boolean switched = previous == null || previous.state().isLit() != power.isLit();
        if (!power.isLit() && (switched || previous != null && previous.fault() != present.fault())) {
            lampWentOut();
        } else if (switched) {
            lampCameOn(answer.ended());
        }
    }

    private void lampWentOut() {
        boolean fault = power.fault() != Fault.NONE;
        polls.lampWentOut(fault);
        // After a fault, a lamp that can be asked may be failed rather than off.
        model.channels().stream()
                .filter(feature -> !fault || !isReadAfterFault(feature))
                .forEach(this::darken);
    }

    private static boolean isReadAfterFault(Feature feature) {
        Readout readout = feature.readout();
        return readout != null && readout.whenOff() == Readout.WhenOff.READ_AFTER_FAULT;
    }

    private void darken(Feature feature) {
        Value shown = display.value(feature.channel());
        if (feature instanceof Feature.Reading reading
                && reading.offWithLamp()
                && (shown == null || "ON".equals(shown.toString()))) {
            display.show(
                    reading.channel(), reading.domain() instanceof Domain.OnOff ? Value.OFF : new Value.Text("OFF"));
        }
    }

    private void lampCameOn(Instant time) {
        polls.everythingMayHaveChanged(time, true);
        for (Feature feature : model.channels()) {
            if (feature instanceof Feature.Reading reading && reading.offWithLamp()) {
                polls.demand(reading.channel(), false);
            }
        }
        for (Channel channel : ENDING_WITH_THE_PICTURE) {
            boolean unreadable = model.feature(channel).map(Feature::readout).isEmpty();
            if (unreadable && Value.ON.equals(display.value(channel))) {
                display.show(channel, Value.OFF);
            }
        }
    }
}
