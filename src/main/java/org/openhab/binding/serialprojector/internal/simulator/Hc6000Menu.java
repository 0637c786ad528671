package org.openhab.binding.serialprojector.internal.simulator;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The HC6000's keys and menu settings, in the order of its manual. */
@NonNullByDefault
final class Hc6000Menu {
    record Row(String code, String initial, Predicate<String> accepts) {}

    static final Set<String> KEYS = Set.of(
            "r53", "r2b", "r4f", "r59", "r54", "r10", "r09", "re2", "re4", "re5", "re6", "rd0", "rd1", "rd4", "rd5",
            "rd6", "r55", "rd2", "r0f", "r47", "rf7");

    /** Settings that take only + and -. */
    static final Set<String> STEPPED = Set.of("HP", "VP", "TRK");

    static final Map<String, Row> ROWS = index(
            number("GS", "2", 0, 5),
            gamma("GSU1R"),
            gamma("GSU1G"),
            gamma("GSU1B"),
            gamma("GSU2R"),
            gamma("GSU2G"),
            gamma("GSU2B"),
            signed("PP", 30),
            signed("QQ", 30),
            number("A", "2", 1, 5),
            new Row("P", "+00+00+00", data -> isSigned(data, 3, 30)),
            new Row("Q", "+00+00+00", data -> isSigned(data, 3, 30)),
            signed("T", 10),
            signed("S", 10),
            signed("R", 10),
            number("SCR", "0", 0, 1),
            signed("IMP", 26),
            number("IRIS", "1", 0, 5),
            number("TRNR", "00", 0, 15),
            number("MNR", "00", 0, 15),
            number("BAR", "0", 0, 1),
            number("CTI", "0", 0, 5),
            matching("IPL", "+0", "\\+0|[+-][1-5]"),
            number("FLOP", "0", 0, 1),
            signed("KS", 15),
            number("LM", "0", 0, 1),
            number("APON", "0", 0, 1),
            matching("APOF", "00", "00|05|10|15|30|60"),
            number("SS", "1", 0, 1),
            number("BB", "1", 0, 1),
            number("IR", "0", 0, 3),
            number("SCT", "0", 0, 1),
            number("TP", "0", 0, 3),
            number("FZL", "0", 0, 1),
            number("LSL", "0", 0, 1),
            number("SC", "0", 0, 5),
            number("MP", "0", 0, 1),
            number("CINE", "1", 0, 2),
            number("VS", "0", 0, 7),
            number("STU", "0", 0, 3),
            number("SRT", "0", 0, 1),
            number("LG", "1", 0, 9),
            matching("HP", "+00", "[+-]"),
            matching("VP", "+00", "[+-]"),
            number("FN", "00", 0, 31),
            matching("TRK", "+00", "[+-]"),
            number("CIN", "2", 0, 2),
            number("VOS", "10", 0, 10),
            number("HLD", "0", 0, 1),
            number("HLB", "00", 0, 99),
            number("HLE", "00", 0, 99),
            number("CLP", "001", 1, 255),
            number("CLW", "01", 1, 63),
            number("VSC", "1", 0, 1),
            number("LPF", "0", 0, 1),
            number("SHU", "00", 0, 32),
            number("SHL", "00", 0, 32),
            number("SHLS", "00", 0, 95),
            number("SHRS", "00", 0, 95));

    private Hc6000Menu() {}

    /** The function code that a command starts with. Data never starts with a letter. */
    static String codeOf(String command) {
        if (command.startsWith("GSU")) {
            return command.substring(0, Math.min("GSU1R".length(), command.length()));
        }
        int end = 0;
        while (end < command.length() && Character.isLetter(command.charAt(end))) {
            end++;
        }
        return command.substring(0, end);
    }

    private static Map<String, Row> index(Row... rows) {
        Map<String, Row> byCode = new HashMap<>();
        for (Row row : rows) {
            byCode.put(row.code(), row);
        }
        return byCode;
    }

    /** A number with as many digits as its initial value. */
    private static Row number(String code, String initial, int min, int max) {
        return new Row(
                code,
                initial,
                data -> data.length() == initial.length()
                        && data.matches("\\d+")
                        && Integer.parseInt(data) >= min
                        && Integer.parseInt(data) <= max);
    }

    private static Row signed(String code, int limit) {
        return new Row(code, "+00", data -> isSigned(data, 1, limit));
    }

    /** The reference curve, then high, mid and low. */
    private static Row gamma(String code) {
        return new Row(code, "+0+00+00+00", data -> data.matches("\\+[0-2].*") && isSigned(data.substring(2), 3, 10));
    }

    private static Row matching(String code, String initial, String pattern) {
        return new Row(code, initial, data -> data.matches(pattern));
    }

    private static boolean isSigned(String data, int fields, int limit) {
        return data.matches("((?!-00)[+-]\\d\\d){" + fields + "}")
                && IntStream.range(0, fields).allMatch(i -> Integer.parseInt(data, 3 * i + 1, 3 * i + 3, 10) <= limit);
    }
}
