package org.openhab.binding.serialprojector.internal.model;

import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * One request on the way to a new value.
 *
 * @param request made from the data of the read before it, if there was one
 * @param grammar what this step's data must look like, if it is a read
 */
@NonNullByDefault
public record Step(Function<String, Request> request, Predicate<String> grammar) {
    public static Step send(Request request) {
        return using(data -> request);
    }

    public static Step read(Request request, Predicate<String> grammar) {
        return new Step(data -> request, grammar);
    }

    public static Step using(Function<String, Request> request) {
        return new Step(request, data -> true);
    }
}
