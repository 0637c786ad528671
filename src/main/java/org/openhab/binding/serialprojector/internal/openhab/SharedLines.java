package org.openhab.binding.serialprojector.internal.openhab;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.Wiring;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The binding's one set of lines, so that things and discovery never open a port twice. */
@NonNullByDefault
@Component(service = SharedLines.class)
public class SharedLines {
    private final Projectors projectors;

    public SharedLines() {
        this(Wiring.projectors());
    }

    SharedLines(Projectors projectors) {
        this.projectors = projectors;
    }

    public Projectors projectors() {
        return projectors;
    }

    @Deactivate
    void deactivate() {
        projectors.close();
    }
}
