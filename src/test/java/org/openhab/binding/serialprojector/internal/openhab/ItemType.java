package org.openhab.binding.serialprojector.internal.openhab;

import java.math.BigDecimal;
import java.util.function.Function;
import javax.measure.MetricPrefix;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.library.unit.SIUnits;
import org.openhab.core.library.unit.Units;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** What an item of each type sends and expects. */
enum ItemType {
    SWITCH(OnOffType::valueOf),
    NUMBER(text -> new DecimalType(new BigDecimal(text))),
    STRING(StringType::new),
    HOURS(text -> new QuantityType<>(new BigDecimal(text), Units.HOUR)),
    CELSIUS(text -> new QuantityType<>(new BigDecimal(text), SIUnits.CELSIUS)),
    HECTOPASCAL(text -> new QuantityType<>(new BigDecimal(text), MetricPrefix.HECTO(SIUnits.PASCAL)));

    private final Function<String, State> parse;

    ItemType(Function<String, State> parse) {
        this.parse = parse;
    }

    State state(String text) {
        return "UNDEF".equals(text) ? UnDefType.UNDEF : parse.apply(text);
    }

    Command command(String text) {
        return (Command) parse.apply(text);
    }
}
