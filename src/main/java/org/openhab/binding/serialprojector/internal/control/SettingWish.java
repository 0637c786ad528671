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
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A value to be set: written when the projector can take it, read back, and tried up to three times. */
@NonNullByDefault
final class SettingWish extends QueuedWish {
    /** Before the second and third try. The last outlasts a lock-out that the remote control caused unseen. */
    private static final List<Duration> PAUSES = List.of(Duration.ofSeconds(1), Duration.ofSeconds(7));

    private static final int TRIES = 3;

    private enum Phase {
        WRITE,
        CHECK
    }

    private final Feature.Setting setting;
    private final @Nullable Readout readout;
    private final boolean dragged;

    /** Null until the present value is known, to which {@link #steps} are added. */
    private @Nullable Value target;

    private long steps;
    private Phase phase = Phase.WRITE;
    private boolean looked;
    private int step;
    private String stepData = "";
    private long commandsAtStep;
    private int tries;
    private int failedReads;
    private int outages;
    private Instant writtenAt = Now.LONG_AGO;
    private Instant notBefore = Now.LONG_AGO;
    private Instant statusNeededSince = Now.LONG_AGO;

    private boolean repliedWhenDone;
    private boolean metSplash;
    private @Nullable String lastChance;
    private boolean superseded;

    SettingWish(Knowledge known, Gate gate, String label, Instant arrived, Feature.Setting setting) {
        super(known, gate, label, arrived);
        this.setting = setting;
        readout = setting.readout();
        outages = known.reach.outages();
        dragged = known.sliders.commanded(setting.channel(), arrived);
    }

    /** A broadcast also goes to units that nobody can ask, so it is sent even if this one is as wished. */
    void insist() {
        looked = true;
    }

    SettingWish to(Value value) {
        target = value;
        return this;
    }

    /** @param previous the wish that this one replaces, whose value is the one to start from */
    SettingWish by(int change, @Nullable SettingWish previous) {
        Value from = previous == null ? null : previous.target;
        steps = change + (previous == null || from != null ? 0 : previous.steps);
        target = from == null ? null : moved(from);
        return this;
    }

    Channel channel() {
        return setting.channel();
    }

    /** One that cannot be read back runs to its end once sent, since only that tells what the channel should show. */
    boolean isReplaceable(boolean onTheLine) {
        return readout != null || phase == Phase.WRITE && !onTheLine;
    }

    @Override
    int rank() {
        return setting.effect().rank();
    }

    @Override
    boolean isIndependent() {
        return setting.effect() == Effect.NONE;
    }

    @Override
    boolean hasBeenSent() {
        return !writtenAt.equals(Now.LONG_AGO);
    }

    @Override
    boolean checkCanWait() {
        return phase == Phase.CHECK;
    }

    @Override
    @Nullable
    Obstacle obstacle(Now now) {
        return readout == null ? gate.toUnverifiedCommand(now, false) : gate.toCommand(now, false);
    }

    @Override
    void cancel(String reason, boolean onTheLine) {
        if (phase == Phase.CHECK || onTheLine) {
            lastChance = reason;
        } else {
            fail(reason);
        }
    }

    /** A newer wish waits, so this one is not to be tried again. */
    void supersede() {
        superseded = true;
    }

    boolean isOnLastChance() {
        return lastChance != null;
    }

    @Override
    void showTruth() {
        known.display.repeat(channel());
        if (channel() == Channel.INPUT) {
            known.display.repeat(Channel.INPUT_NUMBER);
        }
    }

    @Override
    void review(Now now) {
        if (outages != known.reach.outages()) {
            // What was lost in an outage says nothing about the projector.
            outages = known.reach.outages();
            tries = 0;
            failedReads = 0;
        }
        if (phase == Phase.CHECK && readout == null && known.power.readSince(writtenAt)) {
            if (known.power.isLit() && known.power.changedAt().isBefore(writtenAt)) {
                endUnverified();
            } else {
                phase = Phase.WRITE;
            }
        }
        if (superseded && phase == Phase.WRITE) {
            end(Outcome.REPLACED);
        }
        String cancelled = lastChance;
        if (cancelled != null && (phase == Phase.WRITE || !known.power.isLit())) {
            fail(cancelled);
        }
        if (obstacle(now) != null || known.commands() != commandsAtStep) {
            step = 0;
        }
        failIfOverdue(now);
    }

    @Override
    @Nullable
    Exchange next(Now now) {
        if (!now.reached(notBefore)) {
            return null;
        }
        if (!known.power.readSince(statusNeededSince)) {
            return gate.allowsRead(now) ? known.statusRead(Exchange.Urgency.WISH) : null;
        }
        if (phase == Phase.CHECK) {
            return gate.allowsRead(now) ? read(this::check) : null;
        }
        boolean free = obstacle(now) == null;
        if (mightSaveASwitch(free) && known.input.isSettled(now) && gate.allowsRead(now)) {
            return read(this::look);
        }
        Value value = target;
        if (!free || dragged && step == 0 && !now.reached(known.sliders.nextWrite(channel()))) {
            return null;
        }
        return value == null ? read(this::startFrom) : write(setting.write().apply(value));
    }

    /** Selecting the present input would cost a lock-out. Looking first is free while the wish waits anyway. */
    private boolean mightSaveASwitch(boolean free) {
        return channel() == Channel.INPUT
                && !looked
                && !hasBeenSent()
                && target != null
                && (!free || Objects.equals(target, known.display.value(Channel.INPUT)));
    }

    private Exchange read(Consumer<Answer> then) {
        return known.read(Objects.requireNonNull(readout).request(), Exchange.Urgency.WISH, this, then);
    }

    private Exchange write(List<Step> script) {
        Step next = script.get(step);
        Request request = next.request().apply(stepData);
        return new Exchange(
                request,
                Exchange.Urgency.WISH,
                next.grammar(),
                this,
                answer -> written(request, answer, step + 1 == script.size()));
    }

    private void written(Request request, Answer answer, boolean last) {
        if (request.kind() != Request.Kind.READ) {
            metSplash = channel() == Channel.INPUT && known.lockOuts.splashMayShow(answer.sent());
            if (channel() == Channel.INPUT && !answer.isLost()) {
                known.lockOuts.splashDismissed();
            }
            known.commandSent(request, setting.effect(), answer);
            known.sliders.written(channel(), answer.sent());
            if (channel() == Channel.INPUT && answer.refusal() == null) {
                known.input.expect(Objects.requireNonNull(target));
            }
            // If this wish is replaced before its check, a poll still finds the truth.
            known.polls.demand(channel(), false);
        }
        Reply.Refused refusal = answer.refusal();
        if (refusal != null && !metSplash) {
            refused(refusal, answer);
        } else if (!last && !answer.isLost()) {
            step++;
            stepData = Objects.requireNonNullElse(answer.data(), "");
            commandsAtStep = known.commands();
        } else {
            tried(request, answer, last);
        }
    }

    private void refused(Reply.Refused refusal, Answer answer) {
        step = 0;
        writtenAt = answer.ended();
        if (++tries >= TRIES || !refusal.why().mayPass()) {
            fail("the projector " + refusal.explanation());
        } else {
            tryAgain();
        }
    }

    private void tryAgain() {
        phase = Phase.WRITE;
        notBefore = writtenAt.plus(PAUSES.get(Math.max(0, tries - 1)));
        statusNeededSince = writtenAt;
    }

    private void tried(Request request, Answer answer, boolean complete) {
        step = 0;
        tries++;
        writtenAt = answer.ended();
        repliedWhenDone = request.dialect().repliesWhenDone() && !answer.isLost();
        if (answer.isLost() || readout == null) {
            statusNeededSince = writtenAt;
        }
        // A read does not show whether the last of several steps arrived.
        boolean checkable = readout != null
                && setting.write().apply(Objects.requireNonNull(target)).size() == 1;
        if (!answer.isLost() || complete && checkable) {
            phase = Phase.CHECK;
        } else if (tries >= TRIES && answer.ending() != Answer.Ending.CUT) {
            fail("the projector did not answer the command");
        }
    }

    private void look(Answer answer) {
        looked = true;
        if (answer.data() != null && isAsWished()) {
            end(Outcome.CONFIRMED);
        }
    }

    private void startFrom(Answer answer) {
        Value present = known.display.value(channel());
        if (answer.data() != null && present != null) {
            target = moved(present);
        } else {
            readFailed(answer, "its present value cannot be read");
        }
    }

    private void check(Answer answer) {
        if (answer.data() == null) {
            readFailed(answer, "it was sent, but cannot be read back");
        } else if (isAsWished()) {
            end(Outcome.CONFIRMED);
        } else if (metSplash) {
            // The command only dismissed the splash screen, which is no failed try.
            known.lockOuts.splashDismissed();
            known.lockOuts.inputDidNotSwitch();
            tries--;
            phase = Phase.WRITE;
        } else if (answer.sent().isBefore(known.lockOuts.end())) {
            notBefore = known.lockOuts.end();
        } else if (tries >= TRIES) {
            fail("the projector acknowledged it " + TRIES + " times, but stays at " + known.display.value(channel())
                    + (channel() == Channel.INPUT
                            ? ". That input may not be fitted"
                            : ". It may not apply to the present input or mode"));
        } else {
            tryAgain();
        }
    }

    private void readFailed(Answer answer, String reason) {
        Reply.Refused refusal = answer.refusal();
        if (answer.sent().isBefore(known.lockOuts.end())) {
            notBefore = known.lockOuts.end();
        } else if (answer.ending() == Answer.Ending.CUT || ++failedReads < TRIES) {
            notBefore = refusal == null ? notBefore : answer.ended().plus(PAUSES.get(failedReads - 1));
            statusNeededSince = answer.ended();
        } else if (refusal != null && repliedWhenDone && channel() != Channel.INPUT) {
            // The projector said that it was done, and has no read for it in this mode.
            endUnverified();
        } else {
            fail(refusal == null ? reason : reason + ": the projector " + refusal.explanation());
        }
    }

    private void endUnverified() {
        known.display.show(channel(), Objects.requireNonNull(target));
        end(Outcome.SENT);
    }

    private boolean isAsWished() {
        Value wished = target;
        Value shown = known.display.value(channel());
        return wished != null
                && shown != null
                && (shown.equals(wished)
                        || hasBeenSent() && setting.alsoReadsAs().test(wished, shown));
    }

    private Value moved(Value from) {
        if (setting.domain() instanceof Domain.Range range && from instanceof Value.Whole whole) {
            return range.clamp(whole.number() + steps);
        }
        List<String> names = ((Domain.Options) setting.domain()).names();
        long index = Math.max(0, Math.min(names.size() - 1, names.indexOf(from.toString()) + steps));
        return new Value.Text(names.get((int) index));
    }
}
