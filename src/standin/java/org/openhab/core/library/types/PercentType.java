package org.openhab.core.library.types;

public class PercentType extends DecimalType {
    public PercentType(int percent) {
        super(percent);
        if (toBigDecimal().signum() < 0 || toBigDecimal().intValue() > 100) {
            throw new IllegalArgumentException("not a percentage");
        }
    }
}
