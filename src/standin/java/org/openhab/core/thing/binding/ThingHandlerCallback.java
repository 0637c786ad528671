package org.openhab.core.thing.binding;

import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.types.State;

public interface ThingHandlerCallback {
    void stateUpdated(ChannelUID channel, State state);

    void statusUpdated(Thing thing, ThingStatusInfo status);

    void thingUpdated(Thing thing);

    boolean isChannelLinked(ChannelUID channel);
}
