package org.openhab.binding.serialprojector.internal.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * A request that a projector wants on the line.
 *
 * @param grammar what the data in the reply must look like
 * @param wish the wish that it serves, if any
 */
@NonNullByDefault
record Exchange(
        Request request,
        Urgency urgency,
        Predicate<String> grammar,
        @Nullable Wish wish,
        Consumer<Answer> then) {
    /** On a chain, the more urgent goes first. */
    enum Urgency {
        /** A poll within the budget. */
        ROUTINE,
        POLL,
        STATUS,
        WISH
    }

    static Exchange command(Request request, Wish wish, Consumer<Answer> then) {
        return new Exchange(request, Urgency.WISH, data -> true, wish, then);
    }

    Exchange with(Urgency other) {
        return new Exchange(request, other, grammar, wish, then);
    }

    /** Empty when the frame cannot be the reply. */
    Optional<Reply> parse(String frame) {
        return parse(request, grammar, frame);
    }

    static Optional<Reply> parse(Request request, Predicate<String> grammar, String frame) {
        return request.dialect()
                .parse(request, frame)
                .filter(reply -> !(reply instanceof Reply.Data data) || grammar.test(data.text()));
    }
}
