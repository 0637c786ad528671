package org.openhab.core.config.discovery;

public interface DiscoveryListener {
    void thingDiscovered(DiscoveryService source, DiscoveryResult result);
}
