package org.openhab.core.config.discovery;

import java.util.HashMap;
import java.util.Map;
import org.openhab.core.thing.ThingUID;

public class DiscoveryResultBuilder {
    private record Built(
            ThingUID getThingUID, String getLabel, Map<String, Object> getProperties, String getRepresentationProperty)
            implements DiscoveryResult {}

    private final ThingUID uid;
    private final Map<String, Object> values = new HashMap<>();
    private String title;
    private String identifyingKey;

    private DiscoveryResultBuilder(ThingUID uid) {
        this.uid = uid;
    }

    public static DiscoveryResultBuilder create(ThingUID uid) {
        return new DiscoveryResultBuilder(uid);
    }

    public DiscoveryResultBuilder withLabel(String text) {
        title = text;
        return this;
    }

    public DiscoveryResultBuilder withProperties(Map<String, Object> more) {
        values.putAll(more);
        return this;
    }

    public DiscoveryResultBuilder withProperty(String key, Object value) {
        return withProperties(Map.of(key, value));
    }

    public DiscoveryResultBuilder withRepresentationProperty(String key) {
        identifyingKey = key;
        return this;
    }

    public DiscoveryResult build() {
        return new Built(uid, title, Map.copyOf(values), identifyingKey);
    }
}
