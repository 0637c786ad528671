package org.openhab.binding.serialprojector.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each of the {@link FuzzTargets} under Jazzer, guided by coverage, when the build has {@code -Dthorough}.
 *
 * <p>For a longer search, add {@code -Dit.test=FuzzIT -Dfuzz.runs=10000000 -Dfuzz.seed=2}. The log and any failing
 * input are in {@code target/fuzz/}. Add such an input to the target's file in {@code src/test/resources/fuzz}.
 */
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "A long search: -Dthorough runs it")
@EnabledIf(value = "jazzerRunsHere", disabledReason = "Jazzer has no native library for this platform")
class FuzzIT {
    private static final String BASE = FuzzTargets.BASE;
    private static final long USUAL_RUNS = 50_000;
    private static final long SEED = Long.getLong("fuzz.seed", 1);

    /** Well past the 256 bytes at which a reply is discarded. */
    private static final int MAX_INPUT_BYTES = 1024;

    private static final int MAX_SECONDS_PER_INPUT = 30;

    static boolean jazzerRunsHere() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        boolean intel = processor.equals("amd64") || processor.equals("x86_64");
        boolean arm = processor.equals("aarch64");
        return system.startsWith("Windows")
                ? intel
                : (system.equals("Linux") || system.startsWith("Mac")) && (intel || arm);
    }

    /** It has a limit of its own, which grows with the runs. */
    @Timeout(value = 7, unit = TimeUnit.DAYS)
    @ParameterizedTest
    @MethodSource("org.openhab.binding.serialprojector.internal.FuzzTargets#all")
    void noInputBreaks(Class<?> target) throws IOException, InterruptedException, ReflectiveOperationException {
        long runs = Long.getLong("fuzz.runs", FuzzTargets.constant(target, "RUNS", USUAL_RUNS));
        // Jazzer writes what it finds into its working directory.
        Path folder = Files.createDirectories(Path.of("target", "fuzz", target.getSimpleName()));
        Path log = folder.resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(command(target.getName(), runs, freshCorpus(target, folder)))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended;
        try {
            ended = jazzer.waitFor(300 + runs / 100, TimeUnit.SECONDS);
        } finally {
            jazzer.destroyForcibly();
        }

        String output = Files.readString(log, ISO_8859_1);
        String report = "%s: see %s%n%s".formatted(target.getSimpleName(), log, withoutProgress(output));
        assertThat(ended).withFailMessage(() -> "Out of time on " + report).isTrue();
        assertThat(jazzer.exitValue())
                .withFailMessage(() -> "Failed on " + report)
                .isZero();
        assertThat(output).withFailMessage(() -> "Stopped early on " + report).contains("Done " + runs + " runs");
    }

    /** Jazzer adds to the folder, and a run that started from an earlier one's finds could not be repeated. */
    private static Path freshCorpus(Class<?> target, Path folder) throws IOException, ReflectiveOperationException {
        Path corpus = Files.createTempDirectory(folder, "corpus");
        List<byte[]> seeds = FuzzTargets.corpus(target);
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed" + i), seeds.get(i));
        }
        return corpus;
    }

    private static List<String> command(String target, long runs, Path corpus) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+EnableDynamicAgentLoading",
                "-XX:-OmitStackTraceInFastThrow",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target,
                "--instrumentation_includes=" + BASE + ".**",
                "--custom_hook_includes=" + BASE + ".**",
                "-seed=" + SEED,
                "-reload=0",
                "-runs=" + runs,
                "-max_len=" + MAX_INPUT_BYTES,
                // Rewards getting close in a comparison, which is how a short run finds a frame's fixed bytes.
                "-use_value_profile=1",
                "-timeout=" + MAX_SECONDS_PER_INPUT,
                corpus.toAbsolutePath().toString());
    }

    private static String withoutProgress(String output) {
        return output.replaceAll("(?m)^(#\\d+|INFO:).*\\R", "");
    }
}
