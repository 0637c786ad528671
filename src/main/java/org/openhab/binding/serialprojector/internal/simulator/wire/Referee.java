package org.openhab.binding.serialprojector.internal.simulator.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Notes each time that the host sends sooner than a manual allows. */
@NonNullByDefault
public final class Referee {
    private final History violations = new History();
    private final Instant origin;
    private String command = "";
    private Instant sent = Instant.MIN;
    private Instant finished = Instant.MIN;
    private boolean broadcast;

    public Referee(Instant origin) {
        this.origin = origin;
    }

    public String lastCommand() {
        return command;
    }

    public Instant lastReply() {
        return finished;
    }

    /** @param finished when the reply goes out; for a broadcast, when the unit has done with it */
    public void exchange(String command, Instant sent, Instant finished, boolean broadcast) {
        this.command = command;
        this.sent = sent;
        this.finished = finished;
        this.broadcast = broadcast;
    }

    /** Whether the unit is still at work on a frame that the host may not yet give up on. */
    public boolean working(Instant now, Duration timeout) {
        return now.isBefore(finished) && now.isBefore(sent.plus(timeout));
    }

    public void judge(String frame, Instant now, Duration gap, Duration timeout) {
        if (working(now, timeout)) {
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
    public void judgeFrameForAnotherUnit(String frame, Instant now, Duration timeout) {
        if (!broadcast && working(now, timeout)) {
            interrupted(frame, now);
        }
    }

    public void forgetExchange() {
        exchange("", Instant.MIN, Instant.MIN, false);
    }

    public List<String> violations() {
        return violations.list();
    }

    private void interrupted(String frame, Instant now) {
        String event = broadcast ? "broadcast of " + command + " was carried out" : "reply to " + command + " went out";
        note(frame, now, Duration.between(now, finished).toMillis() + " ms before the " + event);
    }

    private void note(String frame, Instant now, String fault) {
        double seconds = Duration.between(origin, now).toMillis() / 1000.0;
        violations.add(String.format(Locale.ROOT, "At %.3f s, %s came %s", seconds, frame, fault));
    }
}
