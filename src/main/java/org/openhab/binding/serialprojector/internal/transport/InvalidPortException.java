package org.openhab.binding.serialprojector.internal.transport;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Text that names no port. The message leaves the text out, since a pasted URL may hold a password. */
@NonNullByDefault
public class InvalidPortException extends Exception {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        EMPTY("no port is given"),
        UNKNOWN_SCHEME("a network port starts with tcp:// or rfc2217://"),
        NO_TCP_PORT("the host needs a TCP port, as in tcp://192.168.1.20:4001"),
        BAD_TCP_PORT("the TCP port must be a number from 1 to 65535"),
        IPV6_WITHOUT_BRACKETS("an IPv6 address needs brackets, as in tcp://[fd00::20]:4001"),
        NOT_A_PORT("expected a port such as /dev/ttyUSB0, COM3, tcp://host:port, rfc2217://host:port or simulator");

        private final String explanation;

        Reason(String explanation) {
            this.explanation = explanation;
        }
    }

    private final Reason reason;

    public InvalidPortException(Reason reason) {
        super(reason.explanation);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
