package org.openhab.core.types;

public final class StateOption {
    private final String value;
    private final String label;

    public StateOption(String value, String label) {
        this.value = value;
        this.label = label;
    }

    public String getValue() {
        return value;
    }

    public String getLabel() {
        return label;
    }
}
