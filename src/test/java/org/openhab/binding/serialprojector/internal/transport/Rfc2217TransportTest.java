package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.serialprojector.internal.transport.Wire.PATIENCE;
import static org.openhab.binding.serialprojector.internal.transport.Wire.assertFails;
import static org.openhab.binding.serialprojector.internal.transport.Wire.hex;
import static org.openhab.binding.serialprojector.internal.transport.Wire.inBackground;
import static org.openhab.binding.serialprojector.internal.transport.Wire.receive;
import static org.openhab.binding.serialprojector.internal.transport.Wire.send;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

@Timeout(30)
class Rfc2217TransportTest {
    private static final Duration BRIEFLY = Duration.ofSeconds(1);

    private LoopbackServer server;
    private Transport transport;
    private Future<?> opening;

    @BeforeEach
    void listen() throws IOException {
        server = new LoopbackServer();
    }

    private void connect(Duration answerTimeout) throws IOException {
        transport = new Rfc2217Transport(new Port.Rfc2217(LoopbackServer.HOST, server.port()), 19200, answerTimeout);
        opening = inBackground(() -> {
            transport.open();
            return null;
        });
        server.accept().expect(hex(TelnetCodecTest.OPENING));
    }

    @AfterEach
    void stop() throws IOException {
        transport.close();
        server.close();
    }

    private LoopbackServer agree() throws IOException {
        return server.say(hex("fffd00 fffb00 fffd2c")).expect(hex(TelnetCodecTest.SETTINGS_19200));
    }

    @Test
    void dataFlowsBetweenTheServersReports() throws Exception {
        connect(PATIENCE);
        agree().say(hex("fffa2c6500002580fff0 fffa2c6500004b00fff0"));
        opening.get();
        send(transport, "CR0\r");
        server.expect("CR0\r").say(hex("fffa2c6b30fff0 30 fffb01 300d"));
        assertThat(receive(transport::read, 3)).isEqualTo("00\r");
        server.expect(hex("fffe01")).hangUp();
        assertFails(Kind.CONNECTION_LOST, () -> transport.read(new byte[8], PATIENCE));
    }

    @Test
    void serverThatRefusesTheOption() throws Exception {
        connect(PATIENCE);
        server.say(hex("fffe2c")).expectHangUp();
        assertThatThrownBy(opening::get).cause().hasMessage("NOT_RFC2217: the server refuses RFC 2217");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?\r"})
    void stalledOrRawServerHasNotRefused(String said) throws Exception {
        connect(Duration.ofMillis(200));
        server.say(said).expectHangUp();
        assertThatThrownBy(opening::get).cause().hasMessage("RFC2217_UNANSWERED: the server does not answer RFC 2217");
    }

    @Test
    void serverThatStallsAfterAgreeingHasNotRefused() throws Exception {
        connect(BRIEFLY);
        agree().expectHangUp();
        assertThatThrownBy(opening::get)
                .cause()
                .hasMessage("RFC2217_UNANSWERED: the server does not confirm the speed");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1000})
    void zeroTimeOutSeesAHangUpBehindTheServersReports(int reports) throws Exception {
        connect(PATIENCE);
        agree().say(hex("fffa2c6500004b00fff0"));
        opening.get();
        server.say(hex("fffa2c6b30fff0").repeat(reports)).stopSending();
        assertFails(Kind.CONNECTION_LOST, () -> transport.read(new byte[64], Duration.ZERO));
        assertFails(Kind.CONNECTION_LOST, () -> send(transport, "C00\r"));
        transport.close();
        server.expectHangUp();
    }

    @Test
    void serverThatKeepsAnotherSpeed() throws Exception {
        connect(BRIEFLY);
        agree().say(hex("fffa2c6500002580fff0"));
        assertThatThrownBy(opening::get).cause().hasMessage("CANNOT_OPEN: the server set 9600 baud, not 19200");
    }
}
