package org.openhab.binding.serialprojector.internal.acceptance.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The process of one openHAB, started by the distribution's own script, and its console. */
final class Server implements AutoCloseable {
    static final String USER = "admin";
    static final String PASSWORD = "acceptance";

    /** For a whole boot, which takes half a minute on an idle machine. */
    private static final Duration BOOT = Duration.ofMinutes(5);

    /** After these, openHAB runs on but never comes up with the binding. */
    private static final Pattern HOPELESS =
            Pattern.compile("Error installing boot features|Error while (starting bundle|installing).*serialprojector");

    /** Once a boot has failed, no other class waits for one. */
    private static volatile RuntimeException failedBoot;

    private static final Pattern TOKEN = Pattern.compile("oh\\.acceptance\\.\\w+");
    private static final Pattern TERMINAL_CODES = Pattern.compile("\\e\\[[0-9;?]*[a-zA-Z]|\\e[=>]");

    private final Path home = Path.of(System.getProperty("openhab.home")).toAbsolutePath();
    private final Folders folders;
    private final Path logs;
    private final int httpPort;
    private final int httpsPort;
    private final Thread atExit = new Thread(this::remove);
    private Process process;
    private Rest rest;
    private int consoleCommands;

    /** @param name of the folder in target/acceptance that keeps the logs */
    Server(String name) throws IOException {
        if (!Files.isExecutable(home.resolve("start.sh"))) {
            throw new IllegalStateException("-Dopenhab.home must name an unpacked openHAB: no start.sh in " + home);
        }
        logs = OpenHab.output().resolve(name);
        Folders.delete(logs);
        Files.createDirectories(logs);
        folders = Folders.create(home);
        Runtime.getRuntime().addShutdownHook(atExit);
        try (ServerSocket http = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket https = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            httpPort = http.getLocalPort();
            httpsPort = https.getLocalPort();
        }
    }

    Folders folders() {
        return folders;
    }

    Rest rest() {
        return rest;
    }

    String url() {
        return "http://127.0.0.1:" + httpPort;
    }

    long pid() {
        return process.pid();
    }

    Log log(String file) {
        return new Log(logs.resolve(file));
    }

    /** Returns when rules run and the binding's thing types are known. */
    void start() throws IOException {
        if (failedBoot != null) {
            throw new IllegalStateException("Not run, since openHAB did not boot earlier", failedBoot);
        }
        // An earlier boot's lines are still there until openHAB begins a new file.
        Log boot = log("openhab.log").fromNow();
        Instant deadline = Instant.now().plus(BOOT);
        process = launcher().start();
        try {
            boot((what, condition) -> waitFor(what, () -> {
                boot.lines().stream().filter(HOPELESS.asPredicate()).findFirst().ifPresent(line -> {
                    throw new IllegalStateException(line);
                });
                if (Instant.now().isAfter(deadline)) {
                    throw new IllegalStateException(
                            "Still waiting for " + what + " after " + BOOT.toMinutes() + " minutes");
                }
                return condition.call();
            }));
        } catch (RuntimeException e) {
            process.destroyForcibly();
            failedBoot = new IllegalStateException("openHAB did not boot: " + e.getMessage() + lastLines(), e);
            throw failedBoot;
        }
    }

    private String lastLines() {
        List<String> lines = log("openhab.log").lines();
        lines = lines.isEmpty() ? log("console.log").lines() : lines;
        return "%nThe logs are in %s, and end with:%n%s"
                .formatted(logs, String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size())));
    }

    private void boot(BiConsumer<String, Callable<Boolean>> step) throws IOException {
        step.accept(
                "the REST API",
                () -> new Rest(url(), null).send("GET", "", null).status() == 200);
        // The console answers before openHAB can store a user.
        step.accept("an administrator's token", () -> rest != null || signUp());
        step.accept("the rule engine", () -> startLevel() >= 70);
        // Not before the first boot, when Karaf would warn that it cannot resolve the jar yet.
        Path jar = Path.of(System.getProperty("bundle.jar"));
        Path installed = folders.addons().resolve(jar.getFileName());
        if (!Files.exists(installed)) {
            Files.move(Files.copy(jar, folders.root().resolve("draft.jar")), installed);
        }
        step.accept("the binding", () -> rest.get("thing-types").toString().contains("\"serialprojector:"));
    }

    void stop() {
        process.destroy();
        try {
            if (!process.waitFor(1, TimeUnit.MINUTES)) {
                process.destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }

    List<String> console(String command) {
        Log output = log("console.log").fromNow();
        // The prompt repeats what is typed, but only echo's output has single spaces.
        String end = "end of command " + ++consoleCommands;
        String typedEnd = "echo " + end.replace(" ", "  ");
        try {
            process.getOutputStream().write((command + "\n" + typedEnd + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        waitFor(command, () -> output.lines().stream().anyMatch(line -> line.contains(end)));
        return output.lines().stream()
                .map(line -> TERMINAL_CODES.matcher(line).replaceAll(""))
                // The prompt is redrawn at any moment, so output may follow it on the same line.
                .map(line -> line.replaceFirst("^(openhab> ?)+", ""))
                .filter(line ->
                        !line.isBlank() && !List.of(command, typedEnd, end).contains(line.trim()))
                .toList();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(atExit);
        remove();
    }

    private void remove() {
        if (process != null) {
            // Its data is thrown away, so nobody need wait for a stop in good order.
            process.destroyForcibly().onExit().join();
        }
        try {
            Folders.delete(folders.root());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ProcessBuilder launcher() {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("start.sh").toString())
                .directory(folders.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(logs.resolve("console.log").toFile()));
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("(OPENHAB|KARAF)_.*|JAVA|JAVA_OPTS"));
        environment.put("JAVA_HOME", System.getProperty("openhab.java.home", System.getProperty("java.home")));
        environment.put("OPENHAB_CONF", folders.conf().toString());
        environment.put("OPENHAB_USERDATA", folders.userdata().toString());
        environment.put("OPENHAB_LOGDIR", logs.toString());
        environment.put("OPENHAB_HTTP_ADDRESS", "127.0.0.1");
        environment.put("OPENHAB_HTTP_PORT", String.valueOf(httpPort));
        environment.put("OPENHAB_HTTPS_PORT", String.valueOf(httpsPort));
        // The script becomes the JVM, so that stopping the process stops openHAB.
        environment.put("KARAF_EXEC", "exec");
        environment.put("TERM", "dumb");
        environment.put(
                "EXTRA_JAVA_OPTS",
                "-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.language=en -Duser.country=GB");
        return builder;
    }

    private boolean signUp() {
        console("openhab:users add " + USER + " " + PASSWORD + " administrator");
        String answer = String.join("\n", console("openhab:users addApiToken " + USER + " acceptance admin"));
        Matcher token = TOKEN.matcher(answer);
        if (token.find()) {
            rest = new Rest(url(), token.group());
        }
        return rest != null;
    }

    private int startLevel() {
        return rest.object("systeminfo")
                .getAsJsonObject("systemInfo")
                .get("startLevel")
                .getAsInt();
    }

    private void waitFor(String what, Callable<Boolean> condition) {
        await(what + " (see " + logs + ")")
                .atMost(BOOT)
                .pollInterval(Duration.ofMillis(250))
                .pollInSameThread()
                .ignoreExceptionsMatching(e -> e instanceof UncheckedIOException || e instanceof Rest.Refused)
                .failFast(
                        "openHAB has stopped: see " + logs + ". -Dopenhab.java.home names the JDK that it runs on.",
                        () -> !process.isAlive())
                .until(condition);
    }
}
