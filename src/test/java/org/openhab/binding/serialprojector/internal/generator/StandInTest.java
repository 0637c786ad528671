package org.openhab.binding.serialprojector.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The build against openHAB's real API is seldom run, so every build checks that it has what the stand-in has. */
class StandInTest {
    private static final String CORE = "org.openhab.core";

    /** Each of openHAB's artifacts, and its packages that the stand-in has. All names follow {@link #CORE}. */
    private static final String ARTIFACTS = """
            :                  .common .common.registry .events .i18n .items .library.types .library.unit .types
            .automation:       .automation .automation.annotation
            .config.core:      .config.core
            .config.discovery: .config.discovery
            .io.console:       .io.console .io.console.extensions
            .thing:            .thing .thing.binding .thing.binding.builder .thing.events .thing.link .thing.type
            .ui:               .ui.components
            """;

    @Test
    void theRealBuildHasAnArtifactForEachPackage() {
        List<String> dependencies = Project.elements("pom.xml", ".*", "profile").stream()
                .filter(profile -> Project.texts(profile, "id").contains("real-openhab"))
                .flatMap(profile -> Project.texts(profile, "dependency", "artifactId").stream())
                .toList();

        assertThat(types().map(StandInTest::packageOf).distinct())
                .as("the stand-in's packages: list each in ARTIFACTS")
                .containsExactlyInAnyOrderElementsOf(artifacts().keySet());
        assertThat(dependencies)
                .as("the profile real-openhab")
                .containsAll(artifacts().values());
    }

    @Test
    @EnabledIfSystemProperty(named = "openhab.version", matches = ".+")
    void eachTypeIsInTheArtifactThatIsListedForIt() {
        assertThat(types())
                .isNotEmpty()
                .allSatisfy(
                        type -> assertThat(Class.forName(type, false, getClass().getClassLoader())
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .getPath())
                                .contains("/" + artifacts().get(packageOf(type)) + "/"
                                        + System.getProperty("openhab.version") + "/"));
    }

    private static Stream<String> types() {
        Path root = Path.of("src/standin/java");
        return Project.files(root.toString(), ".*\\.java").stream()
                .map(file ->
                        root.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", "."));
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }

    private static Map<String, String> artifacts() {
        Map<String, String> byPackage = new HashMap<>();
        ARTIFACTS
                .lines()
                .map(row -> row.split("[: ]+"))
                .forEach(row -> Stream.of(row).skip(1).forEach(name -> byPackage.put(CORE + name, CORE + row[0])));
        return byPackage;
    }
}
