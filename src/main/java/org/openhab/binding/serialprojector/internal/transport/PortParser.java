package org.openhab.binding.serialprojector.internal.transport;

import java.util.Locale;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.transport.InvalidPortException.Reason;

/** Turns what people type into a {@link Port}. */
@NonNullByDefault
final class PortParser {
    static final String WINDOWS_DEVICE_PREFIX = "\\\\.\\";

    private static final int LONGEST = 1024;
    private static final String COM_PORT = "(?i)COM0*[1-9]\\d{0,3}:?";

    private PortParser() {}

    static Port parse(String typed) throws InvalidPortException {
        String text = trim(typed);
        if (text.isEmpty()) {
            throw new InvalidPortException(Reason.PORT_MISSING);
        }
        if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl) || text.startsWith("//")) {
            throw new InvalidPortException(Reason.PORT_INVALID);
        }
        if (text.startsWith("/")) {
            return devicePath(text);
        }
        if (text.startsWith(WINDOWS_DEVICE_PREFIX)) {
            return windowsDevice(text.substring(WINDOWS_DEVICE_PREFIX.length()));
        }
        int schemeEnd = text.indexOf("://");
        if (schemeEnd < 0) {
            return withoutScheme(withoutTrailingSlash(text));
        }
        String address = withoutTrailingSlash(trim(text.substring(schemeEnd + 3)));
        return switch (trim(text.substring(0, schemeEnd)).toLowerCase(Locale.ROOT)) {
            case "tcp", "socket" -> network(address, Port.Tcp::new);
            case "rfc2217" -> network(address, Port.Rfc2217::new);
            default -> throw new InvalidPortException(Reason.PORT_UNKNOWN_SCHEME);
        };
    }

    /** Also takes off what comes along unseen from a web page or an editor: no-break spaces, byte-order marks. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static String withoutTrailingSlash(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '/' || isBlank(text.charAt(end - 1)))) {
            end--;
        }
        return text.substring(0, end);
    }

    private static Port devicePath(String text) throws InvalidPortException {
        String path = withoutTrailingSlash(text);
        if (path.isEmpty()) {
            throw new InvalidPortException(Reason.PORT_INVALID);
        }
        return new Port.Serial(path);
    }

    private static Port windowsDevice(String name) throws InvalidPortException {
        if (name.matches(COM_PORT)) {
            return new Port.Serial("COM" + Integer.parseInt(name.substring(3).replace(":", "")));
        }
        if (name.matches("[\\w-]+")) {
            // Virtual ports have other names, such as CNCA0.
            return new Port.Serial(WINDOWS_DEVICE_PREFIX + name.toUpperCase(Locale.ROOT));
        }
        throw new InvalidPortException(Reason.PORT_INVALID);
    }

    private static Port withoutScheme(String text) throws InvalidPortException {
        if ("simulator".equalsIgnoreCase(text)) {
            return new Port.Simulator();
        }
        if (text.matches(COM_PORT)) {
            return windowsDevice(text);
        }
        // "COM3:9600" and "tcp:4001" have the shape of host:port but are hardly meant so. A lone word could be
        // anything.
        boolean misleading = text.matches("(?i)(COM\\d+|tty\\w+|tcp|socket|rfc2217|simulator):.*|(tty|cu)\\.[^:]*");
        if (misleading || !(text.contains(":") || text.contains("."))) {
            throw new InvalidPortException(Reason.PORT_INVALID);
        }
        return network(text, Port.Tcp::new);
    }

    private static Port network(String address, BiFunction<String, Integer, Port> kind) throws InvalidPortException {
        if (address.startsWith("[")) {
            int end = address.indexOf(']');
            if (end < 0 || Hosts.ipv6(address.substring(1, end)).isEmpty()) {
                throw new InvalidPortException(Reason.PORT_INVALID);
            }
            // The zone is an interface's name, whose case matters.
            int zone = address.contains("%") ? Math.min(address.indexOf('%'), end) : end;
            String host = address.substring(1, zone).toLowerCase(Locale.ROOT) + address.substring(zone, end);
            return kind.apply(host, tcpPort(trim(address.substring(end + 1))));
        }
        int colon = address.contains(":") ? address.lastIndexOf(':') : address.length();
        String hostText = trim(address.substring(0, colon));
        if (Hosts.ipv6(address).isPresent() || Hosts.ipv6(hostText).isPresent()) {
            throw new InvalidPortException(Reason.PORT_WITHOUT_BRACKETS);
        }
        String host = Hosts.nameOrIpv4(hostText).orElseThrow(() -> new InvalidPortException(Reason.PORT_INVALID));
        return kind.apply(host, tcpPort(address.substring(colon)));
    }

    private static int tcpPort(String afterHost) throws InvalidPortException {
        if (afterHost.isEmpty() || ":".equals(afterHost)) {
            throw new InvalidPortException(Reason.PORT_WITHOUT_NUMBER);
        }
        String digits = afterHost.startsWith(":") ? trim(afterHost.substring(1)) : "";
        int port = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        if (port < 1 || port > 65535) {
            throw new InvalidPortException(Reason.PORT_BAD_NUMBER);
        }
        return port;
    }
}
