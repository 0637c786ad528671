package org.openhab.core.common.registry;

import java.util.Collection;

public interface Provider<E> {
    Collection<E> getAll();

    void addProviderChangeListener(ProviderChangeListener<E> listener);
}
