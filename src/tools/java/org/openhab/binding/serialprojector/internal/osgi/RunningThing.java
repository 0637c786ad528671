package org.openhab.binding.serialprojector.internal.osgi;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;

/** Plays openHAB's part for one thing: gets its handler from the bundle, gives it commands and keeps its news. */
@NonNullByDefault
public final class RunningThing implements AutoCloseable {
    /** What is reported as this channel is the thing's status. */
    public static final String STATUS = "status";

    private final OsgiRuntime runtime;
    private final ThingTypeUID type;
    private final String id;
    private final Map<String, String> shown = new ConcurrentHashMap<>();
    private Predicate<String> linked = channel -> true;
    private BiConsumer<String, String> listener = (channel, state) -> {};
    private volatile @Nullable ThingHandler handler;

    /** Every channel is linked, and nothing runs until {@link #start}. */
    public RunningThing(OsgiRuntime runtime, String model, String id) {
        this.runtime = runtime;
        this.id = id;
        type = new ThingTypeUID("serialprojector", model);
    }

    public RunningThing linking(Collection<String> channels) {
        linked = channels::contains;
        return this;
    }

    /** The listener gets each update of a channel or of {@link #STATUS}, on the binding's thread. */
    public RunningThing telling(BiConsumer<String, String> news) {
        listener = news;
        return this;
    }

    public RunningThing start(Map<String, Object> parameters) {
        ThingHandlerFactory factory = runtime.handlerFactory();
        if (!factory.supportsThingType(type)) {
            throw new IllegalArgumentException("The bundle does not support " + type);
        }
        Thing thing = build(parameters);
        ThingHandler started = factory.registerHandler(thing);
        handler = started;
        thing.setHandler(started);
        // A proxy, because the real interface has many more methods than the stand-in.
        started.setCallback((ThingHandlerCallback) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ThingHandlerCallback.class},
                (proxy, method, arguments) -> calledBack(method, arguments)));
        started.initialize();
        return this;
    }

    public void reconfigure(Map<String, Object> parameters) {
        Thing thing = build(parameters);
        thing.setHandler(handler());
        handler().thingUpdated(thing);
    }

    /** Sends the type of command that an item would: ON and OFF for a switch, digits for a number, or a string. */
    public void command(String channel, String text) {
        handler().handleCommand(new ChannelUID(handler().getThing().getUID(), channel), parse(text));
    }

    /** Empty until the channel has had a state. */
    public String state(String channel) {
        return shown.getOrDefault(channel, "");
    }

    /** Such as {@code ONLINE}, or {@code OFFLINE (COMMUNICATION_ERROR) No such port...}. */
    public String status() {
        return state(STATUS);
    }

    public boolean isOnline() {
        return "ONLINE".equals(status());
    }

    ThingHandler handler() {
        return Objects.requireNonNull(handler, "The thing is not running");
    }

    /** Disposes of the handler, and lets go of it. */
    @Override
    public void close() {
        ThingHandler leaving = handler;
        if (leaving != null) {
            leaving.dispose();
            leaving.getThing().setHandler(null);
            handler = null;
        }
    }

    private Thing build(Map<String, Object> parameters) {
        return ThingBuilder.create(type, id)
                .withConfiguration(new Configuration(parameters))
                .build();
    }

    private static Command parse(String text) {
        if ("ON".equals(text) || "OFF".equals(text)) {
            return OnOffType.valueOf(text);
        }
        return text.matches("-?\\d+") ? new DecimalType(Integer.valueOf(text)) : new StringType(text);
    }

    private @Nullable Object calledBack(Method method, Object[] arguments) {
        switch (method.getName()) {
            case "isChannelLinked" -> {
                return linked.test(((ChannelUID) arguments[0]).getId());
            }
            case "stateUpdated" -> show(((ChannelUID) arguments[0]).getId(), arguments[1].toString());
            case "channelTriggered" -> show(((ChannelUID) arguments[1]).getId(), arguments[2].toString());
            case "createChannelBuilder" -> {
                return ChannelBuilder.create((ChannelUID) arguments[0]).withType((ChannelTypeUID) arguments[1]);
            }
            case "statusUpdated" -> show(STATUS, describe((ThingStatusInfo) arguments[1]));
            case "thingUpdated" -> {
                // The handler has set its properties on the thing itself, and nothing is stored here.
            }
            default -> throw new UnsupportedOperationException(method.toString());
        }
        return null;
    }

    private void show(String channel, String state) {
        listener.accept(channel, state);
        shown.put(channel, state);
    }

    private String describe(ThingStatusInfo info) {
        String description = info.getDescription();
        return description == null
                ? info.getStatus().name()
                : info.getStatus() + " (" + info.getStatusDetail() + ") " + runtime.translate(description);
    }
}
