package org.openhab.binding.serialprojector.internal.transcript;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedDevice;

/** A device that knows no protocol: it has a reply for each frame that a test has named, and notes every other. */
final class Script implements SimulatedDevice {
    private static final Duration REPLY_TIME = ofMillis(20);

    private record Turn(String request, String reply) {}

    private final InstantSource clock;
    private final Map<String, String> standing = new HashMap<>();
    private final Queue<Turn> expected = new ArrayDeque<>();
    private final List<String> heard = new ArrayList<>();
    private final List<String> unexpected = new ArrayList<>();
    private String output = "";
    private Instant due;

    Script(InstantSource clock) {
        this.clock = clock;
    }

    /** For a read, which may come at any time and any number of times. */
    void answer(String request, String reply) {
        standing.put(request, reply);
    }

    void expect(String request, String reply) {
        expected.add(new Turn(request, reply));
    }

    boolean isWaiting() {
        return !expected.isEmpty();
    }

    List<String> heard() {
        return heard;
    }

    List<String> unexpected() {
        return unexpected;
    }

    @Override
    public void receive(byte[] bytes) {
        String request = new String(bytes, ISO_8859_1);
        heard.add(request);
        boolean inTurn = isWaiting() && expected.peek().request().equals(request);
        String reply = inTurn ? expected.remove().reply() : standing.get(request);
        if (reply == null) {
            unexpected.add(request);
        } else {
            output += reply;
            due = clock.instant().plus(REPLY_TIME);
        }
    }

    @Override
    public byte[] transmit() {
        if (output.isEmpty() || clock.instant().isBefore(due)) {
            return new byte[0];
        }
        byte[] bytes = output.getBytes(ISO_8859_1);
        output = "";
        return bytes;
    }

    @Override
    public Optional<Instant> nextTransmission() {
        return output.isEmpty() ? Optional.empty() : Optional.of(due);
    }
}
