package org.openhab.binding.serialprojector.internal.openhab.action;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** What the UI offers for the HC6000. */
@NonNullByDefault
@ThingActionsScope(name = ProjectorActions.SCOPE)
public class Hc6000Actions extends ProjectorActions {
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
    @RuleAction(label = "@text/action.setUserGamma.label", description = "@text/action.setUserGamma.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean setUserGamma(
            @ActionInput(name = "user", label = "@text/action.setUserGamma.user", type = INTEGER) @Nullable Number user,
            @ActionInput(name = "color", label = "@text/action.setUserGamma.color") @Nullable String color,
            @ActionInput(name = "reference", label = "@text/action.setUserGamma.reference") @Nullable String reference,
            @ActionInput(name = "high", label = "@text/action.setUserGamma.high", type = INTEGER) @Nullable Number high,
            @ActionInput(name = "mid", label = "@text/action.setUserGamma.mid", type = INTEGER) @Nullable Number mid,
            @ActionInput(name = "low", label = "@text/action.setUserGamma.low", type = INTEGER) @Nullable Number low) {
        return super.setUserGamma(user, color, reference, high, mid, low);
    }

    @Override
    @RuleAction(label = "@text/action.resetLens.label", description = "@text/action.resetLens.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean resetLens() {
        return super.resetLens();
    }

    @Override
    @RuleAction(label = "@text/action.enterPassword.label", description = "@text/action.enterPassword.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean enterPassword(
            @ActionInput(name = "password", label = "@text/action.enterPassword.password") @Nullable String password) {
        return super.enterPassword(password);
    }

    @Override
    @RuleAction(label = "@text/action.setPasswordLock.label", description = "@text/action.setPasswordLock.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean setPasswordLock(
            @ActionInput(name = "mode", label = "@text/action.setPasswordLock.mode") @Nullable String mode,
            @ActionInput(name = "password", label = "@text/action.setPasswordLock.password") @Nullable
                    String password) {
        return super.setPasswordLock(mode, password);
    }

    @Override
    @RuleAction(label = "@text/action.factoryReset.label", description = "@text/action.factoryReset.description")
    @ActionOutput(label = SUCCESS, type = BOOLEAN)
    public boolean factoryReset() {
        return super.factoryReset();
    }
}
