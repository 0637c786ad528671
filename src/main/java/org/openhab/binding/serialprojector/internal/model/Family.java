package org.openhab.binding.serialprojector.internal.model;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Dialect;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * What the models of one maker share.
 *
 * @param baudRates the default first
 * @param inputCodes the commands that select an input or its source, though their form does not say so
 */
@NonNullByDefault
public record Family(String name, PowerControl power, List<Integer> baudRates, Supplier<Set<String>> inputCodes) {
    public Dialect dialect() {
        return power.statusRead().dialect();
    }

    /** Whether the command selects an input or its source on some model of the family. */
    public boolean switchesInput(Request command) {
        return command.switchesInput() || inputCodes.get().contains(command.body());
    }
}
