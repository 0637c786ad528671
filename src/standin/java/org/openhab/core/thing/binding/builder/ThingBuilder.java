package org.openhab.core.thing.binding.builder;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

public class ThingBuilder {
    private final ThingTypeUID type;
    private final ThingUID uid;
    private Configuration configuration = new Configuration(Map.of());
    private String label;

    private ThingBuilder(ThingTypeUID type, ThingUID uid) {
        this.type = type;
        this.uid = uid;
    }

    public static ThingBuilder create(ThingTypeUID type, String id) {
        return new ThingBuilder(type, new ThingUID(type, id));
    }

    public ThingBuilder withConfiguration(Configuration configuration) {
        this.configuration = configuration;
        return this;
    }

    public ThingBuilder withLabel(String text) {
        label = text;
        return this;
    }

    public Thing build() {
        return new Built(uid, label, type, configuration, new ConcurrentHashMap<>(), new AtomicReference<>());
    }

    private record Built(
            ThingUID getUID,
            String getLabel,
            ThingTypeUID getThingTypeUID,
            Configuration getConfiguration,
            Map<String, String> properties,
            AtomicReference<ThingHandler> handler)
            implements Thing {
        @Override
        public ThingStatus getStatus() {
            return ThingStatus.UNINITIALIZED;
        }

        @Override
        public Map<String, String> getProperties() {
            return Map.copyOf(properties);
        }

        @Override
        public String setProperty(String name, String value) {
            return value == null ? properties.remove(name) : properties.put(name, value);
        }

        @Override
        public ThingHandler getHandler() {
            return handler.get();
        }

        @Override
        public void setHandler(ThingHandler other) {
            handler.set(other);
        }
    }
}
