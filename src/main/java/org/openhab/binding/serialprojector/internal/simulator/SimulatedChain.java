package org.openhab.binding.serialprojector.internal.simulator;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.simulator.wire.ReceiveBuffer;

/** Several EIKI units on one wire. Each hears every frame, so all of them answer one that has no address. */
@NonNullByDefault
public final class SimulatedChain implements SimulatedDevice {
    private record Supply(String modelId, InstantSource clock, ReceiveBuffer frames) {}

    private final List<SimulatedProjector> units;
    private final @Nullable Supply supply;

    /** @param units each with its own address */
    public SimulatedChain(List<? extends SimulatedProjector> units) {
        this(units, null);
        if (!units.stream().allMatch(SimulatedChain::addressable)) {
            throw new IllegalArgumentException("Only models that have an address can be chained");
        }
    }

    private SimulatedChain(List<? extends SimulatedProjector> units, @Nullable Supply supply) {
        this.units = new ArrayList<>(units);
        this.supply = supply;
    }

    /**
     * A chain that starts with unit 1 and gains a unit the first time that another address is used. With a model that
     * has no address it stays a single projector.
     */
    public static SimulatedChain onDemand(String modelId, InstantSource clock) {
        SimulatedProjector first = Simulators.create(modelId, clock);
        return new SimulatedChain(
                List.of(first), addressable(first) ? new Supply(modelId, clock, new ReceiveBuffer(true)) : null);
    }

    public synchronized List<SimulatedProjector> units() {
        return List.copyOf(units);
    }

    public synchronized Optional<SimulatedProjector> unit(int address) {
        return units.stream()
                .filter(unit -> (unit instanceof SimulatedEiki eiki ? eiki.address() : 1) == address)
                .findFirst();
    }

    @Override
    public synchronized void receive(byte[] bytes) {
        Supply source = supply;
        if (source == null) {
            units.forEach(unit -> unit.receive(bytes));
            return;
        }
        source.frames().add(bytes, source.clock().instant(), frame -> {
            int address = SimulatedEiki.addressOf(frame);
            if (address > 0 && unit(address).isEmpty()) {
                SimulatedEiki unit = (SimulatedEiki) Simulators.create(source.modelId(), source.clock());
                unit.address(address);
                units.add(unit);
            }
            units.forEach(unit -> unit.receiveFrame(frame));
        });
    }

    @Override
    public synchronized byte[] transmit() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        units.stream()
                .filter(unit -> unit.nextTransmission().isPresent())
                .sorted(Comparator.comparing(unit -> unit.nextTransmission().orElse(Instant.MAX)))
                .forEachOrdered(unit -> bytes.writeBytes(unit.transmit()));
        return bytes.toByteArray();
    }

    @Override
    public synchronized Optional<Instant> nextTransmission() {
        return units.stream().flatMap(unit -> unit.nextTransmission().stream()).min(Instant::compareTo);
    }

    @Override
    public synchronized void onUnaskedOutput(Runnable listener) {
        units.forEach(unit -> unit.onUnaskedOutput(listener));
    }

    private static boolean addressable(SimulatedProjector unit) {
        return unit instanceof SimulatedEiki eiki && eiki.addressable();
    }
}
