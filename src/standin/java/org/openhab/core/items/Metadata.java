package org.openhab.core.items;

import java.util.Map;
import org.openhab.core.common.registry.Identifiable;

public final class Metadata implements Identifiable<MetadataKey> {
    private final MetadataKey key;
    private final Map<String, Object> settings;

    public Metadata(MetadataKey key, String value, Map<String, Object> settings) {
        this.key = key;
        this.settings = settings;
    }

    @Override
    public MetadataKey getUID() {
        return key;
    }

    public Map<String, Object> getConfiguration() {
        return settings;
    }
}
