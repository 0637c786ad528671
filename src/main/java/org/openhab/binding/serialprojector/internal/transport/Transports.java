package org.openhab.binding.serialprojector.internal.transport;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the transport for a port. */
@NonNullByDefault
public final class Transports {
    private static final int SANYO_NETWORK_PORT = 10000;
    /** For a login or a negotiation, once connected. A server that is merely busy should not cost the connection. */
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(6);

    private Transports() {}

    /**
     * Returns a transport that is not yet open.
     *
     * @param baudRate has no effect on {@code tcp://}, where the serial server sets the speed
     * @param password the PIN of a projector's own network port; has an effect only on {@code tcp://}
     * @throws IllegalArgumentException for {@link Port.Simulator}, which this package does not know
     */
    public static Transport create(Port port, int baudRate, @Nullable String password) {
        if (port instanceof Port.Serial serial) {
            return new SerialTransport(serial, baudRate);
        }
        if (port instanceof Port.Tcp tcp) {
            String pin = password == null ? "" : PortParser.trim(password);
            return new LoginTransport(tcp, pin, !pin.isEmpty() || tcp.port() == SANYO_NETWORK_PORT, ANSWER_TIMEOUT);
        }
        if (port instanceof Port.Rfc2217 server) {
            return new Rfc2217Transport(server, baudRate, ANSWER_TIMEOUT);
        }
        throw new IllegalArgumentException("No transport for the port " + port);
    }
}
