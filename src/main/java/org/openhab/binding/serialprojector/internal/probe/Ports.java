package org.openhab.binding.serialprojector.internal.probe;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.transport.SerialPorts;

/** This machine's serial ports, for people to choose from. */
@NonNullByDefault
public final class Ports {
    public record Entry(String path, String description) {}

    private Ports() {}

    /** Names from /dev/serial/by-id come first. Opens no port and never throws. */
    public static List<Entry> list() {
        return SerialPorts.list().stream()
                .map(port -> new Entry(port.path(), port.description()))
                .toList();
    }
}
