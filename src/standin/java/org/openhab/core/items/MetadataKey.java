package org.openhab.core.items;

import java.util.List;

public final class MetadataKey {
    private final List<String> parts;

    public MetadataKey(String namespace, String item) {
        if (!namespace.matches("[\\w-]*") || !item.matches("[\\w-]+")) {
            throw new IllegalArgumentException("openHAB refuses the key " + namespace + ":" + item);
        }
        parts = List.of(namespace, item);
    }

    public String getItemName() {
        return parts.get(1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MetadataKey key && key.parts.equals(parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
