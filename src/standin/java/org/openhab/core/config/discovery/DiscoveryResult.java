package org.openhab.core.config.discovery;

import java.util.Map;
import org.openhab.core.thing.ThingUID;

public interface DiscoveryResult {
    ThingUID getThingUID();

    String getLabel();

    Map<String, Object> getProperties();

    String getRepresentationProperty();
}
