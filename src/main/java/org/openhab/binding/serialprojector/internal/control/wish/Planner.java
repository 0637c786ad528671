package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Gate;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.ReadSchedule;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Holds one projector's wishes, and decides what goes out next, as a function of what is known and of the time. */
@NonNullByDefault
public final class Planner {
    /** After a press that is held, the line stays free this long for its repeat. */
    public static final Duration HOLD = Duration.ofMillis(600);

    private final Knowledge known;
    private final Gate gate;
    private final WishQueue queue;
    private final WishQueue raws;
    private final Aftercheck aftercheck;
    private final Sliders sliders = new Sliders();
    private @Nullable PowerWish power;
    private Instant heldAt = Times.LONG_AGO;

    public Planner(Knowledge known) {
        this.known = known;
        gate = known.gate();
        queue = new WishQueue(known, () -> power().filter(PowerWish::isOn).isPresent());
        raws = new WishQueue(known, () -> false);
        aftercheck = new Aftercheck(known);
    }

    public @Nullable Exchange next(DecisionTime now) {
        Exchange exchange = wanted(now);
        Wish wish = exchange == null || exchange.request().kind() == Request.Kind.READ ? null : exchange.wish();
        if (wish == null || !wish.switchesAway()) {
            return exchange;
        }
        boolean unreadable = wish instanceof SettingWish setting && setting.isUnreadable();
        return aftercheck
                .lookBefore(
                        !(wish instanceof SettingWish),
                        Optional.of(wish.arrived).filter(time -> unreadable))
                .map(look -> Exchange.read(known.model(), look, Urgency.WISH, null, answer -> {}))
                .orElse(exchange);
    }

    /** As {@link #next}, but with no last look before a switch, which a frame for all units cannot wait for. */
    public @Nullable Exchange wanted(DecisionTime now) {
        if (!gate.isConnected()) {
            return null;
        }
        ReadSchedule.Waiting waiting = new ReadSchedule.Waiting(
                Stream.of(power().map(wish -> wish.arrived).stream(), queue.arrivals(), raws.arrivals())
                        .flatMap(Function.identity())
                        .min(Comparator.naturalOrder()),
                power().isPresent(),
                power().filter(wish -> wish.waitsForLock(now)).isPresent(),
                aftercheck.nextLook(now),
                queue.strandedSince(now));
        if (known.reads().isStatusOverdue(now, waiting) && !now.within(HOLD, heldAt)) {
            return Exchange.status(known.model());
        }
        return power().filter(wish -> !wish.isOn())
                .flatMap(off -> queue.lastCheck(now))
                .or(() -> power().map(wish -> wish.next(now)))
                .or(() -> Optional.ofNullable(earlier(queue.next(now), raws.next(now))))
                .or(() -> aftercheck
                        .overdueLook(now)
                        .map(look -> Exchange.read(known.model(), look, Urgency.POLL, null, answer -> {})))
                .or(() -> Optional.ofNullable(known.reads().next(now, waiting))
                        .map(read -> Exchange.read(known.model(), read.request(), read.urgency(), null, answer -> {})))
                .orElse(null);
    }

    public void finished(Exchange exchange, Answer answer) {
        Wish served = exchange.wish();
        Request.Kind kind = exchange.request().kind();
        heldAt = kind == Request.Kind.HELD ? answer.ended() : heldAt;
        boolean progress = served instanceof SettingWish || served instanceof QueuedWish && kind != Request.Kind.READ;
        if (served != null && progress && !gate.isStartUpRefusal(answer)) {
            (served instanceof RawWish ? raws : queue).moved(served, answer.ended());
        }
        exchange.then().accept(answer);
    }

    /** Ends the wishes that are fulfilled or overdue, and brings the power channels up to date. */
    public void review(DecisionTime now) {
        queue.review(now);
        power().ifPresent(wish -> wish.review(now));
        // How long the others may wait depends on the power wish.
        queue.review(now);
        raws.review(now);
        aftercheck.review(now);
        showPower();
        known.showPowerState(now);
    }

    /** Where the projector is, or is heading. */
    public void showPower() {
        known.showPower(power().map(PowerWish::isOn).orElse(null));
    }

    public void failAll(String reason) {
        queue.failAll(reason);
        raws.failAll(reason);
        aftercheck.clear();
        power().ifPresent(wish -> wish.fail(reason));
        showPower();
    }

    public boolean hasWishes() {
        return power().isPresent() || !queue.isEmpty() || !raws.isEmpty();
    }

    public List<String> describe(DecisionTime now) {
        return Stream.of(
                        power().map(wish -> wish.describe(now)).stream(),
                        queue.describe(now),
                        raws.describe(now),
                        aftercheck.describe())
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
            return gate.canOverhearOn(now);
        }
        return gate.answers() ? !known.power().isLit() : own instanceof SettingWish;
    }

    Wish switchPower(boolean on, Instant now, @Nullable Wish onTheLine) {
        PowerWish wish = new PowerWish(known, on, now, queue, power().orElse(null));
        power().ifPresent(replaced -> replaced.end(Outcome.REPLACED));
        if (!on) {
            queue.cancelAll("the projector was told to switch off", onTheLine);
        }
        power = wish;
        return wish;
    }

    SettingWish settingWish(String label, Instant now, Feature.Setting row) {
        return new SettingWish(known, sliders, this::keepInMind, label, now, row);
    }

    private void keepInMind(String label, Instant sent, Feature.Setting row, Value value) {
        aftercheck.set(label, sent, row, (now, checked) -> {
            if (power().filter(wish -> !wish.isOn()).isPresent()) {
                return false;
            }
            if (!queue.holds(row.channel())) {
                SettingWish again = new SettingWish(
                        known,
                        sliders,
                        (repeat, time, same, wished) -> {
                            if (checked) {
                                keepInMind(label, time, row, value);
                            }
                        },
                        label + " may have been ignored, and its repeat",
                        now,
                        row);
                again.repeat(value);
                queue.add(again);
            }
            return true;
        });
    }

    Aftercheck aftercheck() {
        return aftercheck;
    }

    WishQueue queue() {
        return queue;
    }

    WishQueue raws() {
        return raws;
    }

    private static @Nullable Exchange earlier(@Nullable Exchange queued, @Nullable Exchange raw) {
        Wish one = queued == null ? null : queued.wish();
        Wish other = raw == null ? null : raw.wish();
        return queued == null || one != null && other != null && other.number < one.number ? raw : queued;
    }

    private Optional<PowerWish> power() {
        return Optional.ofNullable(power).filter(wish -> !wish.isOver());
    }
}
