package org.openhab.core.types;

public interface Type {
    default String toFullString() {
        return toString();
    }
}
