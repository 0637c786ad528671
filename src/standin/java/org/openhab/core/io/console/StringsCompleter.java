package org.openhab.core.io.console;

import java.util.Collection;
import java.util.List;

public class StringsCompleter implements ConsoleCommandCompleter {
    private final List<String> choices;
    private final boolean exactCase;

    public StringsCompleter(Collection<String> choices, boolean exactCase) {
        this.choices = choices.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
        this.exactCase = exactCase;
    }

    /** As in openHAB, a column past the end of the word throws. */
    @Override
    public boolean complete(String[] words, int word, int column, List<String> candidates) {
        String typed = word < 0 || word >= words.length ? "" : words[word].substring(0, column);
        choices.stream()
                .filter(choice -> choice.regionMatches(!exactCase, 0, typed, 0, typed.length()))
                .forEach(choice -> candidates.add(choice + " "));
        return !candidates.isEmpty();
    }
}
