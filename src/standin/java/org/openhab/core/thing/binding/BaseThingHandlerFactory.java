package org.openhab.core.thing.binding;

import org.openhab.core.thing.Thing;

public abstract class BaseThingHandlerFactory implements ThingHandlerFactory {
    protected abstract ThingHandler createHandler(Thing thing);

    @Override
    public ThingHandler registerHandler(Thing thing) {
        return createHandler(thing);
    }
}
