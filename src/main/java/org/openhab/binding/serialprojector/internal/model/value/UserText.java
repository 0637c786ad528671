package org.openhab.binding.serialprojector.internal.model.value;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** Text as people type it. */
@NonNullByDefault
public final class UserText {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_NUMBER = 64;
    private static final Pattern EDGES = Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]+\\z");
    private static final Pattern SEPARATORS = Pattern.compile("[\\p{Z}_-]");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]+(\\.[0-9]*)?([eE][+-]?[0-9]{1,3})?");

    private UserText() {}

    public static String trim(String text) {
        return EDGES.matcher(text).replaceAll("");
    }

    /** Makes {@code hdmi 2} and {@code HDMI2}, or {@code S-Video} and {@code SVIDEO}, equal. */
    public static String fold(String text) {
        return SEPARATORS.matcher(trim(text)).replaceAll("").toUpperCase(Locale.ROOT);
    }

    /** Short, on one line and without a PIN, for an error message. */
    public static String quote(String typed) {
        String text = Secrets.isSecret(typed) ? Secrets.hideLongNumbers(typed) : typed;
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return CONTROLS.matcher(start).replaceAll("?");
    }

    /** Takes {@code 1}, {@code 001} and {@code 1.0}. Empty for anything else, or outside the range. */
    public static Optional<Integer> wholeNumber(String text, int min, int max) {
        String number = trim(text).replace('\u2212', '-');
        if (number.length() > LONGEST_NUMBER || !NUMBER.matcher(number).matches()) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(number))
                .filter(n -> n.compareTo(BigDecimal.valueOf(min)) >= 0 && n.compareTo(BigDecimal.valueOf(max)) <= 0)
                .filter(n -> n.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::intValue);
    }
}
