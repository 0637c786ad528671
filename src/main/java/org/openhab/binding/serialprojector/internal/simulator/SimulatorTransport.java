package org.openhab.binding.serialprojector.internal.simulator;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.transport.Transport;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/** A connection to a simulated device in this process. It waits in real time, so the clock must run in real time. */
@NonNullByDefault
public final class SimulatorTransport implements Transport {
    private final SimulatedDevice device;
    private final InstantSource clock;
    private final Semaphore wakeUp = new Semaphore(0);
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private volatile boolean opened;
    private volatile boolean closed;

    public SimulatorTransport(SimulatedDevice device, InstantSource clock) {
        this.device = device;
        this.clock = clock;
    }

    @Override
    public void open() throws TransportException {
        opened = true;
        requireOpen();
        device.onUnaskedOutput(this::wake);
        // What the device said while nobody listened is lost.
        device.transmit();
    }

    @Override
    public void write(byte[] bytes) throws TransportException {
        requireOpen();
        device.receive(bytes);
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws TransportException {
        long start = System.nanoTime();
        while (true) {
            requireOpen();
            if (!unread.hasRemaining()) {
                unread = ByteBuffer.wrap(device.transmit());
            }
            Duration left = timeout.minusNanos(System.nanoTime() - start);
            if (unread.hasRemaining() || left.isNegative() || left.isZero()) {
                int count = Math.min(buffer.length, unread.remaining());
                unread.get(buffer, 0, count);
                return count;
            }
            Optional<Instant> next = device.nextTransmission();
            Duration untilDue = next.isPresent() ? Duration.between(clock.instant(), next.get()) : left;
            sleep(untilDue.compareTo(left) < 0 ? untilDue : left);
        }
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }

    private void wake() {
        if (wakeUp.availablePermits() == 0) {
            wakeUp.release();
        }
    }

    private void sleep(Duration time) throws TransportException {
        try {
            if (wakeUp.tryAcquire(TimeUnit.NANOSECONDS.convert(time), TimeUnit.NANOSECONDS)) {
                wakeUp.drainPermits();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TransportException(TransportException.Kind.CONNECTION_LOST, "interrupted");
        }
    }

    private void requireOpen() throws TransportException {
        if (closed || !opened) {
            throw new TransportException(TransportException.Kind.CONNECTION_LOST, "the simulator's port is not open");
        }
    }
}
