package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.PowerState;

/** The settings, presses and actions that wait, in the order in which they go out. */
@NonNullByDefault
final class WishQueue {
    static final int MOST_PRESSES = 100;

    private final List<QueuedWish> wishes = new ArrayList<>();
    private final Knowledge known;
    private final Gate gate;

    WishQueue(Knowledge known, Gate gate) {
        this.known = known;
        this.gate = gate;
    }

    void add(QueuedWish wish) {
        wishes.removeIf(Wish::isOver);
        int place = wishes.size();
        while (place > 0 && wishes.get(place - 1).rank() > wish.rank()) {
            place--;
        }
        wishes.add(place, wish);
    }

    /** Ends the waiting wish for this channel as replaced, and returns it. */
    @Nullable
    SettingWish replace(Channel channel, @Nullable Wish onTheLine) {
        SettingWish replaced = null;
        for (QueuedWish wish : wishes) {
            if (wish instanceof SettingWish setting && setting.channel() == channel && !setting.isOver()) {
                if (setting.isReplaceable(setting == onTheLine)) {
                    setting.end(Outcome.REPLACED);
                    replaced = setting;
                } else {
                    setting.supersede();
                }
            }
        }
        return replaced;
    }

    int waitingPresses() {
        int count = 0;
        for (QueuedWish wish : wishes) {
            count += wish instanceof PressWish press && !press.isOver() ? press.remaining() : 0;
        }
        return count;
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

    void review(Now now) {
        for (QueuedWish wish : wishes) {
            if (!wish.isOver()) {
                wish.review(now);
            }
        }
        wishes.removeIf(Wish::isOver);
    }

    /** The turn of those that arrived after this wish starts anew. */
    void moved(Wish served, Instant time) {
        for (QueuedWish wish : wishes) {
            if (!wish.arrived.isBefore(served.arrived)) {
                wish.queueMoved(time);
            }
        }
    }

    @Nullable
    Exchange next(Now now) {
        Exchange check = null;
        boolean blocked = false;
        for (QueuedWish wish : wishes) {
            if (check != null && !wish.isIndependent()) {
                break;
            }
            // Lens presses may be taken during a countdown that the settings ahead must sit out.
            if (blocked && !(wish instanceof PressWish && known.power.state(now) == PowerState.WARMING_UP)) {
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
    @Nullable
    Exchange lastCheck(Now now) {
        for (QueuedWish wish : wishes) {
            Exchange check = wish instanceof SettingWish setting && setting.isOnLastChance() ? wish.next(now) : null;
            if (check != null) {
                return check;
            }
        }
        return null;
    }

    /** Since when a wish has been waiting for a power ON that nobody has asked for. */
    Optional<Instant> strandedSince(Now now) {
        Obstacle obstacle = wishes.isEmpty() ? null : gate.behindPower(gate.toCommand(now, false));
        return obstacle != null && obstacle.needsPowerOn()
                ? wishes.stream().map(wish -> wish.arrived).min(Comparator.naturalOrder())
                : Optional.empty();
    }

    Stream<String> describe(Now now) {
        return wishes.stream().filter(wish -> !wish.isOver()).map(wish -> {
            Obstacle obstacle = gate.behindPower(wish.obstacle(now));
            if (obstacle != null) {
                return wish.describe("waits because " + gate.explain(obstacle));
            }
            return wish.describe(wish.hasBeenSent() ? "sent, and being checked" : "waits for its turn");
        });
    }
}
