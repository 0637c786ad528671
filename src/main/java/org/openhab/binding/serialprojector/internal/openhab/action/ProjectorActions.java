package org.openhab.binding.serialprojector.internal.openhab.action;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.UserText;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.openhab.SerialProjectorHandler;
import org.openhab.binding.serialprojector.internal.openhab.SerialProjectorHandlerFactory;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;

/**
 * Every action of every model. Each waits for its outcome, and leaves the reason for a failure in {@code last-error}.
 *
 * <p>openHAB keeps one object for a thing and scope, and its UI offers only the annotated methods that the object's
 * own class declares. So each kind of projector has a subclass that repeats the actions it has.
 *
 * <p>Rules DSL sees only registered classes, and finds a static twin ambiguous if two of them declare it. So the twins
 * are all here, and this class is registered too, under a scope that offers nothing.
 *
 * <p>Numbers are of type {@code Number}, because a rule from the UI passes a {@code BigDecimal} for an integer input.
 */
@NonNullByDefault
@ThingActionsScope(name = ProjectorActions.SCOPE + "-dsl")
public class ProjectorActions implements ThingActions {
    static final String SCOPE = SerialProjectorHandlerFactory.BINDING_ID;
    static final String INTEGER = "java.lang.Integer";
    static final String BOOLEAN = "java.lang.Boolean";
    static final String STRING = "java.lang.String";
    static final String SUCCESS = "@text/action.success";
    static final String REPLY = "@text/action.reply";

    private volatile @Nullable SerialProjectorHandler handler;

    /** What a thing of this model registers. */
    public static List<Class<? extends ThingHandlerService>> classesFor(Model model) {
        return List.of(ProjectorActions.class, offeredBy(model));
    }

    private static Class<? extends ProjectorActions> offeredBy(Model model) {
        if (model == Models.LC_XT4) {
            return LcXt4Actions.class;
        }
        if (model == Models.HC6000) {
            return Hc6000Actions.class;
        }
        if (model.feature(Channel.KEY).isPresent()) {
            return model.isAddressable() ? KeyAndChainActions.class : KeyActions.class;
        }
        return model.isAddressable() ? ChainActions.class : RawActions.class;
    }

    @Override
    public void setThingHandler(ThingHandler owner) {
        handler = (SerialProjectorHandler) owner;
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return handler;
    }

    public boolean pressKey(@Nullable String key, @Nullable Number times) {
        return repeat("pressKey", Channel.KEY.id(), key, times);
    }

    public boolean press(@Nullable String channel, @Nullable String option, @Nullable Number times) {
        return repeat("press", channel, option, times);
    }

    /** Returns the reply, or null if the command failed. */
    public @Nullable String sendRaw(@Nullable String command) {
        Outcome outcome = owner().await("sendRaw", projector -> projector.sendRaw(text(command)));
        return outcome.failed() ? null : outcome.text();
    }

    public boolean broadcast(@Nullable String channel, @Nullable String command) {
        return lands("broadcast", projector -> projector.broadcast(text(channel), text(command)));
    }

    public boolean storeImage(@Nullable Number slot) {
        return act("storeImage", slot);
    }

    public boolean resetImage() {
        return act("resetImage");
    }

    public boolean storePcMode(@Nullable Number mode) {
        return act("storePcMode", mode);
    }

    public boolean resetLampCounter(@Nullable Number lamp) {
        return act("resetLampCounter", lamp);
    }

    public boolean factoryReset() {
        return act("factoryReset");
    }

    public boolean setUserGamma(
            @Nullable Number user,
            @Nullable String color,
            @Nullable String reference,
            @Nullable Number high,
            @Nullable Number mid,
            @Nullable Number low) {
        return act("setUserGamma", user, color, reference, high, mid, low);
    }

    public boolean resetLens() {
        return act("resetLens");
    }

    public boolean enterPassword(@Nullable String password) {
        return act("enterPassword", password);
    }

    public boolean setPasswordLock(@Nullable String mode, @Nullable String password) {
        return act("setPasswordLock", mode, password);
    }

    public static boolean pressKey(@Nullable ThingActions actions, @Nullable String key, @Nullable Number times) {
        return ours(actions).pressKey(key, times);
    }

    public static boolean press(
            @Nullable ThingActions actions, @Nullable String channel, @Nullable String option, @Nullable Number times) {
        return ours(actions).press(channel, option, times);
    }

    public static @Nullable String sendRaw(@Nullable ThingActions actions, @Nullable String command) {
        return ours(actions).sendRaw(command);
    }

    public static boolean broadcast(
            @Nullable ThingActions actions, @Nullable String channel, @Nullable String command) {
        return ours(actions).broadcast(channel, command);
    }

    public static boolean storeImage(@Nullable ThingActions actions, @Nullable Number slot) {
        return ours(actions).storeImage(slot);
    }

    public static boolean resetImage(@Nullable ThingActions actions) {
        return ours(actions).resetImage();
    }

    public static boolean storePcMode(@Nullable ThingActions actions, @Nullable Number mode) {
        return ours(actions).storePcMode(mode);
    }

    public static boolean resetLampCounter(@Nullable ThingActions actions, @Nullable Number lamp) {
        return ours(actions).resetLampCounter(lamp);
    }

    public static boolean factoryReset(@Nullable ThingActions actions) {
        return ours(actions).factoryReset();
    }

    public static boolean setUserGamma(
            @Nullable ThingActions actions,
            @Nullable Number user,
            @Nullable String color,
            @Nullable String reference,
            @Nullable Number high,
            @Nullable Number mid,
            @Nullable Number low) {
        return ours(actions).setUserGamma(user, color, reference, high, mid, low);
    }

    public static boolean resetLens(@Nullable ThingActions actions) {
        return ours(actions).resetLens();
    }

    public static boolean enterPassword(@Nullable ThingActions actions, @Nullable String password) {
        return ours(actions).enterPassword(password);
    }

    public static boolean setPasswordLock(
            @Nullable ThingActions actions, @Nullable String mode, @Nullable String password) {
        return ours(actions).setPasswordLock(mode, password);
    }

    private static ProjectorActions ours(@Nullable ThingActions actions) {
        if (actions instanceof ProjectorActions ours) {
            return ours;
        }
        throw new IllegalArgumentException("These are not a projector's actions. Check that getActions has the scope \""
                + SCOPE + "\" and the UID of a thing that is enabled.");
    }

    /** Once, if the number is left out. */
    private boolean repeat(String name, @Nullable String channel, @Nullable String option, @Nullable Number times) {
        String typed = times == null ? "1" : times.toString();
        Optional<Integer> count = UserText.wholeNumber(typed, Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (count.isEmpty()) {
            owner().refuse(name, "times must be a whole number of presses, not " + UserText.quote(typed));
            return false;
        }
        return lands(name, projector -> projector.press(text(channel), text(option), count.get()));
    }

    private boolean act(String name, @Nullable Object... values) {
        List<String> arguments = Stream.of(values).map(ProjectorActions::text).toList();
        return lands(name, projector -> projector.act(name, arguments));
    }

    private boolean lands(String name, Function<Projector, CompletableFuture<Outcome>> wish) {
        Outcome.Kind end = owner().await(name, wish).kind();
        return end == Outcome.Kind.CONFIRMED || end == Outcome.Kind.SENT;
    }

    private SerialProjectorHandler owner() {
        SerialProjectorHandler first = Objects.requireNonNull(handler, "the actions have no thing yet");
        // A rule from the UI keeps this object when the thing is disabled and enabled, which gives it a new handler.
        return first.getThing().getHandler() instanceof SerialProjectorHandler current ? current : first;
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }
}
