package org.openhab.core.thing.type;

import java.util.Locale;
import org.openhab.core.thing.Channel;
import org.openhab.core.types.StateDescription;

public interface DynamicStateDescriptionProvider {
    StateDescription getStateDescription(Channel channel, StateDescription original, Locale locale);
}
