package org.openhab.binding.serialprojector.internal.transport;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One connection: opened once, closed once. To reconnect, make a new one. One thread opens, reads and writes; any
 * thread may close. No implementation starts a thread.
 */
@NonNullByDefault
public interface Transport extends AutoCloseable {
    /** Connects, and logs in where the other side asks for it. Gives up by itself within about ten seconds. */
    void open() throws TransportException;

    /** Fails, with nothing written, if the other side is known to have hung up. */
    void write(byte[] bytes) throws TransportException;

    /**
     * Returns as soon as any bytes have come. A time-out of zero takes only what is waiting, and returns 0 only
     * if no hang-up is waiting either.
     *
     * @return the number of bytes read, 0 if none came in time
     * @throws TransportException when the connection is gone
     */
    int read(byte[] buffer, Duration timeout) throws TransportException;

    /** Makes a running or later {@code open}, {@code read} or {@code write} fail promptly. May be called twice. */
    @Override
    void close();
}
