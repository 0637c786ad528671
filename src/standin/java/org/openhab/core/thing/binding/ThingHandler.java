package org.openhab.core.thing.binding;

import java.util.Collection;
import java.util.List;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.types.Command;

public interface ThingHandler {
    Thing getThing();

    void setCallback(ThingHandlerCallback callback);

    void initialize();

    void dispose();

    void thingUpdated(Thing thing);

    void handleCommand(ChannelUID channel, Command command);

    void channelLinked(ChannelUID channel);

    void channelUnlinked(ChannelUID channel);

    default Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of();
    }
}
