package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.UserText;
import org.openhab.binding.serialprojector.internal.protocol.Dialect;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Frames that a user typed. They go out in any power state, but a command sits out a lock-out. */
@NonNullByDefault
final class RawQueue {
    private static final int LONGEST = 64;
    private static final int MOST = 100;

    private record Raw(Wish wish, Request request, boolean onlyAsks) {}

    private final Deque<Raw> waiting = new ArrayDeque<>();
    private final Knowledge known;
    private final Gate gate;
    private Instant lastSent = Now.LONG_AGO;

    RawQueue(Knowledge known, Gate gate) {
        this.known = known;
        this.gate = gate;
    }

    Wish add(String text, Instant now) {
        // A frame with control characters could hide a password from the mask, so it is not quoted.
        boolean printable = Frames.isPrintable(text);
        Wish wish =
                new Wish(known, "sendRaw" + (printable ? " " + UserText.quote(Frames.show(text.strip())) : ""), now);
        if (!printable) {
            wish.fail(
                    "one call is one frame, so only printable ASCII is allowed, with no CR or other control character");
        } else if (text.isBlank()) {
            wish.fail("there is nothing to send");
        } else if (text.length() > LONGEST) {
            wish.fail("it has " + text.length() + " characters, and " + LONGEST + " is the most");
        } else if (waiting.size() >= MOST) {
            wish.fail(MOST + " raw commands are already waiting");
        } else {
            Dialect dialect = known.model.family().dialect();
            Request request = dialect.raw(text.strip());
            waiting.add(new Raw(wish, request, dialect.onlyAsks(request)));
        }
        return wish;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    void failAll(String reason) {
        waiting.forEach(raw -> raw.wish.fail(reason));
        waiting.clear();
    }

    void review(Now now) {
        for (Raw raw : waiting) {
            Obstacle obstacle = obstacle(raw, now);
            Instant turn =
                    Now.later(Now.later(raw.wish.arrived, lastSent), raw.onlyAsks ? lastSent : known.lockOuts.end());
            if (obstacle == Obstacle.MISCONFIGURED || !now.within(PressWish.TURN.plus(known.setup.extraGap()), turn)) {
                raw.wish.fail(obstacle == null ? "the line was busy" : gate.explain(obstacle));
            }
        }
        waiting.removeIf(raw -> raw.wish.isOver());
    }

    @Nullable
    Exchange next(Now now) {
        Raw raw = waiting.peek();
        if (raw == null || obstacle(raw, now) != null) {
            return null;
        }
        return Exchange.command(raw.request, raw.wish, answer -> answered(raw, answer));
    }

    Stream<String> describe(Now now) {
        return waiting.stream().map(raw -> {
            Obstacle obstacle = obstacle(raw, now);
            return raw.wish.describe(
                    obstacle == null ? "waits for its turn" : "waits because " + gate.explain(obstacle));
        });
    }

    private @Nullable Obstacle obstacle(Raw raw, Now now) {
        if (!known.reach.isConnected()) {
            return known.reach.isMisconfigured() ? Obstacle.MISCONFIGURED : Obstacle.NO_ANSWER;
        }
        if (raw.onlyAsks || now.reached(known.lockOuts.end())) {
            return null;
        }
        return known.lockOuts.isStarting(now) ? Obstacle.WARMING_UP : Obstacle.SWITCHING_INPUT;
    }

    private void answered(Raw raw, Answer answer) {
        lastSent = answer.ended();
        if (!raw.onlyAsks) {
            known.commandSent(raw.request, Effect.CHANGES_OTHERS, answer);
        }
        String reply = answer.data();
        if (reply == null) {
            raw.wish.fail("the projector did not answer");
        } else {
            raw.wish.end(new Outcome(Outcome.Kind.SENT, Frames.show(reply)));
        }
    }
}
