package org.openhab.core.common.registry;

public interface RegistryChangeListener<E> {
    void added(E element);

    void removed(E element);

    void updated(E before, E after);
}
