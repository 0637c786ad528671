package org.openhab.core.thing;

import java.util.Map;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.binding.ThingHandler;

public interface Thing {
    String PROPERTY_VENDOR = "vendor";
    String PROPERTY_MODEL_ID = "modelId";

    ThingUID getUID();

    ThingTypeUID getThingTypeUID();

    Configuration getConfiguration();

    Map<String, String> getProperties();

    String setProperty(String name, String value);

    ThingHandler getHandler();

    void setHandler(ThingHandler handler);
}
