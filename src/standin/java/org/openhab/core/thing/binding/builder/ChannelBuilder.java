package org.openhab.core.thing.binding.builder;

import java.lang.reflect.Constructor;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;

public class ChannelBuilder {
    private final ChannelUID uid;
    private String label;
    private String description;

    private ChannelBuilder(ChannelUID uid) {
        this.uid = uid;
    }

    public static ChannelBuilder create(ChannelUID uid) {
        return new ChannelBuilder(uid);
    }

    public static ChannelBuilder create(Channel model) {
        return create(model.getUID()).withLabel(model.getLabel()).withDescription(model.getDescription());
    }

    public ChannelBuilder withLabel(String text) {
        label = text;
        return this;
    }

    public ChannelBuilder withDescription(String text) {
        description = text;
        return this;
    }

    /** By reflection, so that the stand-in shows no constructor that openHAB lacks. */
    public Channel build() {
        try {
            Constructor<?> hidden = Channel.class.getDeclaredConstructors()[0];
            hidden.setAccessible(true);
            return (Channel) hidden.newInstance(uid, label, description);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
