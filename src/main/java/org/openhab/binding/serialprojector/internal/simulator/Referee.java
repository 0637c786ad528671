package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Notes each time that the host sends sooner than a manual allows. */
@NonNullByDefault
final class Referee {
    /** An addressed unit replies within 60 ms; after this long the host may turn to another one. */
    private static final Duration WIRE_TIMEOUT = Duration.ofSeconds(1);

    private final History violations = new History();
    private final Instant origin;
    private String command = "";
    private Instant sent = Instant.MIN;
    private Instant finished = Instant.MIN;
    private boolean broadcast;

    Referee(Instant origin) {
        this.origin = origin;
    }

    String lastCommand() {
        return command;
    }

    Instant lastReply() {
        return finished;
    }

    /** @param finished when the reply goes out; for a broadcast, when the frame came */
    void exchange(String command, Instant sent, Instant finished, boolean broadcast) {
        this.command = command;
        this.sent = sent;
        this.finished = finished;
        this.broadcast = broadcast;
    }

    /** Whether a reply is still to come that the host may not yet give up on. */
    boolean owesReply(Instant now, Duration timeout) {
        return now.isBefore(finished) && now.isBefore(sent.plus(timeout));
    }

    void judge(String frame, Instant now, Duration gap, Duration timeout) {
        if (owesReply(now, timeout)) {
            interrupted(frame, now);
        } else if (!now.isBefore(finished) && now.isBefore(finished.plus(gap))) {
            note(
                    frame,
                    now,
                    Duration.between(finished, now).toMillis() + " ms after the "
                            + (broadcast ? "broadcast of " : "reply to ") + command + "; the gap is " + gap.toMillis()
                            + " ms");
        }
    }

    /** Gaps are kept per unit, but replies carry no address, so two must never be owed at once. */
    void judgeFrameForAnotherUnit(String frame, Instant now) {
        if (owesReply(now, WIRE_TIMEOUT)) {
            interrupted(frame, now);
        }
    }

    void forgetExchange() {
        exchange("", Instant.MIN, Instant.MIN, false);
    }

    List<String> violations() {
        return violations.list();
    }

    private void interrupted(String frame, Instant now) {
        note(
                frame,
                now,
                Duration.between(now, finished).toMillis() + " ms before the reply to " + command + " went out");
    }

    private void note(String frame, Instant now, String fault) {
        double seconds = Duration.between(origin, now).toMillis() / 1000.0;
        violations.add(String.format(Locale.ROOT, "At %.3f s, %s came %s", seconds, frame, fault));
    }
}
