package org.openhab.core.items;

import java.util.Locale;
import org.openhab.core.common.registry.Identifiable;
import org.openhab.core.types.StateDescription;

public interface Item extends Identifiable<String> {
    String getName();

    String getLabel();

    String getType();

    StateDescription getStateDescription(Locale locale);
}
