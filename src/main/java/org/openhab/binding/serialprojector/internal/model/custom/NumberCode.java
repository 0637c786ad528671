package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.custom.Mistake.Cause;
import org.openhab.binding.serialprojector.internal.protocol.Digits;

/**
 * A command that ends in a range, such as {@code CF VOLUME 000..063}. Each number is written as the ends are.
 *
 * @param plus what stands before a number that is not negative
 */
@NonNullByDefault
record NumberCode(String start, int min, int max, int width, String plus) {
    static final int MOST_VALUES = 10_000;

    /** The manuals print a range with a dash or a tilde. The digits must not be cut off from more of them. */
    private static final Pattern FORM = Pattern.compile(
            "(.*?)([+-]?)(?<![0-9])([0-9]{1,5})\\h*(?:\\.{2,3}|…|-|–|~|(?i:to))\\h*([+-]?)([0-9]{1,5})");

    static NumberCode parse(String typed, CommandSet set) throws MistakeException {
        Matcher parts = FORM.matcher(CommandSet.bare(typed).replace('\u2212', '-'));
        if (!parts.matches()) {
            throw MistakeException.about(typed, Cause.BAD_RANGE, set.rangeExample());
        }
        String low = parts.group(3);
        String high = parts.group(5);
        int min = Integer.parseInt(parts.group(2) + low);
        int max = Integer.parseInt(parts.group(4) + high);
        boolean padded = low.matches("0.+") || high.matches("0.+");
        if (min >= max
                || padded && low.length() != high.length()
                || parts.group(1).contains("=")) {
            throw MistakeException.about(typed, Cause.BAD_RANGE, set.rangeExample());
        }
        if (max - min >= MOST_VALUES) {
            throw new MistakeException(Cause.RANGE_TOO_WIDE, MOST_VALUES);
        }
        String plus = "+".equals(parts.group(2)) || "+".equals(parts.group(4)) ? "+" : "";
        return new NumberCode(parts.group(1), min, max, Math.min(low.length(), high.length()), plus);
    }

    /** The command for one number, still to be checked like any other. */
    String with(int number) {
        return start + written(number);
    }

    String written(int number) {
        return (number < 0 ? "-" : plus) + Digits.padded(Math.abs(number), width);
    }

    /**
     * The numbers whose commands stand for all in a check. Single digits decide only in the shortest codes, such as
     * C40 or r54. Elsewhere only a number's sign and length do, and those are at their extremes at the ends.
     */
    int[] samples() {
        return IntStream.concat(IntStream.of(min, max), IntStream.rangeClosed(Math.max(min, 0), Math.min(max, 99)))
                .toArray();
    }
}
