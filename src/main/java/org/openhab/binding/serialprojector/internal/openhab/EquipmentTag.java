package org.openhab.binding.serialprojector.internal.openhab;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Thing;

/**
 * The tag that "Add Equipment" proposes. openHAB 4.3 has no such tag: it would drop a thing type whose XML names one,
 * and lacks the methods, so these are called by name.
 */
@NonNullByDefault
final class EquipmentTag {
    private EquipmentTag() {}

    /** @return whether the thing has changed. A tag that the user chose stays. */
    static boolean addTo(Thing thing) {
        try {
            if (Thing.class.getMethod("getSemanticEquipmentTag").invoke(thing) != null) {
                return false;
            }
            Thing.class.getMethod("setSemanticEquipmentTag", String.class).invoke(thing, "Projector");
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
