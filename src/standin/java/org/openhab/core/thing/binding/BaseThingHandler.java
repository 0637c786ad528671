package org.openhab.core.thing.binding;

import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.types.State;

/** As in openHAB, news goes out under the handler's monitor. */
public abstract class BaseThingHandler implements ThingHandler {
    protected final ScheduledExecutorService scheduler = ThreadPoolManager.getScheduledPool("thingHandler");
    private volatile Thing current;
    private volatile ThingHandlerCallback framework;

    public BaseThingHandler(Thing thing) {
        current = thing;
    }

    @Override
    public Thing getThing() {
        return current;
    }

    @Override
    public void setCallback(ThingHandlerCallback callback) {
        framework = callback;
    }

    @Override
    public void thingUpdated(Thing thing) {
        dispose();
        current = thing;
        initialize();
    }

    /** The new parameters are not stored here. */
    public void handleConfigurationUpdate(Map<String, Object> parameters) {
        dispose();
        initialize();
    }

    protected ThingHandlerCallback getCallback() {
        return framework;
    }

    protected void updateThing(Thing thing) {
        current = thing;
        framework.thingUpdated(thing);
    }

    protected Configuration getConfig() {
        return current.getConfiguration();
    }

    protected boolean isLinked(String channelId) {
        return framework.isChannelLinked(new ChannelUID(current.getUID(), channelId));
    }

    protected synchronized void updateState(String channelId, State state) {
        framework.stateUpdated(new ChannelUID(current.getUID(), channelId), state);
    }

    protected synchronized void triggerChannel(String channelId, String event) {
        framework.channelTriggered(current, new ChannelUID(current.getUID(), channelId), event);
    }

    protected void updateStatus(ThingStatus status) {
        updateStatus(status, ThingStatusDetail.NONE, null);
    }

    protected synchronized void updateStatus(ThingStatus status, ThingStatusDetail detail, String description) {
        framework.statusUpdated(current, new ThingStatusInfo(status, detail, description));
    }
}
