package org.openhab.core.thing.binding;

public interface ThingHandlerService {
    void setThingHandler(ThingHandler handler);

    ThingHandler getThingHandler();
}
