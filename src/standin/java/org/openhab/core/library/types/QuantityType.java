package org.openhab.core.library.types;

import java.math.BigDecimal;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

public class QuantityType<T extends Quantity<T>> implements State, Command {
    private final BigDecimal amount;
    private final Unit<T> unit;

    public QuantityType(Number amount, Unit<T> unit) {
        this.amount = new BigDecimal(amount.toString());
        this.unit = unit;
    }

    public BigDecimal toBigDecimal() {
        return amount;
    }

    public Unit<T> getUnit() {
        return unit;
    }

    /** As in openHAB, a number is taken for a fraction of the whole. */
    @Override
    public <S extends State> S as(Class<S> target) {
        return target == PercentType.class
                ? target.cast(new PercentType(amount.movePointRight(2).intValue()))
                : State.super.as(target);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof QuantityType<?> quantity
                && quantity.unit.equals(unit)
                && quantity.amount.compareTo(amount) == 0;
    }

    @Override
    public int hashCode() {
        return amount.stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
        return amount.toPlainString() + " " + unit;
    }
}
