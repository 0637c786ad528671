package org.openhab.core.library.unit;

import javax.measure.Unit;
import javax.measure.quantity.Pressure;
import javax.measure.quantity.Temperature;
import tech.units.indriya.format.SimpleUnitFormat;

public final class SIUnits {
    public static final Unit<Temperature> CELSIUS = tech.units.indriya.unit.Units.CELSIUS;
    public static final Unit<Pressure> PASCAL = tech.units.indriya.unit.Units.PASCAL;

    static {
        // Indriya alone prints the single character U+2103.
        SimpleUnitFormat.getInstance().label(CELSIUS, "°C");
    }

    private SIUnits() {}
}
