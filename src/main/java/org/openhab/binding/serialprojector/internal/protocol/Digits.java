package org.openhab.binding.serialprojector.internal.protocol;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Whole numbers on the wire. One form is sent; every plausible form is read. */
@NonNullByDefault
public final class Digits {
    private static final Pattern NUMBER = Pattern.compile(" *([+-]?) *([0-9]{1,7}) *");

    private Digits() {}

    public static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** @param plus what stands in the sign's place when the value is not negative */
    public static String signed(int value, int width, char plus) {
        return (value < 0 ? '-' : plus) + padded(Math.abs(value), width);
    }

    public static Optional<Integer> parse(String text, int min, int max) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(number.group(1) + number.group(2))).filter(n -> n >= min && n <= max);
    }
}
