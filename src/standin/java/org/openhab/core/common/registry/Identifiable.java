package org.openhab.core.common.registry;

public interface Identifiable<K> {
    K getUID();
}
