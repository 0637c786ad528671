package org.openhab.binding.serialprojector.internal.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The units that projectors report in. */
@NonNullByDefault
public enum Unit {
    HOURS("h", 2),
    CELSIUS("°C", 5),
    HECTOPASCAL("hPa", 10);

    private final String symbol;
    private final int drift;

    Unit(String symbol, int drift) {
        this.symbol = symbol;
        this.drift = drift;
    }

    public String symbol() {
        return symbol;
    }

    /** How far a measurement may well move from one read to the next. */
    int drift() {
        return drift;
    }
}
