package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A wish that takes its turn behind the power. */
@NonNullByDefault
abstract class QueuedWish extends Wish {
    final Gate gate;

    QueuedWish(Knowledge known, Gate gate, String label, Instant arrived) {
        super(known, label, arrived);
        this.gate = gate;
    }

    /** Lower ranks go first, and equal ones in order of arrival. */
    abstract int rank();

    /** What keeps its next command from going out. */
    abstract @Nullable Obstacle obstacle(Now now);

    /** The exchange that it could have now. */
    abstract @Nullable Exchange next(Now now);

    /** Ends the wish if what is known, or the time, says so. */
    abstract void review(Now now);

    /** Whether it changes nothing that other wishes set or read. */
    abstract boolean isIndependent();

    /** Whether it has gone out, and only has to be checked or repeated. */
    boolean hasBeenSent() {
        return false;
    }

    /** Whether the next exchange only checks, so that other commands may go first. */
    boolean checkCanWait() {
        return false;
    }

    /** A wish ahead of this one has had the line, or its own command has gone out. */
    void queueMoved(Instant time) {
        // Only presses keep time by their turn.
    }

    /** @param onTheLine whether its exchange is under way */
    abstract void cancel(String reason, boolean onTheLine);

    final void failIfOverdue(Now now) {
        Obstacle obstacle = gate.behindPower(obstacle(now));
        if (now.reached(gate.limit(obstacle, arrived))) {
            fail(obstacle == null ? "the connection kept failing" : gate.explain(obstacle));
        }
    }
}
