package org.openhab.core.thing.events;

import org.openhab.core.events.Event;
import org.openhab.core.thing.ThingUID;

public abstract class ThingStatusInfoChangedEvent implements Event {
    public static final String TYPE = ThingStatusInfoChangedEvent.class.getSimpleName();

    ThingStatusInfoChangedEvent() {}

    public abstract ThingUID getThingUID();
}
