package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Pending;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.ReadSchedule;
import org.openhab.binding.serialprojector.internal.control.state.ReadSchedule.Waiting;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Failure;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Holds one projector's wishes, and decides what goes out next, as a function of what is known and of the time. */
@NonNullByDefault
public final class Planner {
    /** After this many exchanges in a row for wishes, a read that is due goes first. */
    private static final int MOST_IN_A_ROW = 6;

    private final Knowledge known;
    private final WishQueue queue;
    private final Aftercheck aftercheck;
    private final Questions questions;
    private @Nullable PowerWish power;
    private int inARow;

    public Planner(Knowledge known) {
        this.known = known;

        queue = new WishQueue(known, () -> power().filter(PowerWish::isOn).isPresent());
        aftercheck = new Aftercheck(known);
        questions = new Questions(known);
    }

    public @Nullable Exchange next(DecisionTime now) {
        if (!known.reach().isConnected()) {
            return null;
        }
        Exchange wished = nextForWishes(now);
        if (wished != null && (inARow < MOST_IN_A_ROW || isHeld(wished, now))) {
            return wished;
        }
        boolean asks = questions.areWaiting() && !hasWishes() && !known.reads().keysAreBusy(now);
        ReadSchedule.Read read = known.reads().next(now, waiting(), !asks);
        if (asks && (read == null || questions.hasTurn())) {
            return questions.next();
        }
        if (read == null) {
            inARow = wished == null ? 0 : inARow;
            return wished;
        }
        Urgency urgency = wished == null ? read.urgency() : wished.urgency();
        return Exchange.read(known.model(), read.request(), urgency, null, answer -> inARow = 0);
    }

    public @Nullable Exchange nextForWishes(DecisionTime now) {
        if (!hasWishes()) {
            return null;
        }
        return queue.nextOf(wish -> wish.cancelled != null, now)
                .or(() -> power().map(wish -> wish.next(now)))
                .orElseGet(() -> queue.next(now));
    }

    public void exchangeEnded(Exchange exchange, Answer raw) {
        if (exchange.urgency() == Urgency.QUESTION) {
            exchange.then().accept(raw);
        } else {
            known.exchangeEnded(exchange.request(), exchange.urgency(), raw)
                    .ifPresent(answer -> finished(exchange, answer));
        }
        questions.exchangeEnded(exchange, raw);
    }

    /** Takes an answer that can be believed. */
    public void finished(Exchange exchange, Answer answer) {
        inARow++;
        exchange.then().accept(answer);
        if (exchange.request().switchesOff()) {
            // It goes off as it was told, so it no longer matters what it may have ignored.
            aftercheck.clear();
        }
        if (exchange.wish() instanceof QueuedWish served && !known.lockOuts().isStartUpRefusal(answer)) {
            queue.served(served, answer.ended());
        }
    }

    /** Ends the wishes that are fulfilled or overdue, and brings the power channels up to date. */
    public void review(DecisionTime now) {
        queue.review(now);

        power().ifPresent(wish -> wish.review(now));
        // How long the others may wait depends on the power wish.
        queue.review(now);
        aftercheck.review(now);
        if (known.reach().isOffline() && !known.reach().isConnected()) {
            questions.giveUp();
        }
        showHeading();
        known.showPowerState(now);
        showWaiting(now);
    }

    public void showWaiting(DecisionTime now) {
        known.showWaiting(hasWishes() ? pending(now) : List.of());
    }

    /** Where the power and the input are heading. */
    public void showHeading() {
        known.showPower(power().map(PowerWish::isOn).orElse(null));
        Optional<SettingWish> input = queue.isEmpty() ? Optional.empty() : queue.settingFor(Channel.INPUT);
        known.showPendingInput(input.map(SettingWish::target).orElse(Value.UNDEFINED));
    }

    public void failAll(String reason) {
        queue.failAll(Failure.OFFLINE, reason);
        aftercheck.clear();
        questions.giveUp();
        power().ifPresent(wish -> wish.fail(Failure.OFFLINE, reason));
        showHeading();
    }

    public boolean hasWishes() {
        return power().isPresent() || !queue.isEmpty();
    }

    public List<String> describe(DecisionTime now) {
        return Stream.of(power().map(wish -> wish.describe(now)).stream(), queue.describe(now), aftercheck.describe())
                .flatMap(Function.identity())
                .toList();
    }

    /** The command that this wish stands for, if it is the waiting power wish. */
    public Optional<Request> powerCommandOf(Wish wish) {
        return power().filter(wish::equals).map(PowerWish::request);
    }

    /** Whether a broadcast that this projector does not want now would do it no harm. */
    public boolean canOverhear(Request request, Wish own, DecisionTime now) {
        PowerControl control = known.model().power();
        if (own.isOver() || request.equals(control.off())) {
            return !own.isOver();
        }
        if (request.equals(control.on())) {
            return known.gate().canOverhearOn(now);
        }
        return known.reach().answers() ? !known.power().isLit() : own instanceof SettingWish;
    }

    Wish switchPower(boolean on, Instant now) {
        if (on) {
            queue.powerOnArrived(now);
        } else {
            queue.cancelAll("the projector was told to switch off");
        }
        power().filter(waiting -> waiting.isOn() != on).ifPresent(opposite -> opposite.end(Outcome.REPLACED));
        PowerWish wish = power().orElseGet(() -> new PowerWish(known, on, now, queue));
        power = wish;
        return wish;
    }

    public Questions questions() {
        return questions;
    }

    Knowledge known() {
        return known;
    }

    Aftercheck aftercheck() {
        return aftercheck;
    }

    WishQueue queue() {
        return queue;
    }

    private List<Pending> pending(DecisionTime now) {
        return Stream.concat(power().map(wish -> wish.pending(now)).stream(), queue.pending(now))
                .toList();
    }

    private Waiting waiting() {
        if (power().filter(wish -> !wish.seemsFulfilled()).isPresent()) {
            return Waiting.THE_POWER;
        }
        return hasWishes() ? Waiting.THEIR_TURN : Waiting.NONE;
    }

    /** A lens that is being moved would stutter if a read came in between. */
    private boolean isHeld(Exchange exchange, DecisionTime now) {
        return exchange.request().kind() == Request.Kind.HELD && known.reads().keysAreBusy(now);
    }

    private Optional<PowerWish> power() {
        return Optional.ofNullable(power).filter(wish -> !wish.isOver());
    }
}
