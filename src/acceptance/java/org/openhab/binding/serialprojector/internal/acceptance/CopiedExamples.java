package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Log;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;

/** Folders of examples in openHAB's configuration folder. Scripts are left out, since they need an add-on. */
final class CopiedExamples {
    /** The first line of an item's definition. */
    private static final Pattern ITEM = Pattern.compile("(?m)^[A-Z]");

    private static final Pattern RULE = Pattern.compile("(?m)^rule ");

    private final OpenHab openHab;
    private final Rest rest;
    private final Log log;
    private final Map<String, String> files = new TreeMap<>();

    CopiedExamples(OpenHab openHab) {
        this.openHab = openHab;
        rest = openHab.rest();
        log = openHab.log().fromNow();
    }

    /** A file takes the place of an earlier one with its name. */
    CopiedExamples add(String folder) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(Path.of(folder).relativize(path).toString(), Files.readString(path));
            }
        }
        files.keySet().removeIf(file -> file.endsWith(".js"));
        return this;
    }

    CopiedExamples without(String file) {
        assertThat(files.remove(file)).as(file).isNotNull();
        return this;
    }

    CopiedExamples replace(String text, String replacement) {
        assertThat(files.values()).as("files with " + text).anyMatch(content -> content.contains(text));
        files.replaceAll((file, content) -> content.replace(text, replacement));
        return this;
    }

    /** The items go first: a rule that is read before its items warns until they come. */
    void copy() {
        write(".items");
        eventually().alias("the items").until(() -> rest.list("items").size() == count(".items", ITEM));
        Stream.of(".things", ".rules", ".sitemap").forEach(this::write);
    }

    /** openHAB reloads all rules 30 s after an item was added, and misses triggers meanwhile. */
    void awaitRules() {
        eventually()
                .pollDelay(Duration.ofSeconds(31))
                .during(Duration.ofSeconds(5))
                .untilAsserted(() -> assertThat(rest.list("rules"))
                        .hasSize(count(".rules", RULE))
                        .allMatch(rule -> String.valueOf(rule.get("status")).matches(".*(IDLE|RUNNING).*")));
    }

    /** openHAB reports lesser mistakes in a file at the level INFO. */
    List<String> complaints() {
        return Stream.concat(log.warnings().stream(), log.lines().stream().filter(line -> line.contains("issues")))
                .toList();
    }

    /** Otherwise the next test's items would begin with these items' states. */
    void delete() throws IOException {
        for (String kind : List.of("rules", "sitemaps", "items", "things")) {
            for (String file : files.keySet()) {
                if (file.startsWith(kind)) {
                    openHab.deleteConf(file);
                }
            }
            eventually()
                    .alias("no more " + kind)
                    .until(() -> rest.list(kind).stream()
                            .allMatch(left -> left.has("name")
                                    && "_default".equals(left.get("name").getAsString())));
        }
    }

    private void write(String extension) {
        named(extension).forEach(file -> openHab.writeConf(file, files.get(file)));
    }

    private int count(String extension, Pattern definition) {
        return (int) named(extension)
                .flatMap(file -> definition.matcher(files.get(file)).results())
                .count();
    }

    private Stream<String> named(String extension) {
        return files.keySet().stream().filter(file -> file.endsWith(extension));
    }
}
