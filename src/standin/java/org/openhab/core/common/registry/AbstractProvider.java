package org.openhab.core.common.registry;

import java.util.ArrayList;
import java.util.List;

public abstract class AbstractProvider<E> implements Provider<E> {
    private final List<ProviderChangeListener<E>> audience = new ArrayList<>();

    @Override
    public void addProviderChangeListener(ProviderChangeListener<E> listener) {
        audience.add(listener);
    }

    protected void notifyListenersAboutAddedElement(E element) {
        audience.forEach(listener -> listener.added(this, element));
    }

    protected void notifyListenersAboutRemovedElement(E element) {
        audience.forEach(listener -> listener.removed(this, element));
    }

    protected void notifyListenersAboutUpdatedElement(E before, E after) {
        audience.forEach(listener -> listener.updated(this, before, after));
    }
}
