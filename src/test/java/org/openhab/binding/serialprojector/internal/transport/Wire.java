package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

/** What the transport tests share. Bytes are written as Latin-1 text. */
final class Wire {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    /** A transport or a pseudo-terminal. */
    interface Source {
        int read(byte[] buffer, Duration timeout) throws IOException;
    }

    private Wire() {}

    static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String hex(String digits) {
        return new String(HexFormat.of().parseHex(digits.replace(" ", "")), StandardCharsets.ISO_8859_1);
    }

    static void send(Transport transport, String text) throws TransportException {
        transport.write(latin1(text));
    }

    /** Reads until at least {@code length} bytes have come, or patience ends. */
    static String receive(Source source, int length) throws IOException {
        Deadline deadline = Deadline.after(PATIENCE);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[512];
        while (all.size() < length && !deadline.hasPassed()) {
            all.write(buffer, 0, source.read(buffer, deadline.remaining()));
        }
        return all.toString(StandardCharsets.ISO_8859_1);
    }

    static String everyByte() {
        StringBuilder text = new StringBuilder();
        for (char c = 0; c < 256; c++) {
            text.append(c);
        }
        return text + "\r\0\r\n\r";
    }

    static void assertFails(Kind kind, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        TransportException.class,
                        e -> assertThat(e.kind()).as(e.getMessage()).isEqualTo(kind));
    }

    static Future<?> inBackground(Callable<?> work) {
        FutureTask<?> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Closes the transport once {@code call} is inside {@code method}, and expects the call to end by that. */
    static void assertCloseEnds(Transport transport, String method, ThrowingCallable call) throws Exception {
        Thread caller = Thread.currentThread();
        Future<?> closer = inBackground(() -> {
            Deadline deadline = Deadline.after(PATIENCE);
            while (!deadline.hasPassed()
                    && Arrays.stream(caller.getStackTrace()).noneMatch(at -> method.equals(at.getMethodName()))) {
                LockSupport.parkNanos(1_000_000);
            }
            transport.close();
            return deadline.hasPassed();
        });
        assertThatThrownBy(call).hasMessage("CONNECTION_LOST: the port is closed");
        assertThat(closer.get()).as("never got into " + method).isEqualTo(false);
    }
}
