// Generated from the model tables by: ./generate
package org.openhab.binding.serialprojector.internal.openhab.action;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.core.thing.binding.ThingHandlerService;

/** The classes that a thing registers. */
@NonNullByDefault
public final class OfferedActions {
    private OfferedActions() {}

    public static List<Class<? extends ThingHandlerService>> of(Model model) {
        return switch (model.id()) {
            case "eiki-lc-hdt2000" -> List.of(ProjectorActions.class, EikiLcHdt2000Actions.class);
            case "eiki-eip-sxg20" -> List.of(ProjectorActions.class, EikiLcHdt2000Actions.class);
            case "eiki-lc-x85" -> List.of(ProjectorActions.class, EikiLcX85Actions.class);
            case "eiki-lc-xt4" -> List.of(ProjectorActions.class, EikiLcXt4Actions.class);
            case "mitsubishi-hc6000" -> List.of(ProjectorActions.class, MitsubishiHc6000Actions.class);
            case "sanyo-plv-z4" -> List.of(ProjectorActions.class, SanyoPlvZ4Actions.class);
            case "sanyo-generic" -> List.of(ProjectorActions.class, EikiLcHdt2000Actions.class);
            case "mitsubishi-generic" -> List.of(ProjectorActions.class, EikiLcX85Actions.class);
            default -> throw new IllegalArgumentException(model + " has no actions. Run ./generate");
        };
    }
}
