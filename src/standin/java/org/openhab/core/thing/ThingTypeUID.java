package org.openhab.core.thing;

public class ThingTypeUID extends UID {
    public ThingTypeUID(String bindingId, String id) {
        super(bindingId + ":" + id);
    }

    public String getId() {
        return lastSegment();
    }
}
