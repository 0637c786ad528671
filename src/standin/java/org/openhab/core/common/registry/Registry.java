package org.openhab.core.common.registry;

import java.util.Collection;

public interface Registry<E extends Identifiable<K>, K> {
    Collection<E> getAll();

    E get(K key);

    void addRegistryChangeListener(RegistryChangeListener<E> listener);

    void removeRegistryChangeListener(RegistryChangeListener<E> listener);
}
