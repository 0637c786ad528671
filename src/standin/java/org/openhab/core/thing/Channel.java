package org.openhab.core.thing;

public abstract class Channel {
    Channel() {}

    public abstract ChannelUID getUID();
}
