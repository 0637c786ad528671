package org.openhab.binding.serialprojector.internal.simulator;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.simulator.wire.ReceiveBuffer;

/** Serves a simulated device over TCP, as a serial device server would. A new client replaces the old one. */
@NonNullByDefault
public final class SimulatorServer implements AutoCloseable {
    private static final String PROMPT = "PASSWORD:";

    private final SimulatedDevice device;
    private final InstantSource clock;
    private final @Nullable String pin;
    private final Selector selector;
    private final ServerSocketChannel listener;
    private final int port;
    private final Thread thread;
    private final ByteBuffer incoming = ByteBuffer.allocate(1024);
    private final ReceiveBuffer login = new ReceiveBuffer(false);
    private @Nullable SocketChannel client;
    private boolean loggedIn;
    private boolean clientHasFinished;
    private volatile boolean closed;

    public SimulatorServer(SimulatedDevice device, InstantSource clock, InetSocketAddress address) throws IOException {
        this(device, clock, address, null);
    }

    /** @param pin what Sanyo's network login expects, which may be an empty line; null for no login */
    public SimulatorServer(SimulatedDevice device, InstantSource clock, InetSocketAddress address, @Nullable String pin)
            throws IOException {
        if (address.isUnresolved()) {
            throw new IOException("Unknown host " + address.getHostString());
        }
        this.device = device;
        this.clock = clock;
        this.pin = pin;
        selector = Selector.open();
        try {
            listener = listen(address, selector);
        } catch (IOException e) {
            selector.close();
            throw e;
        }
        port = listener.socket().getLocalPort();
        device.onUnaskedOutput(selector::wakeup);
        thread = new Thread(this::serve, "serialprojector-simulator-" + port);
        thread.setDaemon(true);
        thread.start();
    }

    public int port() {
        return port;
    }

    /** Returns when the port is free again. */
    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ServerSocketChannel listen(InetSocketAddress address, Selector selector) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            channel.bind(address).configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private void serve() {
        try (selector;
                listener) {
            while (!closed) {
                selector.select(millisToWait());
                selector.selectedKeys().clear();
                try {
                    // In this order, so that the last words of a client that is replaced still count.
                    exchange();
                    accept();
                } catch (IOException e) {
                    dropClient();
                }
            }
        } catch (IOException e) {
            throw new IllegalStateException("The simulator on port " + port + " has stopped", e);
        } finally {
            dropClient();
        }
    }

    /** Zero is for ever. */
    private long millisToWait() {
        Optional<Instant> next = device.nextTransmission();
        if (next.isEmpty()) {
            return 0;
        }
        return Math.max(1, Duration.between(clock.instant(), next.get()).toMillis());
    }

    private void accept() throws IOException {
        SocketChannel next = listener.accept();
        if (next == null) {
            return;
        }
        dropClient();
        client = next;
        next.setOption(StandardSocketOptions.TCP_NODELAY, true);
        next.configureBlocking(false).register(selector, SelectionKey.OP_READ);
        loggedIn = pin == null;
        clientHasFinished = false;
        login.clear();
        if (!loggedIn) {
            send(next, PROMPT);
        }
    }

    private void exchange() throws IOException {
        SocketChannel channel = client;
        byte[] due = device.transmit();
        if (channel == null) {
            return;
        }
        if (loggedIn) {
            // A client that does not read loses bytes, as on a serial line.
            channel.write(ByteBuffer.wrap(due));
        }
        if (!clientHasFinished) {
            read(channel);
        }
        // A client that has closed only its sending side still gets its replies.
        if (clientHasFinished && device.nextTransmission().isEmpty()) {
            dropClient();
        }
    }

    private void read(SocketChannel channel) throws IOException {
        incoming.clear();
        if (channel.read(incoming) < 0) {
            clientHasFinished = true;
            channel.register(selector, 0);
        }
        incoming.flip();
        while (!loggedIn && incoming.hasRemaining()) {
            List<String> lines = new ArrayList<>();
            login.add(new byte[] {incoming.get()}, clock.instant(), lines::add);
            for (String line : lines) {
                loggedIn = line.replace("\n", "").equals(pin);
                send(channel, loggedIn ? "\r\nHello\r" : "\r\n" + PROMPT);
            }
        }
        if (incoming.hasRemaining()) {
            device.receive(Arrays.copyOfRange(incoming.array(), incoming.position(), incoming.limit()));
        }
    }

    private static void send(SocketChannel channel, String text) throws IOException {
        channel.write(ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII)));
    }

    private void dropClient() {
        SocketChannel old = client;
        client = null;
        if (old != null) {
            try {
                old.close();
            } catch (IOException e) {
                // It is gone either way.
                return;
            }
        }
    }
}
