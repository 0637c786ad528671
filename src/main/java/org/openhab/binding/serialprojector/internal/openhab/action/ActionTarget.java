package org.openhab.binding.serialprojector.internal.openhab.action;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Projector;

/** What actions need from a thing's handler. A name is how {@code last-error} refers to a wish, never a password. */
@NonNullByDefault
public interface ActionTarget {
    /**
     * The handler that the thing has now, or else this one. A rule from the UI keeps its actions when their thing is
     * disabled and enabled, or removed and added, which gives the thing a new handler.
     */
    ActionTarget current();

    /** Makes a wish and waits for its end. For rules and the console, which have threads of their own. */
    Outcome await(String name, Function<Projector, CompletableFuture<Outcome>> wish);

    /** Makes a report and waits for its text, or for why there is none. */
    String report(Consumer<String> progress);

    /** Fails a wish that cannot even be passed on to the projector. */
    Outcome refuse(String name, String reason);
}
