package org.openhab.binding.serialprojector.internal.openhab;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** What someone reads in openHAB's UI, with the texts in OH-INF. */
final class Viewer {
    static final Properties ENGLISH = texts("serialprojector.properties");
    static final Properties GERMAN = texts("serialprojector_de.properties");

    private Viewer() {}

    /** openHAB ignores brackets and quotes in a status's arguments, wherever they stand, and cuts at every comma. */
    static String sees(String description) {
        if (!description.startsWith("@text/")) {
            return description;
        }
        int keyEnd = (description + " ").indexOf(' ');
        List<String> arguments = new ArrayList<>();
        for (String piece : description.substring(keyEnd).split(",")) {
            String argument =
                    piece.replace("[", "").replace("]", "").replace("\"", "").trim();
            if (!argument.isEmpty()) {
                arguments.add(argument.startsWith("@text/") ? sees(argument) : argument);
            }
        }
        String key = description.substring("@text/".length(), keyEnd);
        return MessageFormat.format(Objects.requireNonNull(ENGLISH.getProperty(key), key), arguments.toArray());
    }

    private static Properties texts(String file) {
        try (Reader reader = Files.newBufferedReader(Path.of("OH-INF", "i18n", file))) {
            Properties texts = new Properties();
            texts.load(reader);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
