package org.openhab.binding.serialprojector.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedFilesTest {
    @Test
    void theCommittedFilesMatchTheTables() throws IOException {
        Generator generator = new Generator(Path.of("").toAbsolutePath());
        assertThat(generator.differences())
                .as("To regenerate, run: " + Generator.COMMAND)
                .isEmpty();
    }

    @Test
    void staleMissingAndExtraFilesAreFoundAndRepaired(@TempDir Path root) throws IOException {
        Generator generator = new Generator(root);
        generator.write();
        Files.writeString(root.resolve("OH-INF/thing/eiki-lc-x85.xml"), "edited");
        Files.delete(root.resolve("docs/models/eiki-lc-xt4.md"));
        Files.writeString(root.resolve("OH-INF/thing/gone.xml"), "");
        Path translation = Files.writeString(root.resolve("OH-INF/i18n/serialprojector_fr.properties"), "a = b");

        assertThat(generator.differences())
                .containsExactly(
                        "OH-INF/thing/eiki-lc-x85.xml is stale",
                        "docs/models/eiki-lc-xt4.md is missing",
                        "OH-INF/thing/gone.xml is extra");

        generator.write();
        assertThat(generator.differences()).isEmpty();
        assertThat(translation).hasContent("a = b");
    }
}
