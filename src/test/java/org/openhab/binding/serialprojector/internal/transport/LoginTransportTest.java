package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.serialprojector.internal.transport.Wire.PATIENCE;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

@Timeout(30)
class LoginTransportTest {
    private LoopbackServer projector;
    private Port.Tcp port;
    private Transport transport;

    @BeforeEach
    void listen() throws IOException {
        projector = new LoopbackServer();
        port = new Port.Tcp(LoopbackServer.HOST, projector.port());
    }

    @AfterEach
    void stop() throws IOException {
        transport.close();
        projector.close();
    }

    private Future<?> startOpening(Transport unopened) {
        transport = unopened;
        return inBackground(() -> {
            unopened.open();
            return null;
        });
    }

    private void assertWorks() throws IOException {
        send(transport, "CR0\r");
        projector.expect("CR0\r").say("00\r");
        assertThat(receive(transport::read, 3)).isEqualTo("00\r");
    }

    private static void assertEndsWith(Kind kind, Future<?> work) {
        assertThatThrownBy(work::get).cause().hasMessageStartingWith(kind + ":").hasMessageNotContaining("4711");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PASSWORD:", "PASSWORD:\r", "\r\nPPassword: "})
    void pinIsSentAtThePromptAndTheGreetingIsKeptFromTheCaller(String prompt) throws Exception {
        Future<?> opening = startOpening(Transports.create(port, 9600, " 4711\n"));
        projector.accept().say(prompt).expect("4711\r").say("\r\nHello there\r");
        opening.get();
        assertWorks();
    }

    @Test
    void projectorWithoutAPinGetsAnEmptyLine() throws Exception {
        Future<?> opening = startOpening(new LoginTransport(port, "", true, PATIENCE));
        projector.accept().say("PASSWORD:").expect("\r").say("Hello");
        opening.get();
        assertWorks();
    }

    @Test
    void pinIsNotSentUnasked() throws Exception {
        startOpening(Transports.create(port, 9600, "4711")).get();
        projector.accept();
        assertWorks();
    }

    @ParameterizedTest
    @CsvSource({"4711, WRONG_PASSWORD", "'', PASSWORD_NEEDED"})
    void secondPromptIsARefusal(String pin, Kind kind) throws Exception {
        Future<?> opening = startOpening(new LoginTransport(port, pin, true, PATIENCE));
        projector
                .accept()
                .say("PASSWORD:")
                .expect(pin + "\r")
                .say(pin + "\rPASSWORD:")
                .expectHangUp();
        assertEndsWith(kind, opening);
    }

    @ParameterizedTest
    @CsvSource({"4711, WRONG_PASSWORD", "'', PASSWORD_NEEDED"})
    void hangUpAfterThePinIsARefusal(String pin, Kind kind) throws Exception {
        Future<?> opening = startOpening(new LoginTransport(port, pin, true, PATIENCE));
        projector.accept().say("PASSWORD:").expect(pin + "\r").hangUp();
        assertEndsWith(kind, opening);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4711", ""})
    void slowGreetingSaysNothingAboutThePin(String pin) throws Exception {
        Future<?> opening = startOpening(new LoginTransport(port, pin, true, Duration.ofMillis(200)));
        projector.accept().say("PASSWORD:").expect(pin + "\r").expectHangUp();
        assertEndsWith(Kind.LOGIN_UNANSWERED, opening);
    }

    @Test
    void slowSecondPromptSaysNothingAboutThePin() throws Exception {
        startOpening(new LoginTransport(port, "4711", false, Duration.ofMillis(200)))
                .get();
        send(transport, "CR0\r");
        projector.accept().expect("CR0\r").say("PASSWORD:");
        assertEndsWith(Kind.LOGIN_UNANSWERED, inBackground(() -> receive(transport::read, 3)));
    }

    @Test
    void promptThatWasGivenUpBeforeWeSawItSaysNothingAboutThePin() throws Exception {
        startOpening(new LoginTransport(port, "4711", false, PATIENCE)).get();
        projector.accept().say("PASSWORD:").stopSending();
        assertEndsWith(Kind.CONNECTION_LOST, inBackground(() -> receive(transport::read, 3)));
    }

    @Test
    void hangUpBeforeThePromptSaysNothingAboutThePin() throws Exception {
        Future<?> opening = startOpening(Transports.create(port, 9600, "4711"));
        projector.accept().hangUp();
        assertEndsWith(Kind.CONNECTION_LOST, opening);
    }

    @Test
    void closeDuringTheLoginSaysNothingAboutThePin() throws Exception {
        Future<?> opening = startOpening(Transports.create(port, 9600, "4711"));
        projector.accept().say("PASSWORD:").expect("4711\r");
        transport.close();
        assertEndsWith(Kind.CONNECTION_LOST, opening);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4711\rC01", "4711\nC01", "47\00011"})
    void pinNeverBecomesASecondLine(String pin) {
        assertEndsWith(Kind.WRONG_PASSWORD, startOpening(Transports.create(port, 9600, pin)));
    }

    @Test
    void unexpectedPromptInPiecesIsAnswered() throws Exception {
        startOpening(Transports.create(port, 9600, null)).get();
        projector.accept().say("PASS");
        assertThat(receive(transport::read, 4)).isEqualTo("PASS");
        Future<?> reading = inBackground(() -> receive(transport::read, 3));
        projector.say("WORD:").expect("\r").say("Hello\r80\r");
        assertThat(reading.get()).isEqualTo("80\r");
        assertWorks();
    }

    @Test
    void requestThatWasTakenForThePinIsSentAgainAfterACleanLogin() throws Exception {
        Future<?> reading = requestBeforeThePrompt();
        projector.say("Hello\r").expect("CR0\r").say("80\r");
        assertThat(reading.get()).isEqualTo("80\r");
        assertWorks();
    }

    @Test
    void unexpectedPromptThatWantsAPinSaysSo() throws Exception {
        Future<?> reading = requestBeforeThePrompt();
        projector.say("PASSWORD:");
        assertEndsWith(Kind.PASSWORD_NEEDED, reading);
    }

    private Future<?> requestBeforeThePrompt() throws Exception {
        startOpening(Transports.create(port, 9600, null)).get();
        send(transport, "CR0\r");
        Future<?> reading = inBackground(() -> receive(transport::read, 3));
        projector.accept().expect("CR0\r").say("PASSWORD:").hangUp();
        projector.accept().say("PASSWORD:").expect("\r");
        return reading;
    }
}
