package org.openhab.core.thing.link;

import java.util.Set;
import org.openhab.core.common.registry.Registry;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.UID;

public abstract class ItemChannelLinkRegistry implements Registry<ItemChannelLink, String> {
    ItemChannelLinkRegistry() {}

    public abstract Set<ItemChannelLink> getLinks(UID channel);

    public abstract Set<ChannelUID> getBoundChannels(String item);
}
