package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.state.DecisionTime;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.Obstacle;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.PowerState;

/** The settings, presses and actions that wait, in the order in which they go out. */
@NonNullByDefault
final class WishQueue {
    static final int MOST_FRAMES = 100;

    private final List<QueuedWish> wishes = new ArrayList<>();
    private final Knowledge known;

    private final BooleanSupplier powerOnIsWished;

    WishQueue(Knowledge known, BooleanSupplier powerOnIsWished) {
        this.known = known;

        this.powerOnIsWished = powerOnIsWished;
    }

    Wish add(QueuedWish wish) {
        wishes.removeIf(Wish::isOver);
        int place = wishes.size();
        while (place > 0 && wishes.get(place - 1).rank() > wish.rank()) {
            place--;
        }
        wishes.add(place, wish);
        return wish;
    }

    /** Ends the waiting wish for this channel as replaced, and returns it. */
    @Nullable
    SettingWish replace(Channel channel, @Nullable Wish onTheLine) {
        SettingWish replaced = null;
        for (QueuedWish wish : wishes) {
            if (wish instanceof SettingWish setting && setting.channel().equals(channel) && !setting.isOver()) {
                replaced = setting.giveWay(setting == onTheLine) ? setting : replaced;
            }
        }
        return replaced;
    }

    /** How many presses or raw frames have yet to go out. */
    int waitingFrames() {
        return wishes.stream()
                .filter(wish -> !wish.isOver() && !(wish instanceof SettingWish))
                .mapToInt(wish -> wish instanceof PressWish press ? press.remaining() : 1)
                .sum();
    }

    boolean holds(Channel channel) {
        return wishes.stream()
                .anyMatch(wish -> !wish.isOver()
                        && wish instanceof SettingWish setting
                        && setting.channel().equals(channel));
    }

    Stream<Instant> arrivals() {
        return wishes.stream().map(wish -> wish.arrived);
    }

    boolean isEmpty() {
        return wishes.isEmpty();
    }

    void cancelAll(String reason, @Nullable Wish onTheLine) {
        wishes.forEach(wish -> wish.cancel(reason, wish == onTheLine));
    }

    void failAll(String reason) {
        wishes.forEach(wish -> wish.fail(reason));
        wishes.clear();
    }

    void review(DecisionTime now) {
        wishes.removeIf(Wish::isOver);
        wishes.forEach(wish -> wish.review(now, behindPower(wish.obstacle(now))));
        wishes.removeIf(Wish::isOver);
    }

    /** The turn of those that arrived after this wish starts anew. */
    void moved(Wish served, Instant time) {
        wishes.stream().filter(wish -> !wish.arrived.isBefore(served.arrived)).forEach(wish -> wish.queueMoved(time));
    }

    @Nullable
    Exchange next(DecisionTime now) {
        Exchange check = null;
        boolean blocked = false;
        for (QueuedWish wish : wishes) {
            if (check != null && !wish.isIndependent()) {
                break;
            }
            // Lens presses may be taken during a countdown that the settings ahead must sit out.
            if (blocked && !(wish instanceof PressWish && known.power().state(now) == PowerState.WARMING_UP)) {
                continue;
            }
            Exchange exchange = wish.next(now);
            if (exchange == null && wish instanceof PressWish) {
                break;
            } else if (exchange == null) {
                blocked = !wish.isIndependent() || !wish.hasBeenSent();
            } else if (!wish.isIndependent() || !wish.checkCanWait()) {
                return exchange;
            } else if (check == null) {
                check = exchange;
            }
        }
        return check;
    }

    /** A check that must come before the projector is switched off. */
    Optional<Exchange> lastCheck(DecisionTime now) {
        return wishes.stream()
                .filter(wish -> wish instanceof SettingWish setting && setting.isOnLastChance())
                .flatMap(wish -> Stream.ofNullable(wish.next(now)))
                .findFirst();
    }

    /** Since when a wish has been waiting for a power ON that nobody has asked for. */
    Optional<Instant> strandedSince(DecisionTime now) {
        Obstacle obstacle = wishes.isEmpty() ? null : behindPower(known.gate().toCommand(now, false));
        return obstacle != null && obstacle.needsPowerOn()
                ? arrivals().min(Comparator.naturalOrder())
                : Optional.empty();
    }

    Stream<String> describe(DecisionTime now) {
        return wishes.stream().filter(wish -> !wish.isOver()).map(wish -> {
            Obstacle obstacle = behindPower(wish.obstacle(now));
            if (obstacle != null) {
                return wish.describe("waits because " + known.gate().explain(obstacle));
            }
            return wish.describe(wish.hasBeenSent() ? "sent, and being checked" : "waits for its turn");
        });
    }

    private @Nullable Obstacle behindPower(@Nullable Obstacle obstacle) {
        return obstacle != null && powerOnIsWished.getAsBoolean() ? obstacle.behindPowerOn() : obstacle;
    }
}
