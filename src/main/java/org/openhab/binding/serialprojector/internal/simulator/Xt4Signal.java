package org.openhab.binding.serialprojector.internal.simulator;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What follows from the LC-XT4's selected source: which commands apply, and which signal is seen. */
@NonNullByDefault
final class Xt4Signal {
    private final SimulatedProjector projector;

    Xt4Signal(SimulatedProjector projector) {
        this.projector = projector;
    }

    boolean fits(ExpandSet.Scope scope) {
        return scope == ExpandSet.Scope.ANY
                || (scope == ExpandSet.Scope.PC)
                        == (projector.is("SOURCE", "ANALOG") || projector.is("SOURCE", "DIGITAL"));
    }

    /** The systems, besides AUTO, that the selected source can be forced to. */
    List<String> systems() {
        return switch (projector.get("SOURCE")) {
            case "VIDEO", "S-VIDEO", "YC" -> ExpandSet.COMPOSITE_SYSTEMS;
            case "YPBPR", "YCBCR" -> ExpandSet.COMPONENT_SYSTEMS;
            default -> List.of();
        };
    }

    String detectedSystem() {
        String system = projector.get("SYSTEM");
        if (projector.is("SIGNAL", "OFF")) {
            return "NO SIGNAL";
        }
        if (systems().equals(ExpandSet.COMPOSITE_SYSTEMS)) {
            return Set.of("PAL", "PAL-N", "SECAM").contains(system) ? "575i" : "480i";
        }
        return systems().contains(system.replace('i', 'I')) ? system : "1080i60";
    }
}
