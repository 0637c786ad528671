package org.openhab.core.thing;

import java.util.Collection;

public interface ThingRegistry {
    Collection<Thing> getAll();
}
