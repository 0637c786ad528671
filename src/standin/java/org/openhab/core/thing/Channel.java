package org.openhab.core.thing;

import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.type.ChannelTypeUID;

public class Channel {
    private final ChannelUID uid;
    private final String label;
    private final String description;
    private final ChannelTypeUID type;
    private final String itemType;
    private final Configuration configuration;

    Channel(
            ChannelUID uid,
            String label,
            String description,
            ChannelTypeUID type,
            String itemType,
            Configuration configuration) {
        this.type = type;
        this.itemType = itemType;
        this.configuration = configuration;
        this.uid = uid;
        this.label = label;
        this.description = description;
    }

    public ChannelUID getUID() {
        return uid;
    }

    public ChannelTypeUID getChannelTypeUID() {
        return type;
    }

    public String getAcceptedItemType() {
        return itemType;
    }

    public Configuration getConfiguration() {
        return configuration;
    }

    public String getLabel() {
        return label;
    }

    public String getDescription() {
        return description;
    }
}
