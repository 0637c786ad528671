package org.openhab.binding.serialprojector.internal.acceptance.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.InstantSource;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.SimulatorServer;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;

/** A simulated projector on a loopback port, in real time. It begins in standby. */
public final class Simulation implements AutoCloseable {
    private final SimulatedProjector projector;
    private final SimulatorServer server;

    Simulation(String modelId) {
        InstantSource clock = Simulators.monotonicClock();
        projector = Simulators.create(modelId, clock);
        try {
            server = new SimulatorServer(projector, clock, new InetSocketAddress("127.0.0.1", 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public SimulatedProjector projector() {
        return projector;
    }

    /** The value for a thing's parameter {@code port}. */
    public String port() {
        return "tcp://127.0.0.1:" + server.port();
    }

    @Override
    public void close() {
        server.close();
    }
}
