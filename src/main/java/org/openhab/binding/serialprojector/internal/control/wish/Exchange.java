package org.openhab.binding.serialprojector.internal.control.wish;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * A request that a projector wants on the line.
 *
 * @param grammar what the data in the reply must look like
 * @param wish the wish that it serves, if any
 */
@NonNullByDefault
public record Exchange(
        Request request,
        Urgency urgency,
        Predicate<String> grammar,
        @Nullable Wish wish,
        Consumer<Answer> then) {
    static Exchange command(Request request, Wish wish, Consumer<Answer> then) {
        return new Exchange(request, Urgency.WISH, data -> true, wish, then);
    }

    /** The grammar may outlive the projector among a line's lost requests, so it holds only the model. */
    static Exchange read(Model model, Request request, Urgency urgency, @Nullable Wish wish, Consumer<Answer> then) {
        return new Exchange(request, urgency, data -> model.fits(request, data), wish, then);
    }

    /** For a wish that cannot go on without it. */
    static Exchange status(Model model) {
        return read(model, model.power().statusRead(), Urgency.WISH, null, answer -> {});
    }

    /** The same exchange in another spelling. */
    public Exchange sending(Request other) {
        return new Exchange(other, urgency, grammar, wish, then);
    }
}
