package org.openhab.core.automation;

import java.util.List;
import org.openhab.core.common.registry.Identifiable;

public interface Rule extends Identifiable<String> {
    @Override
    String getUID();

    List<Module> getModules();
}
