package org.openhab.core.thing.binding;

import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.State;

public interface ThingHandlerCallback {
    void stateUpdated(ChannelUID channel, State state);

    void channelTriggered(Thing thing, ChannelUID channel, String event);

    ChannelBuilder createChannelBuilder(ChannelUID channel, ChannelTypeUID type);

    void statusUpdated(Thing thing, ThingStatusInfo status);

    void thingUpdated(Thing thing);

    boolean isChannelLinked(ChannelUID channel);
}
