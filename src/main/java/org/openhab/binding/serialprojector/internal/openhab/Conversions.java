package org.openhab.binding.serialprojector.internal.openhab;

import javax.measure.MetricPrefix;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.library.unit.SIUnits;
import org.openhab.core.library.unit.Units;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Turns openHAB's types into ours, and back. */
@NonNullByDefault
final class Conversions {
    private Conversions() {}

    /** A unit stays in the text, so that a channel refuses 5 °C and does not take it for 5. */
    static String text(Command command) {
        if (command instanceof QuantityType<?> quantity && Units.ONE.equals(quantity.getUnit())) {
            return quantity.toBigDecimal().toString();
        }
        return command.toFullString();
    }

    static State state(Value value) {
        if (value instanceof Value.Flag flag) {
            return flag.on() ? OnOffType.ON : OnOffType.OFF;
        }
        if (value instanceof Value.Whole whole) {
            return new DecimalType(whole.number());
        }
        if (value instanceof Value.Text text) {
            return new StringType(text.text());
        }
        if (value instanceof Value.Quantity quantity) {
            return switch (quantity.unit()) {
                case HOURS -> new QuantityType<>(quantity.amount(), Units.HOUR);
                case CELSIUS -> new QuantityType<>(quantity.amount(), SIUnits.CELSIUS);
                case HECTOPASCAL -> new QuantityType<>(quantity.amount(), MetricPrefix.HECTO(SIUnits.PASCAL));
            };
        }
        return UnDefType.UNDEF;
    }
}
