package org.openhab.core.thing.binding.builder;

import java.lang.reflect.Constructor;
import java.util.Map;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.type.ChannelTypeUID;

public class ChannelBuilder {
    private final ChannelUID uid;
    private String label;
    private String description;
    private ChannelTypeUID type;
    private String itemType;
    private Configuration configuration = new Configuration(Map.of());

    private ChannelBuilder(ChannelUID uid) {
        this.uid = uid;
    }

    public static ChannelBuilder create(ChannelUID uid) {
        return new ChannelBuilder(uid);
    }

    public static ChannelBuilder create(Channel model) {
        return create(model.getUID())
                .withLabel(model.getLabel())
                .withDescription(model.getDescription())
                .withType(model.getChannelTypeUID())
                .withAcceptedItemType(model.getAcceptedItemType())
                .withConfiguration(model.getConfiguration());
    }

    public ChannelBuilder withType(ChannelTypeUID other) {
        type = other;
        return this;
    }

    public ChannelBuilder withAcceptedItemType(String other) {
        itemType = other;
        return this;
    }

    public ChannelBuilder withConfiguration(Configuration other) {
        configuration = other;
        return this;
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
            return (Channel) hidden.newInstance(uid, label, description, type, itemType, configuration);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
