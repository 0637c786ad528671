package org.openhab.binding.serialprojector.internal.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedDevice;

/**
 * A simulated device at the far end of a pseudo-terminal, in real time. One thread reads and another writes, so that
 * neither a frame's arrival nor a reply's departure waits for the other. Bytes take no time on this wire.
 */
@NonNullByDefault
public final class SimulatorPort implements AutoCloseable {
    /**
     * A frame without its CR, as seen at the device.
     *
     * @param nanos by {@link System#nanoTime}: when its first byte came, or when the reply went out
     */
    public record Frame(long nanos, boolean isRequest, String text) {}

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final SimulatedDevice device;
    private final InstantSource clock;
    private final PseudoTerminal terminal;
    private final List<Consumer<Frame>> listeners = new CopyOnWriteArrayList<>();
    /** Keeps a reply from being reported before its request. */
    private final Object order = new Object();

    private final Thread reader = new Thread(this::readRequests, "simulator-reader");
    private final Thread writer = new Thread(this::writeReplies, "simulator-writer");
    private volatile boolean closed;

    private SimulatorPort(SimulatedDevice device, InstantSource clock) throws IOException {
        this.device = device;
        this.clock = clock;
        terminal = PseudoTerminal.open();
    }

    /** @param clock the device's own, which must run in real time */
    public static SimulatorPort serve(SimulatedDevice device, InstantSource clock) throws IOException {
        SimulatorPort port = new SimulatorPort(device, clock);
        // What the device said while it had no wire is lost.
        device.transmit();
        device.onUnaskedOutput(() -> LockSupport.unpark(port.writer));
        for (Thread thread : List.of(port.reader, port.writer)) {
            thread.setDaemon(true);
            thread.start();
        }
        return port;
    }

    public Path path() {
        return terminal.path();
    }

    public int baudRate() {
        return terminal.baudRate();
    }

    /** The listener hears of a request once the device has acted on it, and must not block. */
    public void onFrame(Consumer<Frame> listener) {
        listeners.add(listener);
    }

    private void readRequests() {
        byte[] buffer = new byte[512];
        StringBuilder text = new StringBuilder();
        long firstByte = 0;
        try {
            while (true) {
                int count = terminal.read(buffer, LONGEST_WAIT);
                long now = System.nanoTime();
                synchronized (order) {
                    device.receive(Arrays.copyOf(buffer, count));
                    for (int i = 0; i < count; i++) {
                        firstByte = text.isEmpty() ? now : firstByte;
                        if (buffer[i] == '\r') {
                            report(new Frame(firstByte, true, text.toString()));
                            text.setLength(0);
                        } else {
                            text.append((char) (buffer[i] & 0xFF));
                        }
                    }
                }
                LockSupport.unpark(writer);
            }
        } catch (IOException e) {
            failUnlessClosed(e);
        }
    }

    private void writeReplies() {
        try {
            while (!closed) {
                writeWhatIsDue();
                LockSupport.parkNanos(device.nextTransmission()
                        .map(due -> Duration.between(clock.instant(), due))
                        .orElse(LONGEST_WAIT)
                        .toNanos());
            }
        } catch (IOException e) {
            failUnlessClosed(e);
        }
    }

    private void writeWhatIsDue() throws IOException {
        synchronized (order) {
            byte[] bytes = device.transmit();
            if (bytes.length > 0) {
                long now = System.nanoTime();
                terminal.write(bytes);
                for (String reply : new String(bytes, StandardCharsets.ISO_8859_1).split("\r")) {
                    report(new Frame(now, false, reply));
                }
            }
        }
    }

    private void report(Frame frame) {
        listeners.forEach(listener -> listener.accept(frame));
    }

    private void failUnlessClosed(IOException failure) {
        if (!closed) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Like unplugging the adapter. Both threads have ended when this returns. */
    @Override
    public void close() {
        closed = true;
        terminal.close();
        LockSupport.unpark(writer);
        try {
            reader.join();
            writer.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
