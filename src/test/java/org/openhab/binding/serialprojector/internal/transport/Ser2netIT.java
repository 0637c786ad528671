package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.openhab.binding.serialprojector.internal.transport.Wire.PATIENCE;
import static org.openhab.binding.serialprojector.internal.transport.Wire.assertFails;
import static org.openhab.binding.serialprojector.internal.transport.Wire.latin1;
import static org.openhab.binding.serialprojector.internal.transport.Wire.receive;
import static org.openhab.binding.serialprojector.internal.transport.Wire.send;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.testing.PseudoTerminal;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

/** A real ser2net on loopback, with a pseudo-terminal as its serial port. It is set up for 9600 baud. */
@Timeout(60)
class Ser2netIT {
    @TempDir
    Path folder;

    private final List<Transport> transports = new ArrayList<>();
    private PseudoTerminal projector;
    private Process ser2net;
    private String program;
    private int tcpPort;

    @BeforeEach
    void findSer2net() throws IOException {
        program = Arrays.stream((System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin").split(":", -1))
                .map(directory -> directory + "/ser2net")
                .filter(file -> new File(file).canExecute())
                .findFirst()
                .orElse("");
        boolean available = !program.isEmpty() && PseudoTerminal.isSupported();
        assumeTrue(available || System.getenv("CI") != null, "ser2net is not installed");
        assertThat(available)
                .as("ser2net is installed, as it must be when CI is set")
                .isTrue();
        projector = PseudoTerminal.open();
        try (LoopbackServer free = new LoopbackServer()) {
            tcpPort = free.port();
        }
    }

    @AfterEach
    void stop() throws InterruptedException {
        transports.forEach(Transport::close);
        if (ser2net != null) {
            ser2net.destroyForcibly().waitFor();
        }
        if (projector != null) {
            projector.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"tcp, 9600", "rfc2217, 19200"})
    void everyByteCrossesUnchangedAndOnlyRfc2217SetsTheSpeed(String scheme, int speed) throws Exception {
        start(scheme);
        assertWorks(connect(scheme));
        assertThat(projector.baudRate()).isEqualTo(speed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "rfc2217"})
    void secondClientIsToldThatThePortIsInUse(String scheme) throws Exception {
        start(scheme);
        Transport first = connect(scheme);
        assertWorks(first);
        assertFails(Kind.PORT_IN_USE, () -> receive(connect(scheme)::read, 1000));
        assertWorks(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "rfc2217"})
    void rebootIsNoticedAndANewConnectionWorks(String scheme) throws Exception {
        start(scheme);
        Transport before = connect(scheme);
        assertWorks(before);
        ser2net.destroyForcibly().waitFor();
        assertFails(Kind.CONNECTION_LOST, () -> before.read(new byte[8], PATIENCE));
        start(scheme);
        assertWorks(connect(scheme));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "rfc2217"})
    void serverWithoutItsDeviceSaysSo(String scheme) throws Exception {
        start(scheme, folder.resolve("unplugged"));
        assertFails(Kind.CANNOT_OPEN, () -> receive(connect(scheme)::read, 1000));
    }

    @Test
    void plainTelnetIsNotRfc2217() throws Exception {
        start("telnet");
        assertFails(Kind.NOT_RFC2217, () -> connect("rfc2217"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "rfc2217"})
    void idleHangUpIsSeenWithoutWaitingAndANewConnectionWorks(String scheme) throws Exception {
        start(scheme, projector.path(), "  timeout: 1");
        Transport idle = connect(scheme);
        assertWorks(idle);
        assertFails(
                Kind.CONNECTION_LOST,
                () -> receive(
                        (buffer, timeout) -> {
                            LockSupport.parkNanos(10_000_000);
                            return idle.read(buffer, Duration.ZERO);
                        },
                        1));
        idle.close();
        assertWorks(connect(scheme));
    }

    private void start(String scheme) throws IOException {
        start(scheme, projector.path());
    }

    private void start(String scheme, Path device, String... settings) throws IOException {
        String accepter = switch (scheme) {
            case "rfc2217" -> "telnet(rfc2217),tcp";
            case "telnet" -> "telnet,tcp";
            default -> "tcp";
        };
        Path configuration = Files.writeString(
                folder.resolve("ser2net.yaml"),
                String.join(
                        "\n",
                        "connection: &projector",
                        "  accepter: " + accepter + "," + LoopbackServer.HOST + "," + tcpPort,
                        "  connector: serialdev(nouucplock)," + device + ",9600n81,local",
                        String.join("\n", settings),
                        ""));
        ser2net = new ProcessBuilder(program, "-d", "-c", configuration.toString(), "-P", folder + "/pid")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    /** Tries until ser2net listens. */
    private Transport connect(String scheme) throws Exception {
        Port port = Port.parse(scheme + "://" + LoopbackServer.HOST + ":" + tcpPort);
        Deadline deadline = Deadline.after(PATIENCE);
        while (true) {
            Transport transport = Transports.create(port, 19200, null);
            transports.add(transport);
            try {
                transport.open();
                return transport;
            } catch (TransportException e) {
                if (e.kind() != Kind.CONNECTION_REFUSED) {
                    throw e;
                }
                assertThat(ser2net.isAlive() && !deadline.hasPassed())
                        .as("ser2net starts; it said: %s", Files.readString(folder.resolve("log")))
                        .isTrue();
                LockSupport.parkNanos(10_000_000);
            }
        }
    }

    private void assertWorks(Transport transport) throws IOException {
        String bytes = Wire.everyByte();
        send(transport, bytes);
        assertThat(receive(projector::read, bytes.length())).isEqualTo(bytes);
        projector.write(latin1(bytes));
        assertThat(receive(transport::read, bytes.length())).isEqualTo(bytes);
    }
}
