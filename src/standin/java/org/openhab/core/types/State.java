package org.openhab.core.types;

public interface State extends Type {
    default <T extends State> T as(Class<T> target) {
        return target.isInstance(this) ? target.cast(this) : null;
    }
}
