package org.openhab.core.library.types;

import java.math.BigDecimal;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

public class DecimalType implements State, Command {
    private final BigDecimal number;

    public DecimalType(Number number) {
        this.number = new BigDecimal(number.toString());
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
