package org.openhab.core.thing;

public class ThingUID extends UID {
    public ThingUID(String text) {
        super(text);
    }

    public ThingUID(ThingTypeUID type, String id) {
        super(type + ":" + id);
    }

    public String getId() {
        return lastSegment();
    }
}
