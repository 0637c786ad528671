package org.openhab.binding.serialprojector.internal.openhab.action;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** What the UI offers for the LC-XT4. */
@NonNullByDefault
@ThingActionsScope(name = ProjectorActions.SCOPE)
public class LcXt4Actions extends ProjectorActions {
    @Override
    @RuleAction(label = "@text/action.pressKey.label", description = "@text/action.pressKey.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean pressKey(
            @ActionInput(name = "key", label = "@text/action.pressKey.key") @Nullable String key,
            @ActionInput(name = "times", label = "@text/action.pressKey.times", type = INTEGER, defaultValue = "1")
                    @Nullable
                    Number times) {
        return super.pressKey(key, times);
    }

    @Override
    @RuleAction(label = "@text/action.press.label", description = "@text/action.press.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean press(
            @ActionInput(name = "channel", label = "@text/action.press.channel") @Nullable String channel,
            @ActionInput(name = "option", label = "@text/action.press.option") @Nullable String option,
            @ActionInput(name = "times", label = "@text/action.press.times", type = INTEGER, defaultValue = "1")
                    @Nullable
                    Number times) {
        return super.press(channel, option, times);
    }

    @Override
    @RuleAction(label = "@text/action.sendRaw.label", description = "@text/action.sendRaw.description")
    @ActionOutput(label = REPLY, type = STRING)
    public @Nullable String sendRaw(
            @ActionInput(name = "command", label = "@text/action.sendRaw.command") @Nullable String command) {
        return super.sendRaw(command);
    }

    @Override
    @RuleAction(label = "@text/action.broadcast.label", description = "@text/action.broadcast.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean broadcast(
            @ActionInput(name = "channel", label = "@text/action.broadcast.channel") @Nullable String channel,
            @ActionInput(name = "command", label = "@text/action.broadcast.command") @Nullable String command) {
        return super.broadcast(channel, command);
    }

    @Override
    @RuleAction(label = "@text/action.storeImage.label", description = "@text/action.storeImage.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean storeImage(
            @ActionInput(name = "slot", label = "@text/action.storeImage.slot", type = INTEGER) @Nullable Number slot) {
        return super.storeImage(slot);
    }

    @Override
    @RuleAction(label = "@text/action.resetImage.label", description = "@text/action.resetImage.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean resetImage() {
        return super.resetImage();
    }

    @Override
    @RuleAction(label = "@text/action.storePcMode.label", description = "@text/action.storePcMode.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean storePcMode(
            @ActionInput(name = "mode", label = "@text/action.storePcMode.mode", type = INTEGER) @Nullable
                    Number mode) {
        return super.storePcMode(mode);
    }

    @Override
    @RuleAction(
            label = "@text/action.resetLampCounter.label",
            description = "@text/action.resetLampCounter.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean resetLampCounter(
            @ActionInput(name = "lamp", label = "@text/action.resetLampCounter.lamp", type = INTEGER) @Nullable
                    Number lamp) {
        return super.resetLampCounter(lamp);
    }

    @Override
    @RuleAction(label = "@text/action.factoryReset.label", description = "@text/action.factoryReset.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean factoryReset() {
        return super.factoryReset();
    }
}
