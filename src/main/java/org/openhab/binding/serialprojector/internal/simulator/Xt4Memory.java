package org.openhab.binding.serialprojector.internal.simulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The LC-XT4's stored image modes and PC modes. */
@NonNullByDefault
final class Xt4Memory {
    private final SimulatedProjector projector;

    /** Under keys such as "IMAGE1 BRIGHT". */
    private final Map<String, String> values = new HashMap<>();

    Xt4Memory(SimulatedProjector projector) {
        this.projector = projector;
    }

    void store(String mode, List<String> keywords) {
        keywords.forEach(keyword -> values.put(mode + " " + keyword, projector.get(keyword)));
    }

    void recall(String mode, List<String> keywords) {
        for (ExpandSet.Row row : ExpandSet.ROWS.values()) {
            if (keywords.contains(row.keyword())) {
                String stored = values.get(mode + " " + row.keyword());
                projector.set(row.keyword(), stored != null ? stored : row.initial());
            }
        }
    }

    void clear() {
        values.clear();
    }
}
