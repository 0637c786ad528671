package org.openhab.binding.serialprojector.internal.protocol;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The verdicts that Sanyo's two command sets share. */
@NonNullByDefault
final class SanyoCodes {
    private static final Pattern ERROR_CODE = Pattern.compile("[1-9][0-9]{2}");
    private static final Map<String, ErrorCode> KNOWN = Map.of(
            "101", ErrorCode.WRONG_MODE,
            "102", ErrorCode.OUT_OF_RANGE,
            "103", ErrorCode.NOT_FITTED,
            "201", ErrorCode.AT_LIMIT,
            "301", ErrorCode.BUSY,
            "302", ErrorCode.BUSY,
            "303", ErrorCode.BUSY,
            "402", ErrorCode.WAITING_FOR_PIN);

    private SanyoCodes() {}

    /** Assumed: ACK and 000 both mean success, in either command set. */
    static Optional<Reply> verdict(String frame) {
        String code = frame.strip();
        return code.equals(Frames.ACK) || "000".equals(code) || "OK".equalsIgnoreCase(code)
                ? Optional.of(new Reply.Accepted())
                : refusal(frame);
    }

    static Optional<Reply> refusal(String frame) {
        String code = frame.strip();
        return knownRefusal(code)
                .or(() -> ERROR_CODE.matcher(code).matches()
                        ? Optional.of(new Reply.Refused(ErrorCode.UNEXPLAINED, code))
                        : Optional.empty());
    }

    static Optional<Reply> knownRefusal(String frame) {
        String code = frame.strip();
        // Assumed: an addressed unit may send a dash for the question mark.
        if ("?".equals(code) || "-".equals(code)) {
            return Optional.of(new Reply.Refused(ErrorCode.NOT_UNDERSTOOD, code));
        }
        if (Frames.NAK.equals(code)) {
            return Optional.of(new Reply.Refused(ErrorCode.NAK, Frames.NAK_NAME));
        }
        return Optional.ofNullable(KNOWN.get(code)).map(why -> new Reply.Refused(why, code));
    }

    static Optional<Reply> anyReply(String frame) {
        if (frame.equals(Frames.ACK) || frame.equals(Frames.NAK)) {
            return Optional.of(new Reply.Data(frame.equals(Frames.ACK) ? Frames.ACK_NAME : Frames.NAK_NAME));
        }
        return Frames.isPrintable(frame) ? Optional.of(new Reply.Data(frame)) : Optional.empty();
    }
}
