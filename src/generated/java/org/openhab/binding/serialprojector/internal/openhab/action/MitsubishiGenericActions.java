// Generated from the model tables by: ./generate
package org.openhab.binding.serialprojector.internal.openhab.action;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** What the UI offers for this model, and for those with the same actions. */
@NonNullByDefault
@ThingActionsScope(name = "serialprojector")
public class MitsubishiGenericActions extends ProjectorActions {
    @Override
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
}
