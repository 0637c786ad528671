package org.openhab.binding.serialprojector.internal.osgi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.InstantSource;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedDevice;
import org.openhab.binding.serialprojector.internal.testing.SimulatorPort;
import org.openhab.binding.serialprojector.internal.testing.SimulatorPort.Frame;

/** A USB adapter under a name like those in /dev/serial/by-id: each time it is plugged in, it is a new device. */
@NonNullByDefault
public final class Adapter implements AutoCloseable {
    private final Path link;
    private final InstantSource clock;
    private @Nullable SimulatorPort port;

    /** It starts unplugged. */
    public Adapter(Path link, InstantSource clock) {
        this.link = link;
        this.clock = clock;
    }

    public String name() {
        return link.toString();
    }

    /** If it is plugged in already, it is reset so quickly that its name never leads nowhere. */
    public SimulatorPort plugIn(SimulatedDevice device, Consumer<Frame> listener) throws IOException {
        SimulatorPort previous = port;
        port = SimulatorPort.serve(device, clock);
        port.onFrame(listener);
        Path next = Files.createSymbolicLink(link.resolveSibling(link.getFileName() + ".new"), port.path());
        Files.move(next, link, StandardCopyOption.ATOMIC_MOVE);
        if (previous != null) {
            previous.close();
        }
        return port;
    }

    public void unplug() throws IOException {
        Files.deleteIfExists(link);
        if (port != null) {
            port.close();
            port = null;
        }
    }

    @Override
    public void close() throws IOException {
        unplug();
    }
}
