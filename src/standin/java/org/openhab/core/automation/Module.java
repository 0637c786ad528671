package org.openhab.core.automation;

import org.openhab.core.config.core.Configuration;

public interface Module {
    Configuration getConfiguration();
}
