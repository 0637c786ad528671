package org.openhab.binding.serialprojector.internal.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** Makes text from a projector, a server or an owner fit to be published. */
@NonNullByDefault
final class Privacy {
    static final String YOUR_HOST = "YOUR_HOST";
    static final String YOUR_THING_ID = "YOUR_THING_ID";

    private static final String HOST = "HOST";
    private static final Pattern NETWORK_PORT =
            Pattern.compile("((?:tcp|rfc2217)://)\\[?(\\S+?)]?(:[0-9]+)(?![\\w:%\\]]|\\.\\d)");
    private static final Pattern IP_ADDRESS = Pattern.compile("(?i)(?<![\\w.])(?:[0-9]{1,3}(?:\\.[0-9]{1,3}){3}"
            + "|(?=[0-9a-f:]*::|(?:\\w+:){5})[0-9a-f]*(?::[0-9a-f]*){2,7})(?!\\w)");
    /** Discovery makes a thing's id of its host. */
    private static final Pattern THING = Pattern.compile("serialprojector:[\\w:-]+");
    /** These would be markup in Main UI, end a forum's code block, or end a cell. */
    private static final String RESERVED = "<>&`|\"{}";

    private final Map<String, String> masks = new LinkedHashMap<>();
    private final String portName;

    Privacy(Setup setup) {
        portName = setup.portName();
        Matcher port = NETWORK_PORT.matcher(portName);
        if (port.matches()) {
            masks.put(port.group(2), HOST);
            // A server's greeting may give its name without the domain.
            masks.put(port.group(2).replaceFirst("(?<=[A-Za-z][\\w-]{0,62})\\..*", ""), HOST);
        }
        if (!setup.password().isEmpty()) {
            masks.put(setup.password(), "****");
        }
    }

    /** Without hosts and the thing's password. */
    String hide(String text) {
        String hidden = NETWORK_PORT.matcher(text).replaceAll("$1" + HOST + "$3");
        hidden = THING.matcher(hidden).replaceAll("another thing");
        for (Map.Entry<String, String> mask : masks.entrySet()) {
            hidden = hidden.replaceAll(asWord(mask.getKey()), mask.getValue());
        }
        return IP_ADDRESS.matcher(hidden).replaceAll(HOST);
    }

    /** With placeholders for the host, also in a label, and for an id that discovery has made of a host. */
    ThingConfig withoutHost(ThingConfig thing) {
        Matcher port = NETWORK_PORT.matcher(portName);
        if (!port.matches()) {
            return thing;
        }
        Map<String, Object> parameters = new LinkedHashMap<>(thing.parameters());
        parameters.put(Setup.PORT, port.group(1) + YOUR_HOST + port.group(3));
        return new ThingConfig(
                thing.uid().replaceFirst(":(tcp|rfc2217)-[\\w-]+$", ":" + YOUR_THING_ID),
                thing.label().replaceAll(asWord(port.group(2)), YOUR_HOST),
                thing.location().replaceAll(asWord(port.group(2)), YOUR_HOST),
                parameters,
                thing.channels());
    }

    private static String asWord(String text) {
        return "(?i)(?<![a-z0-9])" + Pattern.quote(text) + "(?![a-z0-9])";
    }

    /** For a frame, or what an owner typed as one. */
    String frame(String text) {
        return escape(hide(Secrets.hide(text)));
    }

    /** For the binding's own messages and journal, which spell a byte as {@code <06>}. */
    String message(String text) {
        String hidden = hide(text).replaceAll("<(ACK|NAK|[0-9A-F]{2})>", "[$1]");
        return escape(hidden.replace('"', '\''));
    }

    /** On one line, with each reserved or unprintable character as its code: {@code {06}}. */
    static String escape(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || RESERVED.indexOf(c) >= 0
                        ? String.format(Locale.ROOT, "{%02X}", c)
                        : Character.toString(c))
                .collect(Collectors.joining());
    }
}
