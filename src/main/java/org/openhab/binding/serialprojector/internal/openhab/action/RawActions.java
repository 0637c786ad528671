package org.openhab.binding.serialprojector.internal.openhab.action;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;

/** What the UI offers for a projector of which little is known. */
@NonNullByDefault
@ThingActionsScope(name = ProjectorActions.SCOPE)
public class RawActions extends ProjectorActions {
    @Override
    @RuleAction(label = "@text/action.sendRaw.label", description = "@text/action.sendRaw.description")
    @ActionOutput(label = REPLY, type = STRING)
    public @Nullable String sendRaw(
            @ActionInput(name = "command", label = "@text/action.sendRaw.command") @Nullable String command) {
        return super.sendRaw(command);
    }
}
