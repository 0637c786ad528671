package org.openhab.binding.serialprojector.internal.transport;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the transport for a port. */
@NonNullByDefault
public final class Transports {
    private static final int SANYO_NETWORK_PORT = 10000;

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
            return new LoginTransport(tcp, pin, !pin.isEmpty() || tcp.port() == SANYO_NETWORK_PORT);
        }
        if (port instanceof Port.Rfc2217 server) {
            return new Rfc2217Transport(server, baudRate);
        }
        throw new IllegalArgumentException("No transport for the port " + port);
    }
}
