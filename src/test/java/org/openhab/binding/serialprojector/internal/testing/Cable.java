package org.openhab.binding.serialprojector.internal.testing;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedDevice;
import org.openhab.binding.serialprojector.internal.transport.Transport;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

/** The way from a port to a simulated device in virtual time, with everything that can go wrong on it. */
public final class Cable {
    /** Bytes that reach the host some time after the device sent its reply. */
    public record Piece(Duration delay, String bytes) {
        public static Piece now(String bytes) {
            return new Piece(Duration.ZERO, bytes);
        }
    }

    /** A frame as the host wrote it, with its CR. */
    public record Written(Instant time, String bytes) {}

    private record Arrival(Instant time, long order, String bytes) {}

    private final SimulatedDevice device;
    private final InstantSource clock;
    private final Consumer<Instant> waitUntil;
    private final Queue<Arrival> arrivals =
            new PriorityQueue<>(Comparator.comparing(Arrival::time).thenComparing(Arrival::order));
    private final List<Written> written = new ArrayList<>();
    private final List<Instant> openings = new ArrayList<>();
    private final StringBuilder unread = new StringBuilder();
    private Function<String, List<Piece>> replies = reply -> List.of(Piece.now(reply));
    private Predicate<String> losesRequest = request -> false;
    private TransportException.Kind absence;
    private Duration openingTime = Duration.ZERO;
    private Connection connection;
    private boolean echoes;
    private Duration idleLimit;
    private long order;

    Cable(SimulatedDevice device, InstantSource clock, Consumer<Instant> waitUntil) {
        this.device = device;
        this.clock = clock;
        this.waitUntil = waitUntil;
    }

    /** Decides what becomes of each reply, given with its CR. */
    public void distortReplies(Function<String, List<Piece>> distortion) {
        replies = distortion;
    }

    /** Does this to the reply to the next request that contains the text, and nothing to the others. */
    public void distortReplyTo(String request, Function<String, List<Piece>> distortion) {
        int since = written.size();
        replies = reply -> {
            if (written.size() == since
                    || !written.get(written.size() - 1).bytes().contains(request)) {
                return List.of(Piece.now(reply));
            }
            mend();
            return distortion.apply(reply);
        };
    }

    /** The same for every reply to that request. */
    public void distortRepliesTo(String request, UnaryOperator<String> distortion) {
        replies = reply -> {
            boolean meant = !written.isEmpty()
                    && written.get(written.size() - 1).bytes().equals(request + "\r");
            return List.of(Piece.now(meant ? distortion.apply(reply) : reply));
        };
    }

    public void loseRequests(Predicate<String> lost) {
        losesRequest = lost;
    }

    public void mend() {
        replies = reply -> List.of(Piece.now(reply));
        losesRequest = request -> false;
    }

    /** The adapter sends back all that is written. */
    public void echo(boolean on) {
        echoes = on;
    }

    /** The server closes a connection on which nothing was written for this long. Null for never. */
    public void hangUpWhenIdleFor(Duration time) {
        idleLimit = time;
    }

    public void inject(String bytes) {
        arrivals.add(new Arrival(clock.instant(), order++, bytes));
    }

    /** Breaks the connection. A new one works. */
    public void hangUp() {
        connection = null;
    }

    /** The present connection stays open and carries nothing any more. A new one works. */
    public void goDead() {
        if (connection != null) {
            connection.dead = true;
        }
    }

    /** Breaks the connection, and makes opening fail in this way. */
    public void takeAway(TransportException.Kind why) {
        absence = why;
        hangUp();
    }

    public void bringBack() {
        absence = null;
    }

    public void openingTakes(Duration time) {
        openingTime = time;
    }

    public boolean isOpen() {
        return connection != null;
    }

    public List<Instant> openings() {
        return openings;
    }

    public List<Written> written() {
        return written;
    }

    Transport connect() {
        return new Connection();
    }

    /** When bytes next reach the host. Those that have reached it wait there, like those in a driver's buffer. */
    Instant nextArrival() {
        int before = unread.length();
        carry();
        if (unread.length() > before) {
            return clock.instant();
        }
        Instant sent = device.nextTransmission().orElse(Instant.MAX);
        return arrivals.isEmpty() || sent.isBefore(arrivals.peek().time())
                ? sent
                : arrivals.peek().time();
    }

    private void carry() {
        Instant now = clock.instant();
        String sent = new String(device.transmit(), StandardCharsets.ISO_8859_1);
        if (!sent.isEmpty()) {
            for (String reply : sent.split("(?<=\r)")) {
                replies.apply(reply)
                        .forEach(piece -> arrivals.add(new Arrival(now.plus(piece.delay()), order++, piece.bytes())));
            }
        }
        while (!arrivals.isEmpty() && !arrivals.peek().time().isAfter(now)) {
            String bytes = arrivals.poll().bytes();
            if (connection != null && !connection.dead) {
                unread.append(bytes);
            }
        }
    }

    private final class Connection implements Transport {
        boolean dead;
        Instant usedAt;

        @Override
        public void open() throws TransportException {
            openings.add(clock.instant());
            waitUntil.accept(clock.instant().plus(openingTime));
            if (absence != null || connection != null) {
                throw new TransportException(
                        absence == null ? TransportException.Kind.PORT_IN_USE : absence, "simulated");
            }
            carry();
            unread.setLength(0);
            connection = this;
            usedAt = clock.instant();
        }

        @Override
        public void write(byte[] bytes) throws TransportException {
            requireOpen();
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            written.add(new Written(clock.instant(), text));
            usedAt = clock.instant();
            if (echoes) {
                inject(text);
            }
            if (!dead && !losesRequest.test(text)) {
                device.receive(bytes);
            }
        }

        @Override
        public int read(byte[] buffer, Duration timeout) throws TransportException {
            requireOpen();
            Instant end = clock.instant().plus(timeout);
            carry();
            while (unread.isEmpty() && clock.instant().isBefore(end)) {
                Instant next = nextArrival();
                waitUntil.accept(next.isBefore(end) ? next : end);
                carry();
            }
            int count = Math.min(buffer.length, unread.length());
            for (int i = 0; i < count; i++) {
                buffer[i] = (byte) unread.charAt(i);
            }
            unread.delete(0, count);
            return count;
        }

        @Override
        public void close() {
            if (connection == this) {
                connection = null;
            }
        }

        private void requireOpen() throws TransportException {
            if (connection == this && idleLimit != null && clock.instant().isAfter(usedAt.plus(idleLimit))) {
                hangUp();
            }
            if (connection != this) {
                throw new TransportException(TransportException.Kind.CONNECTION_LOST, "simulated");
            }
        }
    }
}
