package org.openhab.core.thing.events;

public class ThingStatusInfoChangedEvent {
    public static final String TYPE = ThingStatusInfoChangedEvent.class.getSimpleName();

    ThingStatusInfoChangedEvent() {}
}
