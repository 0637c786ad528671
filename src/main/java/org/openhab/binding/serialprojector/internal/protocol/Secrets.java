package org.openhab.binding.serialprojector.internal.protocol;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Which codes carry a PIN or a password, or ask for one, and how it is hidden. */
@NonNullByDefault
public final class Secrets {
    private static final String MASK = "****";

    /** Keywords that are about nothing else: Sanyo's PIN, Mitsubishi's password and its lock. */
    private static final String ALWAYS = "PINCODE|(?<!BY)PASS(?:WORD:?)?+|PSLOCK";

    /** Sanyo's keywords that take a PIN on some models and a plain value on others, and any keyword typed with gaps. */
    private static final String WITH_DIGITS = "(?<!BY)(?:PIN(?![A-Z])|"
            + withGaps("LOGO|PJLOCK|SECURITY|PINCODE|PASS|PSLOCK") + ")[A-Z]*+(?=.{0,64}(?:[0-9] *+){4})";

    /** Found anywhere, since an address, noise or another frame may stand in front. */
    private static final Pattern KEYWORD = Pattern.compile("(?is)(" + ALWAYS + "|" + WITH_DIGITS + ")");

    private static final Pattern KEYWORD_AND_REST = Pattern.compile(KEYWORD.pattern() + ".+");

    /** No PIN or password has fewer digits, and no error code has as many. */
    private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{4,}");

    private Secrets() {}

    private static String withGaps(String keywords) {
        return keywords.replaceAll("(?<=[A-Z])(?=[A-Z])", "[^A-Z0-9]*+");
    }

    public static boolean isSecret(String code) {
        return KEYWORD.matcher(code).find();
    }

    /** Hides all that follows a secret keyword, so that not even its length shows. */
    public static String hide(String text) {
        return KEYWORD_AND_REST.matcher(text).replaceFirst("$1" + MASK);
    }

    /** For text that may hold a secret without its keyword. */
    public static String hideLongNumbers(String text) {
        return LONG_NUMBER.matcher(text).replaceAll(MASK);
    }

    /**
     * For a frame that comes soon after a secret request. A reply may tell the PIN, and a stray frame may be any piece
     * of a damaged echo.
     */
    public static String hideInFollowing(String frame, boolean stray) {
        return stray ? frame.replaceAll("[0-9]", "*") : hideLongNumbers(hide(frame));
    }
}
