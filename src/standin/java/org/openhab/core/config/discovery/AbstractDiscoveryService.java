package org.openhab.core.config.discovery;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openhab.core.thing.ThingTypeUID;

/** It has no timer, so a scan ends only when it is stopped or aborted. */
public abstract class AbstractDiscoveryService implements DiscoveryService {
    protected ScanListener scanListener;

    private final List<DiscoveryListener> inboxes = new CopyOnWriteArrayList<>();
    private final Set<ThingTypeUID> types;
    private final int seconds;
    private final boolean background;
    private final String label;
    private final String description;

    protected AbstractDiscoveryService(
            Set<ThingTypeUID> types, int seconds, boolean background, String label, String description) {
        this.types = types;
        this.seconds = seconds;
        this.background = background;
        this.label = label;
        this.description = description;
    }

    @Override
    public Set<ThingTypeUID> getSupportedThingTypes() {
        return types;
    }

    @Override
    public boolean isBackgroundDiscoveryEnabled() {
        return background;
    }

    @Override
    public String getScanInputLabel() {
        return label;
    }

    @Override
    public String getScanInputDescription() {
        return description;
    }

    @Override
    public int getScanTimeout() {
        return seconds;
    }

    @Override
    public void addDiscoveryListener(DiscoveryListener listener) {
        inboxes.add(listener);
    }

    @Override
    public void startScan(ScanListener listener) {
        throw new UnsupportedOperationException("The binding overrides this");
    }

    @Override
    public void startScan(String input, ScanListener listener) {
        throw new UnsupportedOperationException("The binding overrides this");
    }

    @Override
    public void abortScan() {
        release().ifPresent(listener -> listener.onErrorOccurred(new CancellationException()));
    }

    protected abstract void startScan();

    protected void startScan(String input) {
        throw new UnsupportedOperationException("The binding overrides this");
    }

    protected void stopScan() {
        release().ifPresent(ScanListener::onFinished);
    }

    protected void deactivate() {
        // There is no background discovery to end.
    }

    protected void thingDiscovered(DiscoveryResult result) {
        inboxes.forEach(inbox -> inbox.thingDiscovered(this, result));
    }

    private synchronized Optional<ScanListener> release() {
        Optional<ScanListener> waiting = Optional.ofNullable(scanListener);
        scanListener = null;
        return waiting;
    }
}
