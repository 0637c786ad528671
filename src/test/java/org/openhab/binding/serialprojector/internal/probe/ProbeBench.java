package org.openhab.binding.serialprojector.internal.probe;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.openhab.binding.serialprojector.internal.control.Connector;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedChain;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedDevice;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.openhab.binding.serialprojector.internal.transport.Port;
import org.openhab.binding.serialprojector.internal.transport.Transport;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/** A device at the end of a cable, in virtual time. At the wrong speed, each side gets what a UART would make of it. */
public final class ProbeBench implements Connector, InstantSource {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    public final List<String> opened = new CopyOnWriteArrayList<>();
    public final List<String> written = new CopyOnWriteArrayList<>();
    public final AtomicInteger openNow = new AtomicInteger();

    private volatile Instant now = START;
    private SimulatedDevice device = new SimulatedChain(List.of());
    private int deviceSpeed = 19200;
    private TransportException failure;

    public SimulatedProjector plug(String modelId, int speed) {
        SimulatedProjector projector = Simulators.create(modelId, this);
        plug(projector, speed);
        return projector;
    }

    public List<SimulatedEiki> plugChain(int speed, Map<Integer, String> modelsByAddress) {
        List<SimulatedEiki> units = new ArrayList<>();
        modelsByAddress.forEach((address, modelId) -> {
            SimulatedEiki unit = (SimulatedEiki) Simulators.create(modelId, this);
            unit.address(address);
            units.add(unit);
        });
        plug(new SimulatedChain(units), speed);
        return units;
    }

    public void plug(SimulatedDevice other, int speed) {
        device = other;
        deviceSpeed = speed;
    }

    public void failToOpen(TransportException.Kind kind) {
        failure = new TransportException(kind, "");
    }

    public Duration elapsed() {
        return Duration.between(START, now);
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public Transport connect(Setup setup) {
        return new Cable(setup.portName(), setup.port() instanceof Port.Tcp ? deviceSpeed : setup.baudRate());
    }

    /** Samples 8N1 in the middle of each bit, as the receiver expects it. Time is in units of 1/38400 s. */
    static byte[] resample(byte[] bytes, int from, int to) {
        int sentBit = 38400 / from;
        int readBit = 38400 / to;
        IntUnaryOperator level = time -> {
            int index = time / sentBit / 10;
            return index >= bytes.length ? 1 : (0x200 | (bytes[index] & 0xFF) << 1) >> (time / sentBit % 10) & 1;
        };
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        for (int time = 0; time < bytes.length * 10 * sentBit; time++) {
            if (level.applyAsInt(time) == 0 && (time == 0 || level.applyAsInt(time - 1) == 1)) {
                int value = 0;
                for (int bit = 0; bit < 8; bit++) {
                    value |= level.applyAsInt(time + readBit * (bit + 1) + readBit / 2) << bit;
                }
                read.write(value);
                time += readBit * 9 + readBit / 2;
            }
        }
        return read.toByteArray();
    }

    private final class Cable implements Transport {
        private final String port;
        private final int speed;
        private final AtomicBoolean open = new AtomicBoolean();
        private ByteBuffer unread = ByteBuffer.allocate(0);

        Cable(String port, int speed) {
            this.port = port;
            this.speed = speed;
        }

        @Override
        public void open() throws TransportException {
            if (failure != null) {
                throw failure;
            }
            opened.add(port + " " + speed);
            open.set(true);
            openNow.incrementAndGet();
            device.transmit();
        }

        @Override
        public void write(byte[] bytes) throws TransportException {
            requireOpen();
            written.add(new String(bytes, StandardCharsets.ISO_8859_1));
            device.receive(resample(bytes, speed, deviceSpeed));
        }

        @Override
        public int read(byte[] buffer, Duration timeout) throws TransportException {
            requireOpen();
            if (!unread.hasRemaining()) {
                Instant end = now.plus(timeout);
                Instant due = device.nextTransmission().filter(end::isAfter).orElse(end);
                now = due.isAfter(now) ? due : now;
                unread = ByteBuffer.wrap(resample(device.transmit(), deviceSpeed, speed));
            }
            int count = Math.min(buffer.length, unread.remaining());
            unread.get(buffer, 0, count);
            return count;
        }

        @Override
        public void close() {
            if (open.getAndSet(false)) {
                openNow.decrementAndGet();
            }
        }

        private void requireOpen() throws TransportException {
            if (!open.get()) {
                throw new TransportException(TransportException.Kind.CONNECTION_LOST, "closed");
            }
        }
    }
}
