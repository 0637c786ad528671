package org.openhab.core.thing.binding;

import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;

public interface ThingHandlerFactory {
    boolean supportsThingType(ThingTypeUID type);

    ThingHandler registerHandler(Thing thing);
}
