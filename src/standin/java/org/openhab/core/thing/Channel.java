package org.openhab.core.thing;

public class Channel {
    private final ChannelUID uid;
    private final String label;
    private final String description;

    Channel(ChannelUID uid, String label, String description) {
        this.uid = uid;
        this.label = label;
        this.description = description;
    }

    public ChannelUID getUID() {
        return uid;
    }

    public String getLabel() {
        return label;
    }

    public String getDescription() {
        return description;
    }
}
