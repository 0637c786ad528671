package org.openhab.binding.serialprojector.internal.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * A command that is no channel: it takes several values, or cannot be undone.
 *
 * @param requests made from one value for each parameter
 * @param lockOut how long the projector ignores commands afterwards
 */
@NonNullByDefault
public record Action(
        String id,
        List<Parameter> parameters,
        Function<List<Value>, List<Request>> requests,
        String wireCodes,
        Duration lockOut) {
    public Action(
            String id, List<Parameter> parameters, Function<List<Value>, List<Request>> requests, String wireCodes) {
        this(id, parameters, requests, wireCodes, Duration.ZERO);
    }

    public record Parameter(String name, Domain domain) {}

    public static Action of(String id, Request request) {
        return new Action(id, List.of(), values -> List.of(request), request.body());
    }

    /** An action that takes a number from 1 to {@code count}. */
    public static Action numbered(String id, String parameter, int count, Function<String, Request> request) {
        return new Action(
                id,
                List.of(new Parameter(parameter, new Domain.Range(1, count))),
                values -> List.of(request.apply(values.get(0).toString())),
                request.apply("<" + parameter + ">").body());
    }

    public Action lockingOutFor(Duration time) {
        return new Action(id, parameters, requests, wireCodes, time);
    }

    /** Whether this frame is what the action sends, for one that takes no values. */
    public boolean sends(Request frame) {
        return parameters.isEmpty() && requests.apply(List.of()).contains(frame);
    }

    /** @throws InvalidValueException naming the parameter, but never its value */
    public List<Request> requestsFor(List<String> arguments) throws InvalidValueException {
        if (arguments.size() != parameters.size()) {
            String names = parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
            throw new InvalidValueException(names.isEmpty() ? "it takes no values" : "it takes " + names);
        }
        List<Value> values = new ArrayList<>();
        for (Parameter parameter : parameters) {
            try {
                values.add(parameter.domain().parse(arguments.get(values.size())));
            } catch (InvalidValueException e) {
                throw new InvalidValueException(
                        parameter.name() + " must be " + parameter.domain().describe());
            }
        }
        return requests.apply(values);
    }
}
