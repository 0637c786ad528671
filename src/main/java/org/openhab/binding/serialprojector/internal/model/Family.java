package org.openhab.binding.serialprojector.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Dialect;

/**
 * What the models of one maker share.
 *
 * @param baudRates the default first
 */
@NonNullByDefault
public record Family(String name, PowerControl power, List<Integer> baudRates) {
    public Dialect dialect() {
        return power.statusRead().dialect();
    }
}
