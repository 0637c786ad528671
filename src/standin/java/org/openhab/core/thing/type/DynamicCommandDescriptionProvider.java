package org.openhab.core.thing.type;

import java.util.Locale;
import org.openhab.core.thing.Channel;
import org.openhab.core.types.CommandDescription;

public interface DynamicCommandDescriptionProvider {
    CommandDescription getCommandDescription(Channel channel, CommandDescription original, Locale locale);
}
