package org.openhab.binding.serialprojector.internal.protocol;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Frames as bytes, and as text that is safe to show. */
@NonNullByDefault
public final class Frames {
    static final String ACK = "\u0006";

    static final String NAK = "\u0015";
    static final String ACK_NAME = "ACK";
    static final String NAK_NAME = "NAK";
    private static final String SIGNS_IN_REPLIES = " .+-_/&()?:";

    private Frames() {}

    public static byte[] encode(Request request, int address) {
        return (text(request, address) + "\r").getBytes(StandardCharsets.US_ASCII);
    }

    public static String text(Request request, int address) {
        return request.dialect().prefix(address) + request.body();
    }

    public static boolean isPrintable(String text) {
        for (char c : text.toCharArray()) {
            if (c < ' ' || c > '~') {
                return false;
            }
        }
        return true;
    }

    /** Whether a frame looks like a projector talking, rather than like noise or a wrong speed. */
    public static boolean isLegible(String frame) {
        return frame.equals(ACK) || frame.equals(NAK) || isPrintable(frame);
    }

    /**
     * The longest end of a frame that is a reply: noise in front of it is not part of it. Unless the reply shows where
     * it starts, at least half of what is cut off must be bytes that no reply holds.
     */
    public static Optional<String> replyAtEndOf(String frame, Dialect dialect, Predicate<String> isReply) {
        boolean showsItsStart = dialect.echoes() || frame.endsWith(ACK);
        int noise = 0;
        for (int start = 0; start < frame.length(); start++) {
            if ((showsItsStart || 2 * noise >= start) && isReply.test(frame.substring(start))) {
                return Optional.of(frame.substring(start));
            }
            char c = frame.charAt(start);
            noise += c > '~' || !Character.isLetterOrDigit(c) && SIGNS_IN_REPLIES.indexOf(c) < 0 ? 1 : 0;
        }
        return Optional.empty();
    }

    /** Hides passwords and spells out what is not printable. */
    public static String show(String frame) {
        StringBuilder shown = new StringBuilder();
        for (char c : Secrets.hide(frame).toCharArray()) {
            if (c == ACK.charAt(0)) {
                shown.append("<ACK>");
            } else if (c == NAK.charAt(0)) {
                shown.append("<NAK>");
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
}
