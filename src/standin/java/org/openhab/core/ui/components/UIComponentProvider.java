package org.openhab.core.ui.components;

import org.openhab.core.common.registry.Provider;

public interface UIComponentProvider extends Provider<RootUIComponent> {
    String getNamespace();
}
