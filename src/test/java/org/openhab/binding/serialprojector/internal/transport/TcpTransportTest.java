package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.serialprojector.internal.transport.Wire.PATIENCE;
import static org.openhab.binding.serialprojector.internal.transport.Wire.assertCloseEnds;
import static org.openhab.binding.serialprojector.internal.transport.Wire.assertFails;
import static org.openhab.binding.serialprojector.internal.transport.Wire.receive;
import static org.openhab.binding.serialprojector.internal.transport.Wire.send;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

@Timeout(30)
class TcpTransportTest {
    private LoopbackServer server;
    private Transport transport;

    @BeforeEach
    void listen() throws IOException {
        server = new LoopbackServer();
        transport = Transports.create(new Port.Tcp(LoopbackServer.HOST, server.port()), 9600, null);
    }

    @AfterEach
    void stop() throws IOException {
        transport.close();
        server.close();
    }

    @Test
    void everyByteCrossesUnchanged() throws Exception {
        String bytes = Wire.everyByte();
        transport.open();
        assertThat(transport.read(new byte[8], Duration.ZERO)).isZero();
        assertThat(transport.read(new byte[8], Duration.ofNanos(500_000))).isZero();
        send(transport, bytes);
        server.accept().expect(bytes).say(bytes);
        assertThat(receive(transport::read, bytes.length())).isEqualTo(bytes);
        transport.close();
        server.expectHangUp();
    }

    @Test
    void zeroTimeOutTakesWhatWaitsAndNoticesAHangUp() throws Exception {
        Wire.Source waiting = (buffer, timeout) -> transport.read(buffer, Duration.ZERO);
        transport.open();
        server.accept().say("00\r").hangUp();
        assertThat(receive(waiting, 3)).isEqualTo("00\r");
        assertFails(Kind.CONNECTION_LOST, () -> receive(waiting, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 5000})
    void nothingIsWrittenAfterAHangUpWhateverCameBeforeIt(int unread) throws Exception {
        transport.open();
        server.accept().say("x".repeat(unread)).stopSending();
        assertFails(Kind.CONNECTION_LOST, () -> send(transport, "C00\r"));
        transport.close();
        server.expectHangUp();
    }

    @Test
    void writeLosesNothingThatWaits() throws Exception {
        String bytes = Wire.everyByte().repeat(9);
        transport.open();
        server.accept().say(bytes);
        send(transport, "CR0\r");
        server.say("00");
        send(transport, "CR1\r");
        server.expect("CR0\rCR1\r").say("\r");
        assertThat(receive(transport::read, bytes.length() + 3)).isEqualTo(bytes + "00\r");
    }

    @Test
    void hostThatCannotBeReachedIsANetworkFault() {
        assertThat(List.of(
                        new NoRouteToHostException("No route to host"),
                        new NoRouteToHostException("Keine Route zum Zielrechner"),
                        new SocketException("Network is unreachable"),
                        new SocketException("Host is down"),
                        new BindException("Cannot assign requested address"),
                        new ConnectException("Network is unreachable: connect"),
                        new ConnectException("Connection timed out")))
                .allSatisfy(
                        e -> assertThat(TcpConnection.whyNotConnected(e).kind()).isEqualTo(Kind.CONNECTION_TIMED_OUT));
        assertThat(TcpConnection.whyNotConnected(new ConnectException("Verbindungsaufbau abgelehnt"))
                        .kind())
                .isEqualTo(Kind.CONNECTION_REFUSED);
    }

    @Test
    void nobodyListens() throws Exception {
        server.close();
        assertFails(Kind.CONNECTION_REFUSED, transport::open);
    }

    @Test
    void unknownHost() {
        // Not a name, so that no name server is asked.
        assertFails(Kind.UNKNOWN_HOST, Transports.create(new Port.Tcp("[::x]", 23), 9600, null)::open);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void connectionThatHangsIsGivenUp() throws Exception {
        server.stopAnswering();
        assertFails(Kind.CONNECTION_TIMED_OUT, transport::open);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void closeEndsAConnectionThatHangs() throws Exception {
        server.stopAnswering();
        assertCloseEnds(transport, "select", transport::open);
    }

    @Test
    void closeEndsARead() throws Exception {
        transport.open();
        assertCloseEnds(transport, "select", () -> transport.read(new byte[8], Duration.ofSeconds(Long.MAX_VALUE)));
    }

    @Test
    void closeEndsAWrite() throws Exception {
        transport.open();
        assertCloseEnds(transport, "select", this::flood);
    }

    @Test
    void writeGivesUpOnAPeerThatDoesNotRead() throws Exception {
        transport.open();
        assertThatThrownBy(this::flood).hasMessage("CONNECTION_LOST: the other side takes no more data");
    }

    private void flood() throws TransportException {
        byte[] block = new byte[65536];
        for (int i = 0; i < 4096; i++) {
            transport.write(block);
        }
    }

    @Test
    void interruptEndsARead() throws Exception {
        transport.open();
        Thread.currentThread().interrupt();
        assertFails(Kind.CONNECTION_LOST, () -> transport.read(new byte[8], PATIENCE));
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void closedTransportStaysClosed() {
        transport.close();
        assertFails(Kind.CONNECTION_LOST, transport::open);
        assertFails(Kind.CONNECTION_LOST, () -> send(transport, "CR0\r"));
        assertFails(Kind.CONNECTION_LOST, () -> transport.read(new byte[8], Duration.ZERO));
    }

    @Test
    void busySerialServerIsNamedAlsoWhenAWriteMeetsTheHangUp() throws Exception {
        transport.open();
        server.accept().say("Port already in use\r\n").hangUp();
        assertFails(Kind.PORT_IN_USE, this::flood);
    }
}
