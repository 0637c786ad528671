package org.openhab.core.items;

import org.openhab.core.common.registry.Registry;

public interface MetadataRegistry extends Registry<Metadata, MetadataKey> {}
