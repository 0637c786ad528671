package org.openhab.core.common.registry;

public interface ProviderChangeListener<E> {
    void added(Provider<E> source, E element);

    void removed(Provider<E> source, E element);

    void updated(Provider<E> source, E before, E after);
}
