package org.openhab.binding.serialprojector.internal.openhab;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Projectors;

/** The binding's one set of lines, so that things and discovery never open a port twice. */
@NonNullByDefault
public class SharedLines {
    private final Projectors projectors;

    SharedLines(Projectors projectors) {
        this.projectors = projectors;
    }

    public Projectors projectors() {
        return projectors;
    }

    void deactivate() {
        projectors.close();
    }
}
