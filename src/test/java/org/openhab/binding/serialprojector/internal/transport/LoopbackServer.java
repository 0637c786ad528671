package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.transport.Wire.PATIENCE;
import static org.openhab.binding.serialprojector.internal.transport.Wire.latin1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The other end of a TCP connection, played by the test step by step. */
final class LoopbackServer implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private final ServerSocket listener = new ServerSocket();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private Socket client;

    LoopbackServer() throws IOException {
        listener.bind(new InetSocketAddress(HOST, 0), 1);
        listener.setSoTimeout((int) PATIENCE.toMillis());
    }

    int port() {
        return listener.getLocalPort();
    }

    LoopbackServer accept() throws IOException {
        client = listener.accept();
        sockets.add(client);
        client.setTcpNoDelay(true);
        client.setSoTimeout((int) PATIENCE.toMillis());
        return this;
    }

    LoopbackServer say(String text) throws IOException {
        client.getOutputStream().write(latin1(text));
        return this;
    }

    LoopbackServer expect(String text) throws IOException {
        assertThat(client.getInputStream().readNBytes(text.length())).isEqualTo(latin1(text));
        return this;
    }

    void expectHangUp() throws IOException {
        assertThat(client.getInputStream().readAllBytes()).isEmpty();
    }

    void hangUp() throws IOException {
        client.close();
    }

    /** Hangs up, but goes on listening, so that a test can see what the client still writes. */
    LoopbackServer stopSending() throws IOException {
        client.shutdownOutput();
        return this;
    }

    /** Fills the queue of connections that wait to be accepted, so that the next one hangs. */
    void stopAnswering() throws IOException {
        for (int i = 0; i < 10; i++) {
            Socket socket = new Socket();
            sockets.add(socket);
            try {
                socket.connect(listener.getLocalSocketAddress(), 200);
            } catch (SocketTimeoutException e) {
                return;
            }
        }
        throw new AssertionError("The queue does not fill");
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
