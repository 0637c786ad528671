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

    /** As in openHAB, a colour takes the number for a fraction of full brightness, whatever its unit. */
    @Override
    public <S extends State> S as(Class<S> target) {
        if (target == HSBType.class) {
            PercentType brightness = new PercentType(amount.movePointRight(2).intValue());
            return target.cast(new HSBType(new DecimalType(0), new PercentType(0), brightness));
        }
        return target == PercentType.class && unit.equals(tech.units.indriya.unit.Units.PERCENT)
                ? target.cast(new PercentType(amount.intValue()))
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
