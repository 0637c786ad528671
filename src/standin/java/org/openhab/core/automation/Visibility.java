package org.openhab.core.automation;

public enum Visibility {
    VISIBLE,
    HIDDEN,
    EXPERT
}
