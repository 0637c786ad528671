// Generated from the model tables by: ./generate
package org.openhab.binding.serialprojector.internal.openhab.action;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.ActionOutputs;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** What the UI offers for this model, and for those with the same actions. */
@NonNullByDefault
@ThingActionsScope(name = "serialprojector")
public class EikiLcX85Actions extends ProjectorActions {
    @RuleAction(
            label = "@text/action.command.label",
            description = "@text/action.command.description")
    @ActionOutputs({
        @ActionOutput(
                name = "success",
                label = "@text/action.command.success",
                description = "@text/action.command.success.description",
                type = "java.lang.Boolean"),
        @ActionOutput(
                name = "failure",
                label = "@text/action.command.failure",
                description = "@text/action.command.failure.description",
                type = "java.lang.String"),
        @ActionOutput(
                name = "reason",
                label = "@text/action.command.reason",
                description = "@text/action.command.reason.description",
                type = "java.lang.String")
    })
    public Map<String, Object> command(
            @ActionInput(
                    name = "channel",
                    label = "@text/action.command.channel",
                    description = "@text/action.command.channel.description")
            @Nullable String channel,
            @ActionInput(
                    name = "command",
                    label = "@text/action.command.command",
                    description = "@text/action.command.command.description")
            @Nullable String command) {
        return super.command(channel, command);
    }

    @RuleAction(
            label = "@text/action.pressKey.label",
            description = "@text/action.pressKey.description")
    @ActionOutput(
            label = "@text/action.success",
            description = "@text/action.success.description",
            type = "java.lang.Boolean")
    public boolean pressKey(
            @ActionInput(
                    name = "key",
                    label = "@text/action.pressKey.key",
                    description = "@text/action.pressKey.key.description")
            @Nullable String key,
            @ActionInput(
                    name = "times",
                    label = "@text/action.pressKey.times",
                    description = "@text/action.pressKey.times.description",
                    type = "java.lang.Integer",
                    defaultValue = "1")
            @Nullable Number times) {
        return super.pressKey(key, times);
    }

    @RuleAction(
            label = "@text/action.press.label",
            description = "@text/action.press.description")
    @ActionOutput(
            label = "@text/action.success",
            description = "@text/action.success.description",
            type = "java.lang.Boolean")
    public boolean press(
            @ActionInput(
                    name = "channel",
                    label = "@text/action.press.channel",
                    description = "@text/action.press.channel.description")
            @Nullable String channel,
            @ActionInput(
                    name = "option",
                    label = "@text/action.press.option",
                    description = "@text/action.press.option.description")
            @Nullable String option,
            @ActionInput(
                    name = "times",
                    label = "@text/action.press.times",
                    description = "@text/action.press.times.description",
                    type = "java.lang.Integer",
                    defaultValue = "1")
            @Nullable Number times) {
        return super.press(channel, option, times);
    }

    @RuleAction(
            label = "@text/action.sendRaw.label",
            description = "@text/action.sendRaw.description")
    @ActionOutput(
            label = "@text/action.reply",
            description = "@text/action.reply.description",
            type = "java.lang.String")
    public @Nullable String sendRaw(
            @ActionInput(
                    name = "command",
                    label = "@text/action.sendRaw.command",
                    description = "@text/action.sendRaw.command.description")
            @Nullable String command) {
        return super.sendRaw(command);
    }

    @Override
    @RuleAction(
            label = "@text/action.report.label",
            description = "@text/action.report.description")
    @ActionOutput(
            label = "@text/action.report.output",
            description = "@text/action.report.output.description",
            type = "java.lang.String")
    public @Nullable String report() {
        return super.report();
    }
}
