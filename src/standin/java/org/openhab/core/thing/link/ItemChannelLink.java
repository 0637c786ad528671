package org.openhab.core.thing.link;

import org.openhab.core.common.registry.Identifiable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ChannelUID;

public class ItemChannelLink implements Identifiable<String> {
    private final String item;
    private final ChannelUID channel;
    private final Configuration settings;

    public ItemChannelLink(String item, ChannelUID channel, Configuration settings) {
        if (!item.matches("(?![0-9])\\w+")) {
            throw new IllegalArgumentException("openHAB refuses the item name " + item);
        }
        this.item = item;
        this.channel = channel;
        this.settings = settings;
    }

    @Override
    public String getUID() {
        return item + " on " + channel;
    }

    public String getItemName() {
        return item;
    }

    public ChannelUID getLinkedUID() {
        return channel;
    }

    public Configuration getConfiguration() {
        return settings;
    }
}
