package org.openhab.core.thing;

public class ChannelUID extends UID {
    public ChannelUID(ThingUID thing, String id) {
        super(thing + ":" + id);
    }

    public String getId() {
        return lastSegment();
    }

    public ThingUID getThingUID() {
        return new ThingUID(getAsString().substring(0, getAsString().lastIndexOf(':')));
    }
}
