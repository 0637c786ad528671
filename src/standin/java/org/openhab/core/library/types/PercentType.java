package org.openhab.core.library.types;

public class PercentType extends DecimalType {
    public PercentType(int percent) {
        super(percent);
    }
}
