package org.openhab.core.items;

import org.openhab.core.common.registry.Registry;

public interface ItemRegistry extends Registry<Item, String> {}
