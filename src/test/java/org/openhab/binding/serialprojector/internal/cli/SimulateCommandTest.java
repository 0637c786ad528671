package org.openhab.binding.serialprojector.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;

@Timeout(30)
class SimulateCommandTest {
    private static final InetAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0).getAddress();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "eiki-lc-x85 | CR0 | 80",
                "mitsubishi-hc6000 --on | 00vP | 00vP1",
                "eiki-lc-xt4 --address 3,7 --on | A001CR3 A007CR0 | 00",
                "eiki-lc-x85 --password 1234 | 1234 CR0 | PASSWORD: Hello 80"
            })
    void servesTheModelOnThePortThatItNames(String options, String frames, String replies) {
        Call.Machine machine = new Call.Machine();
        machine.clock = Simulators.monotonicClock();
        List<String> heard = new ArrayList<>();
        machine.sleeper = time -> {
            heard.addAll(talk(Call.linesOf(machine.out).get(0), frames));
            throw new InterruptedException();
        };

        Call call = machine.call("simulate --listen 0 --model " + options);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(call.out()).singleElement().asString().matches("Simulating \\S+ on tcp://127\\.0\\.0\\.1:\\d+");
        assertThat(heard).containsExactly(replies.split(" "));
    }

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, LOOPBACK)) {
            Call call = Call.of("simulate --model eiki-lc-x85 --listen 127.0.0.1:" + taken.getLocalPort());
            assertThat(call.err())
                    .singleElement()
                    .asString()
                    .startsWith("Cannot listen on 127.0.0.1:" + taken.getLocalPort())
                    .contains("--listen");
            assertThat(call.exitCode()).isEqualTo(1);
        }
    }

    private static List<String> talk(String announcement, String frames) {
        try (Socket socket = new Socket(LOOPBACK, Integer.parseInt(announcement.replaceAll(".*:", "")))) {
            socket.getOutputStream().write((frames.replace(' ', '\r') + "\r").getBytes(StandardCharsets.US_ASCII));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
