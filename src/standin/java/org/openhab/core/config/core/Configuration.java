package org.openhab.core.config.core;

import java.util.Map;

public class Configuration {
    private final Map<String, Object> properties;

    public Configuration(Map<String, Object> properties) {
        this.properties = Map.copyOf(properties);
    }

    public Map<String, Object> getProperties() {
        return properties;
    }
}
