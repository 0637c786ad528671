package org.openhab.core.library.unit;

import javax.measure.Unit;
import javax.measure.quantity.Dimensionless;
import javax.measure.quantity.Time;
import tech.units.indriya.AbstractUnit;

public final class Units {
    public static final Unit<Dimensionless> ONE = AbstractUnit.ONE;
    public static final Unit<Dimensionless> PERCENT = tech.units.indriya.unit.Units.PERCENT;
    public static final Unit<Time> HOUR = tech.units.indriya.unit.Units.HOUR;

    private Units() {}
}
