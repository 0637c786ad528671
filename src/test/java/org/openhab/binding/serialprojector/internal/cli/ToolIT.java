package org.openhab.binding.serialprojector.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, alone on the class path and in an ASCII locale, against its own simulator on loopback. */
@Timeout(90)
class ToolIT {
    private final List<Process> processes = new ArrayList<>();
    private final Map<String, String> variables = new HashMap<>(Map.of("LC_ALL", "C", "SERIALPROJECTOR_PASSWORD", ""));

    @TempDir
    private Path folder;

    @AfterEach
    void stopProcesses() {
        processes.forEach(Process::destroyForcibly);
    }

    @Test
    void aProbedProjectorTakesCommandsFromAPowerShellFile() throws Exception {
        Process simulator = start("simulate --model eiki-lc-xt4 --listen 0 --on --password 2468");
        String port = simulator.inputReader().readLine().replaceAll(".* ", "");

        Call probe = call("probe " + port + " --password 2468", new byte[0]);
        assertThat(probe.out()).contains("Likely model: eiki-lc-xt4");
        assertThat(probe.exitCode()).isZero();

        Call run = call(
                "run --model eiki-lc-xt4 --port " + port + " --password 2468 --link power --trace",
                "\uFEFFbrightness 40\r\ntemperature REFRESH\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(run.out()).contains("status ONLINE", "power ON", "brightness 40", "temperature 31.5 °C");
        assertThat(run.errors()).contains("> CF BRIGHT 040").doesNotContain("2468");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void thePinCanComeFromTheEnvironment() throws Exception {
        Process simulator = start("simulate --model eiki-lc-xt4 --listen 0 --on --password 0468");
        String port = simulator.inputReader().readLine().replaceAll(".* ", "");
        String check = "run --model eiki-lc-xt4 --port " + port;
        assertThat(call(check, new byte[0]).out()).anyMatch(line -> line.matches("status OFFLINE.*PIN.*"));

        variables.put("SERIALPROJECTOR_PASSWORD", "0468");
        assertThat(call(check, new byte[0]).out()).contains("status ONLINE");
        assertThat(call("probe " + port, new byte[0]).out()).contains("Likely model: eiki-lc-xt4");
        assertThat(call("run --help", new byte[0]).out()).noneMatch(line -> line.contains("0468"));
    }

    @Test
    void aHugeLineFitsInASmallHeap() throws Exception {
        byte[] line = "x".repeat(40_000_000).getBytes(StandardCharsets.UTF_8);
        Call run = call("run --model eiki-lc-xt4 --port simulator", line);
        assertThat(run.err()).containsExactly("Line 1: it is longer than 1000 characters.");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aCheckOfAMissingOrRefusingPortExitsWith1() throws Exception {
        // Bound, so that nobody else has the port, but not listening.
        try (Socket refusing = new Socket()) {
            refusing.bind(new InetSocketAddress("127.0.0.1", 0));
            for (String port : List.of(folder + "/ttyUSB0", "tcp://127.0.0.1:" + refusing.getLocalPort())) {
                Call check = call("run --model eiki-lc-x85 --port " + port, new byte[0]);
                assertThat(check.out()).anyMatch(line -> line.startsWith("status OFFLINE"));
                assertThat(check.exitCode()).isOne();
            }
        }
    }

    @Test
    void knowsItsVersion() throws Exception {
        Call call = call("--version", new byte[0]);
        assertThat(call.out()).singleElement().asString().matches("Serial Projector \\d+\\.\\d+\\.\\d+.*");
        assertThat(call.err()).isEmpty();
    }

    private Call call(String arguments, byte[] input) throws Exception {
        Path in = Files.write(folder.resolve("in"), input);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = tool(arguments)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        processes.add(process);
        return new Call(process.waitFor(), Files.readAllLines(out), Files.readAllLines(err));
    }

    private Process start(String arguments) throws IOException {
        Process process = tool(arguments).redirectErrorStream(true).start();
        processes.add(process);
        return process;
    }

    private ProcessBuilder tool(String arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx24m", "-jar", System.getProperty("cli.jar")));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(variables);
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
