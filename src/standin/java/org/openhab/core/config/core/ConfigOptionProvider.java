package org.openhab.core.config.core;

import java.net.URI;
import java.util.Collection;
import java.util.Locale;

public interface ConfigOptionProvider {
    Collection<ParameterOption> getParameterOptions(URI uri, String parameter, String context, Locale locale);
}
