package org.openhab.binding.serialprojector.internal.transport;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where a projector is plugged in. {@code toString()} gives the clean form, which parses to an equal port. */
@NonNullByDefault
public sealed interface Port {
    /** Reads a port as people type it. Touches neither the file system nor the network. */
    static Port parse(String text) throws InvalidPortException {
        return PortParser.parse(text);
    }

    /** Equal for two names of one port. Follows symbolic links as they are now, and looks no host name up. */
    String identity();

    record Serial(String path) implements Port {
        @Override
        public String identity() {
            return "serial:" + (isWindowsName() ? path.toUpperCase(Locale.ROOT) : SerialPorts.resolve(path));
        }

        boolean isWindowsName() {
            return path.startsWith(PortParser.WINDOWS_DEVICE_PREFIX) || path.matches("(?i)COM\\d+");
        }

        @Override
        public String toString() {
            return path;
        }
    }

    /** @param host a name or an address; IPv6 without brackets */
    record Tcp(String host, int port) implements Port {
        @Override
        public String identity() {
            return Hosts.identity(host, port);
        }

        @Override
        public String toString() {
            return "tcp://" + Hosts.withPort(host, port);
        }
    }

    /** @param host a name or an address; IPv6 without brackets */
    record Rfc2217(String host, int port) implements Port {
        @Override
        public String identity() {
            return Hosts.identity(host, port);
        }

        @Override
        public String toString() {
            return "rfc2217://" + Hosts.withPort(host, port);
        }
    }

    record Simulator() implements Port {
        @Override
        public String identity() {
            return toString();
        }

        @Override
        public String toString() {
            return "simulator";
        }
    }
}
