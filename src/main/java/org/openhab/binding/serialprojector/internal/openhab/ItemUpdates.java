package org.openhab.binding.serialprojector.internal.openhab;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import javax.measure.Quantity;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Passes one thing's states to its items, so that an item of the wrong type spoils no other.
 *
 * <p>openHAB converts a number for each linked item in turn. For a Dimmer it throws, and the items after that one get
 * nothing. Such a channel gets numbers that convert only to themselves, or else to UNDEF.
 */
@NonNullByDefault
final class ItemUpdates {
    private final Logger logger = LoggerFactory.getLogger(ItemUpdates.class);
    private final Set<String> wronglyLinked = ConcurrentHashMap.newKeySet();
    private final String thing;
    private final BiConsumer<String, State> openhab;

    ItemUpdates(String thing, BiConsumer<String, State> openhab) {
        this.thing = thing;
        this.openhab = openhab;
    }

    void send(String channel, State state) {
        if (!wronglyLinked.contains(channel)) {
            try {
                openhab.accept(channel, state);
                return;
            } catch (IllegalArgumentException e) {
                if (!(state instanceof DecimalType || state instanceof QuantityType)) {
                    throw e;
                }
                wronglyLinked.add(channel);
                logger.warn(
                        "An item that is linked to {}:{} cannot hold the value {}. The channel needs a Number item,"
                                + " not a Dimmer, Rollershutter or Color.",
                        thing,
                        channel,
                        state);
            }
        }
        openhab.accept(channel, onlyAsItself(state));
    }

    void linksChanged(String channel) {
        wronglyLinked.remove(channel);
    }

    private static State onlyAsItself(State state) {
        if (state instanceof QuantityType<?> quantity) {
            return onlyAsQuantity(quantity);
        }
        return state instanceof DecimalType number ? onlyAsDecimal(number) : state;
    }

    private static State onlyAsDecimal(DecimalType number) {
        return new DecimalType(number.toBigDecimal()) {
            @Override
            public <T extends State> @Nullable T as(@Nullable Class<T> target) {
                return itselfOrUndefined(number, target);
            }
        };
    }

    private static <Q extends Quantity<Q>> State onlyAsQuantity(QuantityType<Q> quantity) {
        return new QuantityType<>(quantity.toBigDecimal(), quantity.getUnit()) {
            @Override
            public <T extends State> @Nullable T as(@Nullable Class<T> target) {
                return itselfOrUndefined(quantity, target);
            }
        };
    }

    private static <T extends State> @Nullable T itselfOrUndefined(State state, @Nullable Class<T> target) {
        State result = target == UnDefType.class ? UnDefType.UNDEF : state;
        return target != null && target.isInstance(result) ? target.cast(result) : null;
    }
}
