package org.openhab.binding.serialprojector.internal.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;

/** The things in docs/added-channels.md, so that the tests try what the page says. */
public final class Recipes {
    private Recipes() {}

    /** The text for a things file. */
    public static String thing(String id) {
        try {
            return Pattern.compile("(?s)Thing serialprojector:[\\w-]+:" + id + " .*?\n}\n")
                    .matcher(Files.readString(Path.of("docs/added-channels.md")))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its {@code Type …} lines. */
    public static List<String> lines(String id) {
        return Pattern.compile("(?s)Type .*?]")
                .matcher(thing(id))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    public static List<Definition> channels(String id) {
        return lines(id).stream().map(Recipes::definition).toList();
    }

    /** Its parameter {@code inputs}, or nothing. */
    public static String inputs(String id) {
        return parameters(thing(id)).getOrDefault("inputs", "");
    }

    public static Definition definition(String line) {
        String[] words = line.split("[ :]+");
        return new Definition(words[2], words[1], "", parameters(line));
    }

    private static Map<String, String> parameters(String text) {
        return Pattern.compile("(\\w+)=\"([^\"]*)\"")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2), (first, later) -> first));
    }
}
