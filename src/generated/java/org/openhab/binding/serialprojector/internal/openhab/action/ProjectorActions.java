// Generated from the model tables by: ./generate
package org.openhab.binding.serialprojector.internal.openhab.action;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.openhab.core.thing.binding.ThingHandler;

/** Every action of every model, each with its static twin for Rules DSL. */
@NonNullByDefault
@ThingActionsScope(name = "serialprojector-dsl")
public class ProjectorActions implements ThingActions {
    private final ActionRunner runner = new ActionRunner();

    @Override
    public void setThingHandler(ThingHandler handler) {
        runner.setHandler(handler);
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return runner.handler();
    }

    public Map<String, Object> command(
            @Nullable String channel,
            @Nullable String command) {
        return runner.command(channel, command);
    }

    public static Map<String, Object> command(
            @Nullable ThingActions actions,
            @Nullable String channel,
            @Nullable String command) {
        return ActionRunner.ours(actions).command(channel, command);
    }

    public boolean pressKey(
            @Nullable String key,
            @Nullable Number times) {
        return runner.pressKey(key, times);
    }

    public static boolean pressKey(
            @Nullable ThingActions actions,
            @Nullable String key,
            @Nullable Number times) {
        return ActionRunner.ours(actions).pressKey(key, times);
    }

    public boolean press(
            @Nullable String channel,
            @Nullable String option,
            @Nullable Number times) {
        return runner.press(channel, option, times);
    }

    public static boolean press(
            @Nullable ThingActions actions,
            @Nullable String channel,
            @Nullable String option,
            @Nullable Number times) {
        return ActionRunner.ours(actions).press(channel, option, times);
    }

    public @Nullable String sendRaw(
            @Nullable String command) {
        return runner.sendRaw(command);
    }

    public static @Nullable String sendRaw(
            @Nullable ThingActions actions,
            @Nullable String command) {
        return ActionRunner.ours(actions).sendRaw(command);
    }

    public @Nullable String report() {
        return runner.report();
    }

    public static @Nullable String report(
            @Nullable ThingActions actions) {
        return ActionRunner.ours(actions).report();
    }

    public boolean broadcast(
            @Nullable String channel,
            @Nullable String command) {
        return runner.broadcast(channel, command);
    }

    public static boolean broadcast(
            @Nullable ThingActions actions,
            @Nullable String channel,
            @Nullable String command) {
        return ActionRunner.ours(actions).broadcast(channel, command);
    }

    public boolean storeImage(
            @Nullable Number slot) {
        return runner.act("storeImage", slot);
    }

    public static boolean storeImage(
            @Nullable ThingActions actions,
            @Nullable Number slot) {
        return ActionRunner.ours(actions).storeImage(slot);
    }

    public boolean resetImage() {
        return runner.act("resetImage");
    }

    public static boolean resetImage(
            @Nullable ThingActions actions) {
        return ActionRunner.ours(actions).resetImage();
    }

    public boolean storePcMode(
            @Nullable Number mode) {
        return runner.act("storePcMode", mode);
    }

    public static boolean storePcMode(
            @Nullable ThingActions actions,
            @Nullable Number mode) {
        return ActionRunner.ours(actions).storePcMode(mode);
    }

    public boolean resetLampCounter(
            @Nullable Number lamp) {
        return runner.act("resetLampCounter", lamp);
    }

    public static boolean resetLampCounter(
            @Nullable ThingActions actions,
            @Nullable Number lamp) {
        return ActionRunner.ours(actions).resetLampCounter(lamp);
    }

    public boolean factoryReset() {
        return runner.act("factoryReset");
    }

    public static boolean factoryReset(
            @Nullable ThingActions actions) {
        return ActionRunner.ours(actions).factoryReset();
    }

    public boolean setUserGamma(
            @Nullable Number user,
            @Nullable String color,
            @Nullable String reference,
            @Nullable Number high,
            @Nullable Number mid,
            @Nullable Number low) {
        return runner.act("setUserGamma", user, color, reference, high, mid, low);
    }

    public static boolean setUserGamma(
            @Nullable ThingActions actions,
            @Nullable Number user,
            @Nullable String color,
            @Nullable String reference,
            @Nullable Number high,
            @Nullable Number mid,
            @Nullable Number low) {
        return ActionRunner.ours(actions).setUserGamma(user, color, reference, high, mid, low);
    }

    public boolean resetLens() {
        return runner.act("resetLens");
    }

    public static boolean resetLens(
            @Nullable ThingActions actions) {
        return ActionRunner.ours(actions).resetLens();
    }

    public boolean enterPassword(
            @Nullable String password) {
        return runner.act("enterPassword", password);
    }

    public static boolean enterPassword(
            @Nullable ThingActions actions,
            @Nullable String password) {
        return ActionRunner.ours(actions).enterPassword(password);
    }

    public boolean setPasswordLock(
            @Nullable String mode,
            @Nullable String password) {
        return runner.act("setPasswordLock", mode, password);
    }

    public static boolean setPasswordLock(
            @Nullable ThingActions actions,
            @Nullable String mode,
            @Nullable String password) {
        return ActionRunner.ours(actions).setPasswordLock(mode, password);
    }

    public boolean captureLogo() {
        return runner.act("captureLogo");
    }

    public static boolean captureLogo(
            @Nullable ThingActions actions) {
        return ActionRunner.ours(actions).captureLogo();
    }
}
