package org.openhab.core.library.types;

public class HSBType extends PercentType {
    public HSBType(DecimalType hue, PercentType saturation, PercentType brightness) {
        super(brightness.toBigDecimal().intValue());
    }
}
