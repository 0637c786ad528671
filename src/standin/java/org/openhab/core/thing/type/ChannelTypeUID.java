package org.openhab.core.thing.type;

import org.openhab.core.thing.UID;

public class ChannelTypeUID extends UID {
    public ChannelTypeUID(String bindingId, String id) {
        super(bindingId + ":" + id);
    }

    public String getId() {
        return getAsString().substring(getBindingId().length() + 1);
    }
}
