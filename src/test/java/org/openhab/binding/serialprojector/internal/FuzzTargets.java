package org.openhab.binding.serialprojector.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * The test classes named {@code *FuzzTarget}. A target has a method {@code public static void
 * fuzzerTestOneInput(byte[])} and fails by throwing. It may have a constant {@code RUNS}, if it is slow, and
 * {@code SEEDS}, a list of inputs to start from.
 */
final class FuzzTargets {
    static final String BASE = FuzzTargets.class.getPackageName();

    private FuzzTargets() {}

    static Stream<Class<?>> all() {
        return ReflectionSupport.streamAllClassesInPackage(BASE, type -> true, name -> name.endsWith("FuzzTarget"))
                .sorted(Comparator.comparing(Class::getName));
    }

    /** The seeds, and what earlier searches found: one input on each line of the target's file, in hexadecimal. */
    static List<byte[]> corpus(Class<?> target) throws IOException, IllegalAccessException {
        List<String> seeds = constant(target, "SEEDS", List.of());
        List<String> found = Files.readAllLines(Path.of("src/test/resources/fuzz", target.getSimpleName() + ".hex"));
        return Stream.concat(
                        seeds.stream().map(seed -> seed.getBytes(ISO_8859_1)),
                        found.stream().map(HexFormat.of()::parseHex))
                .toList();
    }

    @SuppressWarnings("unchecked")
    static <T> T constant(Class<?> target, String name, T otherwise) throws IllegalAccessException {
        try {
            return (T) target.getField(name).get(null);
        } catch (NoSuchFieldException e) {
            return otherwise;
        }
    }
}
