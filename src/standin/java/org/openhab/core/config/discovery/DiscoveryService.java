package org.openhab.core.config.discovery;

import java.util.Collection;
import org.openhab.core.thing.ThingTypeUID;

public interface DiscoveryService {
    Collection<ThingTypeUID> getSupportedThingTypes();

    boolean isBackgroundDiscoveryEnabled();

    String getScanInputLabel();

    String getScanInputDescription();

    void addDiscoveryListener(DiscoveryListener listener);

    void startScan(ScanListener listener);

    void startScan(String input, ScanListener listener);

    int getScanTimeout();

    void abortScan();
}
