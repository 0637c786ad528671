package org.openhab.binding.serialprojector.internal.transport;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

/**
 * Plain TCP, to a serial server or to a Sanyo projector's own network port. Assumed from other programs: the
 * projector sends {@code PASSWORD:}, takes the PIN or an empty line, and answers with a line containing {@code Hello}.
 */
@NonNullByDefault
final class LoginTransport implements Transport {
    private static final String PROMPT = "PASSWORD:";
    private static final String WELCOME = "HELLO";
    private static final Duration PROMPT_WAIT = Duration.ofSeconds(1);
    private static final Duration LINE_END_WAIT = Duration.ofMillis(100);

    private final TcpConnection connection;
    private final String pin;
    private final boolean promptExpected;
    private final Duration answerTimeout;

    /** The last few bytes received, in upper case. It outlasts a read, since a prompt may come in two parts. */
    private String tail = "";

    private boolean written;
    /** Kept until a second request is written, in case the prompt comes late and this one is taken for the PIN. */
    private byte[] firstRequest = new byte[0];

    /** @param pin empty if there is none */
    LoginTransport(Port.Tcp port, String pin, boolean promptExpected, Duration answerTimeout) {
        this.connection = new TcpConnection(port.host(), port.port());
        this.pin = pin;
        this.promptExpected = promptExpected;
        this.answerTimeout = answerTimeout;
    }

    @Override
    public void open() throws TransportException {
        try {
            if (pin.chars().anyMatch(Character::isISOControl)) {
                throw new TransportException(Kind.WRONG_PASSWORD, "the password contains a control character");
            }
            connection.connect();
            if (promptExpected && awaitPrompt(Deadline.after(PROMPT_WAIT))) {
                logIn();
            }
        } catch (TransportException e) {
            close();
            throw e;
        }
    }

    @Override
    public void write(byte[] bytes) throws TransportException {
        connection.write(bytes);
        firstRequest = written ? new byte[0] : bytes.clone();
        written = true;
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws TransportException {
        Deadline deadline = Deadline.after(timeout);
        int count = connection.read(buffer, deadline);
        for (int i = 0; i < count; i++) {
            if (remember(buffer[i]).endsWith(PROMPT)) {
                answerLatePrompt();
                return connection.read(buffer, deadline);
            }
        }
        return count;
    }

    private void answerLatePrompt() throws TransportException {
        byte[] swallowed = firstRequest;
        firstRequest = new byte[0];
        if (!written) {
            logIn();
            return;
        }
        // The projector took our request for the PIN, so this login has failed and the request was not carried out.
        // It is safe to connect again, log in, and repeat the request.
        connection.connect();
        if (!awaitPrompt(Deadline.after(answerTimeout))) {
            throw new TransportException(Kind.LOGIN_UNANSWERED, "the login prompt did not come again");
        }
        logIn();
        connection.write(swallowed);
    }

    private boolean awaitPrompt(Deadline deadline) throws TransportException {
        byte[] one = new byte[1];
        while (!deadline.hasPassed()) {
            if (connection.read(one, deadline) > 0 && remember(one[0]).endsWith(PROMPT)) {
                return true;
            }
        }
        return false;
    }

    private void logIn() throws TransportException {
        Deadline deadline = Deadline.after(answerTimeout);
        connection.write((pin + "\r").getBytes(StandardCharsets.UTF_8));
        byte[] one = new byte[1];
        while (!deadline.hasPassed()) {
            if (readLoginReply(one, deadline) == 0) {
                continue;
            }
            if (remember(one[0]).endsWith(PROMPT)) {
                throw refused("the projector asked again");
            }
            if (tail.endsWith(WELCOME)) {
                skipRestOfLine(deadline.atMost(LINE_END_WAIT));
                return;
            }
        }
        // Silence does not show that the PIN is wrong or missing, so this is no configuration error.
        throw new TransportException(Kind.LOGIN_UNANSWERED, "no answer to the login");
    }

    private int readLoginReply(byte[] one, Deadline deadline) throws TransportException {
        try {
            return connection.read(one, deadline);
        } catch (TransportException e) {
            boolean closedByUs = connection.isClosed() || Thread.currentThread().isInterrupted();
            throw e.kind() == Kind.CONNECTION_LOST && !closedByUs ? refused("the projector hung up at the login") : e;
        }
    }

    private void skipRestOfLine(Deadline deadline) throws TransportException {
        byte[] one = new byte[1];
        boolean ended = false;
        while (!ended && !deadline.hasPassed()) {
            ended = connection.read(one, deadline) > 0 && (one[0] == '\r' || one[0] == '\n');
        }
    }

    private String remember(byte next) {
        tail = tail.substring(tail.length() < PROMPT.length() ? 0 : 1) + Character.toUpperCase((char) (next & 0xFF));
        return tail;
    }

    private TransportException refused(String detail) {
        return new TransportException(pin.isEmpty() ? Kind.PASSWORD_NEEDED : Kind.WRONG_PASSWORD, detail);
    }

    @Override
    public void close() {
        connection.close();
    }
}
