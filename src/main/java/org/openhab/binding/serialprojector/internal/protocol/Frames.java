package org.openhab.binding.serialprojector.internal.protocol;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Frames as bytes, and as text that is safe to show. */
@NonNullByDefault
public final class Frames {
    static final String ACK = "\u0006";

    private static final String MASK = "****";
    private static final Pattern PASSWORD = Pattern.compile("(?is)(PASS(?!WORD)|PSLOCK).+");

    private Frames() {}

    public static byte[] encode(Request request, int address) {
        return (text(request, address) + "\r").getBytes(StandardCharsets.US_ASCII);
    }

    public static String text(Request request, int address) {
        return request.dialect().prefix(address) + request.body();
    }

    public static boolean isPrintable(String text) {
        return text.chars().allMatch(c -> c >= ' ' && c <= '~');
    }

    /** Whether a frame looks like a projector talking, rather than like noise or a wrong speed. */
    public static boolean isLegible(String frame) {
        return frame.equals(ACK) || isPrintable(frame);
    }

    static boolean isSecret(String text) {
        return PASSWORD.matcher(text).find();
    }

    /** Hides passwords and spells out what is not printable. */
    public static String show(String frame) {
        StringBuilder shown = new StringBuilder();
        for (char c : PASSWORD.matcher(frame).replaceFirst("$1" + MASK).toCharArray()) {
            if (c == ACK.charAt(0)) {
                shown.append("<ACK>");
            } else if (c < ' ' || c > '~') {
                shown.append(c < 0x10 ? "<0" : "<")
                        .append(Integer.toHexString(c).toUpperCase(Locale.ROOT))
                        .append('>');
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** For a frame that may hold a damaged echo of a password, even before an intact one. */
    public static String showWithoutPassword(String frame) {
        return show(frame.replaceAll("[1-4]", "*"));
    }
}
