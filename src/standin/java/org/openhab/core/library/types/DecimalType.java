package org.openhab.core.library.types;

import java.math.BigDecimal;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

public class DecimalType implements State, Command {
    private final BigDecimal number;

    public DecimalType(Number number) {
        this.number = new BigDecimal(number.toString());
    }

    public BigDecimal toBigDecimal() {
        return number;
    }

    /** As in openHAB, a number is taken for a fraction of the whole. */
    @Override
    public <S extends State> S as(Class<S> target) {
        return target == PercentType.class
                ? target.cast(new PercentType(number.movePointRight(2).intValue()))
                : State.super.as(target);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalType decimal && decimal.number.compareTo(number) == 0;
    }

    @Override
    public int hashCode() {
        return number.stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
        return number.toPlainString();
    }
}
