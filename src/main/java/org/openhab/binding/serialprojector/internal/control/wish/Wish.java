package org.openhab.binding.serialprojector.internal.control.wish;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.state.Gate;
import org.openhab.binding.serialprojector.internal.control.state.Knowledge;
import org.openhab.binding.serialprojector.internal.control.state.LockOuts;
import org.openhab.binding.serialprojector.internal.control.state.PowerTracker;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Failure;

/** Something that a user wants of a projector, from its arrival until it has ended in one way or another. */
@NonNullByDefault
public class Wish {

    static final int TRIES = 3;

    final Knowledge known;
    final Gate gate;
    final PowerTracker power;
    final LockOuts lockOuts;
    final Instant arrived;

    final String label;
    private final List<Channel> channels;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private boolean over;

    /**
     * @param label what the user asked for, without any password
     * @param channels those whose state is repeated if it fails, so that a control that has moved goes back
     */
    Wish(Knowledge known, String label, Instant arrived, Channel... channels) {
        this.channels = List.of(channels);
        this.known = known;
        gate = known.gate();
        power = known.power();
        lockOuts = known.lockOuts();
        this.label = label;
        this.arrived = arrived;
    }

    public final CompletableFuture<Outcome> outcome() {
        return outcome;
    }

    public final boolean isOver() {
        return over;
    }

    /** Has it sent even if the projector is as wished: a broadcast also goes to units that nobody can ask. */
    public Wish insisting() {
        return this;
    }

    final void end(Outcome how) {
        if (!over) {
            over = true;

            known.complete(outcome, how);
        }
    }

    final void fail(Failure how, String reason) {
        if (!over) {
            String message = label + " failed: " + reason;
            known.reportFailure(label, arrived, how, message);
            known.putBack(channels, label, arrived);
            end(Outcome.failure(how, message));
        }
    }
}
