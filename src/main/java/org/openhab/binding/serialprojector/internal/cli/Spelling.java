package org.openhab.binding.serialprojector.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/** Finds the names that a mistyped one may stand for. */
@NonNullByDefault
final class Spelling {
    private static final int MOST_SUGGESTIONS = 3;
    private static final int SHORTEST_PART = 3;
    private static final int LONGEST_NAME = 40;

    private Spelling() {}

    /** A sentence that starts with a space, or nothing. */
    static String suggestion(String typed, List<String> names) {
        String wanted = UserText.fold(typed);
        if (wanted.length() > LONGEST_NAME) {
            return "";
        }
        String near = names.stream()
                .filter(name -> isNear(wanted, UserText.fold(name)))
                .sorted(Comparator.comparingInt(name -> edits(wanted, UserText.fold(name))))
                .limit(MOST_SUGGESTIONS)
                .collect(Collectors.joining(" or "));
        return near.isEmpty() ? "" : " Did you mean " + near + "?";
    }

    private static boolean isNear(String typed, String name) {
        int allowed = typed.length() > SHORTEST_PART ? 2 : 1;
        return (typed.length() >= SHORTEST_PART && name.contains(typed))
                || (Math.abs(typed.length() - name.length()) <= allowed && edits(typed, name) <= allowed);
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
