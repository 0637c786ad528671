package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Obstacle;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * A value to be set: written when the projector can take it, read back, and tried up to three times. Its life is a walk
 * through the stages below, which docs/architecture.md draws.
 */
@NonNullByDefault
final class SettingWish extends QueuedWish {
    /** Before the second and third try. The last outlasts a lock-out that the remote control caused unseen. */
    private static final List<Duration> PAUSES = List.of(Duration.ofSeconds(1), Duration.ofSeconds(7));

    /** Takes a value that no read has confirmed for good. */
    interface Unconfirmed {
        void sent(String label, Instant time, Feature.Setting row, Value value);
    }

    private sealed interface Stage {}

    /** INCREASE or DECREASE: reads the present value, to which the steps are added. */
    private record Counting(long steps) implements Stage {}

    /** Selecting the present input would cost a lock-out, so the input may be read first. */
    private record Looking(Value target) implements Stage {}

    /**
     * Sends one step of the row's script.
     *
     * @param data the reply to the step before
     * @param lastCommand when the last command ended; another in between starts the script anew
     */
    private record Writing(Value target, int step, String data, Instant lastCommand) implements Stage {
        Writing(Value target) {
            this(target, 0, "", Times.LONG_AGO);
        }
    }

    /**
     * Reads the value back or, where there is no read, the power status.
     *
     * @param saidDone whether the reply meant that the work was done
     * @param metSplash whether the command may only have dismissed the splash screen
     */
    private record Checking(Value target, Instant written, boolean saidDone, boolean metSplash) implements Stage {}

    /** Waits until a time, and for a status that was read since another. */
    private record Pausing(Instant until, Instant statusSince, Stage then) implements Stage {}

    private final Feature.Setting setting;
    private final @Nullable Readout readout;
    private final Sliders sliders;
    private final Unconfirmed unconfirmed;
    private final boolean dragged;
    private final Tries writes;
    private final Tries failedReads;

    private Stage stage = new Counting(0);
    private boolean sent;
    private boolean mayHaveLanded;
    /** How it ends when it would have to be written again: it was replaced, or the projector is to be switched off. */
    private @Nullable Outcome insteadOfWriting;

    SettingWish(
            Knowledge known,
            Sliders sliders,
            Unconfirmed unconfirmed,
            String label,
            Instant arrived,
            Feature.Setting setting) {
        super(known, label, arrived, setting.channel());
        this.setting = setting;
        this.sliders = sliders;
        this.unconfirmed = unconfirmed;
        readout = setting.readout();
        dragged = sliders.commanded(channel(), arrived);
        writes = new Tries(gate);
        failedReads = new Tries(gate);
    }

    void to(Value target) {
        stage = channel() == Channel.INPUT ? new Looking(target) : new Writing(target);
    }

    /** The value has gone out before, and may have been ignored. */
    void repeat(Value target) {
        to(target);
        mayHaveLanded = true;
    }

    /** @param previous the wish that this one replaces, whose value is the one to start from */
    void by(int change, @Nullable SettingWish previous) {
        Stage before = previous == null ? stage : previous.work();
        if (before instanceof Counting counting) {
            stage = new Counting(counting.steps + change);
        } else if (before instanceof Looking looking) {
            to(moved(looking.target, change));
        } else {
            to(moved(before instanceof Writing writing ? writing.target : ((Checking) before).target, change));
        }
    }

    @Override
    public Wish insisting() {
        stage = stage instanceof Looking looking ? new Writing(looking.target) : stage;
        return this;
    }

    boolean isUnreadable() {
        return readout == null;
    }

    Channel channel() {
        return setting.channel();
    }

    /** One that cannot be read back runs to its end once sent, since only that tells what the channel should show. */
    boolean giveWay(boolean onTheLine) {
        if (readout != null || !checkCanWait() && !onTheLine) {
            end(Outcome.REPLACED);
        } else {
            insteadOfWriting = Outcome.REPLACED;
        }
        return isOver();
    }

    @Override
    void cancel(String reason, boolean onTheLine) {
        if (!checkCanWait() && !onTheLine) {
            fail(reason);
        } else if (insteadOfWriting == null) {
            insteadOfWriting = Outcome.failure(reason);
        }
    }

    boolean isOnLastChance() {
        return insteadOfWriting != null;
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
        return sent;
    }

    @Override
    boolean checkCanWait() {
        return work() instanceof Checking;
    }

    @Override
    @Nullable
    Obstacle obstacle(DecisionTime now) {
        Obstacle obstacle = readout == null ? gate.toUnverifiedCommand(now, false) : gate.toCommand(now, false);
        // Sent again later, a source would undo the choice of an input in between.
        boolean unsafe = readout == null && switchesAway() && !now.reached(gate.unseenLockOutEnd());
        return obstacle == null && unsafe ? Obstacle.MAYBE_STARTING : obstacle;
    }

    @Override
    boolean switchesAway() {
        return setting.effect().locksOut();
    }

    /** If it may have been carried out, the value from before is no longer known to hold. */
    @Override
    void ended(Outcome how) {
        if (readout == null && mayHaveLanded && how.kind() != Outcome.Kind.SENT && known.shown(channel()) != null) {
            known.assumed(channel(), Value.UNDEFINED);
        }
    }

    @Override
    void review(DecisionTime now, @Nullable Obstacle obstacle) {
        if (readout == null && work() instanceof Checking checking && power.readSince(checking.written)) {
            if (power.isLit() && power.changedAt().isBefore(checking.written)) {
                endUnverified(checking);
            } else {
                stage = new Writing(checking.target);
            }
        }
        Outcome instead = insteadOfWriting;
        if (instead != null && (!checkCanWait() || !power.isLit())) {
            end(instead);
        }
        if (stage instanceof Writing writing
                && (obstacle != null || known.reads().lastCommandAt().isAfter(writing.lastCommand))) {
            stage = new Writing(writing.target);
        }
        failIfOverdue(now, obstacle);
    }

    @Override
    @Nullable
    Exchange next(DecisionTime now) {
        if (stage instanceof Pausing pause && !now.reached(pause.until)) {
            return null;
        }
        if (stage instanceof Pausing pause && !power.readSince(pause.statusSince)) {
            return gate.allowsRead(now) ? Exchange.status(known.model()) : null;
        }
        Stage work = work();
        if (work instanceof Checking checking) {
            return gate.allowsRead(now) ? read(answer -> checked(checking, answer)) : null;
        }
        boolean free = obstacle(now) == null;
        if (work instanceof Looking looking) {
            // Looking first is free while the wish waits anyway.
            boolean worthIt = !free || looking.target.equals(known.shown(Channel.INPUT));
            if (worthIt && known.input().isSettled(now) && gate.allowsRead(now)) {
                return read(answer -> looked(looking, answer));
            }
            work = new Writing(looking.target);
        }
        boolean midScript = work instanceof Writing writing && writing.step > 0;
        if (!free || dragged && !midScript && !now.reached(sliders.nextWrite(channel()))) {
            return null;
        }
        return work instanceof Counting counting ? read(answer -> counted(counting, answer)) : write((Writing) work);
    }

    // What each stage makes of its answer

    private void counted(Counting counting, Answer answer) {
        Value present = known.shown(channel());
        if (answer.data() != null && present != null && !Value.UNDEFINED.equals(present)) {
            to(moved(present, counting.steps));
        } else if (answer.data() != null || !readsAgain(answer)) {
            failRead(answer, "its present value cannot be read");
        }
    }

    private void looked(Looking looking, Answer answer) {
        stage = new Writing(looking.target);
        if (answer.data() != null && looking.target.equals(known.shown(channel()))) {
            confirm(looking.target, answer.sent(), obstacle(new DecisionTime(answer.sent())) == null);
        }
    }

    private void written(Writing writing, Request request, int steps, Answer answer) {

        boolean metSplash = channel() == Channel.INPUT && gate.splashMayShow(answer.sent());
        if (request.kind() != Request.Kind.READ) {
            known.commandSent(request, setting, writing.target, answer);
            mayHaveLanded |= answer.refusal() == null;
            sliders.written(channel(), answer.sent());
        }
        Reply.Refused refusal = answer.refusal();
        if (refusal == null && !answer.isLost() && writing.step + 1 < steps) {
            String data = Objects.requireNonNullElse(answer.data(), "");
            stage = new Writing(
                    writing.target, writing.step + 1, data, known.reads().lastCommandAt());
            return;
        }
        sent = true;
        Instant time = answer.ended();
        if (gate.isStartUpRefusal(answer)) {
            stage = new Pausing(time.plus(WHILE_STARTING), time, new Writing(writing.target));
            return;
        }
        if (!metSplash) {
            writes.use();
        }
        // A read does not show whether the last of several steps arrived.
        if (refusal == null && (!answer.isLost() || readout != null && steps == 1)) {
            boolean saidDone = request.dialect().repliesWhenDone() && !answer.isLost();
            Checking checking = new Checking(writing.target, time, saidDone, metSplash);
            stage = answer.isLost() || readout == null ? new Pausing(time, time, checking) : checking;
        } else if (refusal == null && writes.areUsedUp() && answer.ending() != Answer.Ending.CUT) {
            fail("the projector did not answer the command");
        } else if (refusal == null) {
            stage = new Pausing(time, time, new Writing(writing.target));
        } else if (writes.areUsedUp() || !refusal.why().mayPass()) {
            fail("the projector " + refusal.explanation());
        } else {
            tryAgain(writing.target, time);
        }
    }

    private void checked(Checking checking, Answer answer) {
        Value shown = known.shown(channel());
        if (answer.data() == null || shown == null) {
            if (readsAgain(answer)) {
                return;
            }
            if (answer.refusal() != null && checking.saidDone && channel() != Channel.INPUT) {
                // The projector has no read for it in this mode.
                endUnverified(checking);
            } else {
                failRead(answer, "it was sent, but cannot be read back");
            }
        } else if (shown.equals(checking.target) || setting.alsoReadsAs().test(checking.target, shown)) {
            confirm(checking.target, checking.written, !known.input().changedSince(checking.written));
        } else if (checking.metSplash && !known.input().sawRemoteSwitchSince(checking.written)) {
            known.splashDismissed();
            stage = new Writing(checking.target);
        } else if (answer.sent().isBefore(gate.lockOutEnd())) {
            stage = new Pausing(gate.lockOutEnd(), Times.LONG_AGO, checking);
        } else if (writes.areUsedUp()) {
            fail("the projector acknowledged it " + Tries.MOST + " times, but stays at " + shown
                    + (channel() == Channel.INPUT
                            ? ". That input may not be fitted"
                            : ". It may not apply to the present input or mode"));
        } else {
            tryAgain(checking.target, checking.written);
        }
    }

    /** @param mayBeOld whether this could be the input that the projector is leaving by remote control */
    private void confirm(Value target, Instant time, boolean mayBeOld) {
        if (channel() == Channel.INPUT && mayBeOld && known.input().mayReportOldInput()) {
            unconfirmed.sent(label, time, setting, target);
        }
        end(Outcome.CONFIRMED);
    }

    private void tryAgain(Value target, Instant written) {
        stage = new Pausing(written.plus(pause(writes)), written, new Writing(target));
    }

    /** After a read that gave no value: pauses for another, unless there have been enough. */
    private boolean readsAgain(Answer answer) {
        Instant time = answer.ended();
        if (answer.sent().isBefore(gate.lockOutEnd()) || gate.isStartUpRefusal(answer)) {
            stage = new Pausing(
                    gate.isStartUpRefusal(answer) ? time.plus(WHILE_STARTING) : gate.lockOutEnd(),
                    Times.LONG_AGO,
                    work());
            return true;
        }
        if (answer.ending() != Answer.Ending.CUT) {
            failedReads.use();
        }
        if (!failedReads.areUsedUp()) {
            stage = new Pausing(answer.refusal() == null ? time : time.plus(pause(failedReads)), time, work());
        }
        return !failedReads.areUsedUp();
    }

    private void failRead(Answer answer, String reason) {
        Reply.Refused refusal = answer.refusal();
        fail(refusal == null ? reason : reason + ": the projector " + refusal.explanation());
    }

    private void endUnverified(Checking checking) {
        known.assumed(channel(), checking.target);
        unconfirmed.sent(label, checking.written, setting, checking.target);
        end(Outcome.SENT);
    }

    /** The stage, or the one that follows its pause. */
    private Stage work() {
        return stage instanceof Pausing pause ? pause.then : stage;
    }

    private Exchange read(Consumer<Answer> then) {
        return Exchange.read(known.model(), Objects.requireNonNull(readout).request(), Urgency.WISH, this, then);
    }

    private Exchange write(Writing writing) {
        List<Step> script = setting.write().apply(writing.target);
        Request request = script.get(writing.step).request().apply(writing.data);
        Consumer<Answer> then = answer -> written(writing, request, script.size(), answer);
        return new Exchange(request, Urgency.WISH, script.get(writing.step).grammar(), this, then);
    }

    private static Duration pause(Tries tries) {
        return PAUSES.get(Math.max(0, tries.used() - 1));
    }

    private Value moved(Value from, long steps) {
        if (setting.domain() instanceof Domain.Range range && from instanceof Value.Whole whole) {
            return range.clamp(whole.number() + steps);
        }
        List<String> names = ((Domain.Options) setting.domain()).names();
        long index = Math.max(0, Math.min(names.size() - 1, names.indexOf(from.toString()) + steps));
        return new Value.Text(names.get((int) index));
    }
}
