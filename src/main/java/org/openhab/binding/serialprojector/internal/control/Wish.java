package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Something that a user wants of a projector, from its arrival until it has ended in one way or another. */
@NonNullByDefault
class Wish {
    private static final Logger LOGGER = LoggerFactory.getLogger(Wish.class);

    final Knowledge known;
    final Instant arrived;

    private final String label;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private boolean over;

    /** @param label what the user asked for, without any password */
    Wish(Knowledge known, String label, Instant arrived) {
        this.known = known;
        this.label = label;
        this.arrived = arrived;
    }

    final CompletableFuture<Outcome> outcome() {
        return outcome;
    }

    final boolean isOver() {
        return over;
    }

    final void end(Outcome how) {
        if (!over) {
            over = true;
            known.outbox.complete(outcome, how);
        }
    }

    final void fail(String reason) {
        if (!over) {
            String error = label + " failed: " + reason;
            LOGGER.debug("{}: {}", known.setup.name(), error);
            known.journal.count(Report.Count.FAILED_WISHES);
            known.display.announce(Channel.LAST_ERROR, new Value.Text(error));
            showTruth();
            end(Outcome.failure(error));
        }
    }

    /** Puts back what a user interface may have moved. */
    void showTruth() {
        // Most wishes have no state.
    }

    final String describe(String state) {
        return label + ": " + state;
    }
}
