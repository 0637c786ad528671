package org.openhab.core.types;

import java.math.BigDecimal;
import java.util.List;

public class StateDescription {
    BigDecimal lowest;
    BigDecimal highest;
    List<StateOption> choices = List.of();

    StateDescription() {}

    public BigDecimal getMinimum() {
        return lowest;
    }

    public BigDecimal getMaximum() {
        return highest;
    }

    public List<StateOption> getOptions() {
        return choices;
    }
}
