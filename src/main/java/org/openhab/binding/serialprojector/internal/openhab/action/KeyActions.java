package org.openhab.binding.serialprojector.internal.openhab.action;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** What the UI offers for a projector with remote keys. */
@NonNullByDefault
@ThingActionsScope(name = ProjectorActions.SCOPE)
public class KeyActions extends ProjectorActions {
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
}
