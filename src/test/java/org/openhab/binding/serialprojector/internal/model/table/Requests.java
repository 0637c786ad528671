package org.openhab.binding.serialprojector.internal.model.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Everything that a model's table can send. */
final class Requests {
    /** What the reads within a write may answer. */
    private static final List<String> STEP_DATA = List.of("+00+00+00", "XGA1");

    private Requests() {}

    static Stream<Feature> features(Model model) {
        return Stream.concat(model.channels().stream(), model.properties().stream());
    }

    static Stream<Request> reads(Model model) {
        Stream<Request> rows =
                features(model).map(Feature::readout).filter(Objects::nonNull).map(Readout::request);
        return Stream.concat(Stream.of(model.power().statusRead()), rows).distinct();
    }

    static Stream<Request> commands(Model model) {
        List<Request> requests =
                new ArrayList<>(List.of(model.power().on(), model.power().off()));
        for (Feature feature : model.channels()) {
            if (feature instanceof Feature.Press press) {
                requests.addAll(press.buttons().values());
            } else if (feature instanceof Feature.Setting setting) {
                samples(setting.domain()).forEach(value -> requests.addAll(writing(setting, value)));
            }
        }
        for (Action action : model.actions()) {
            List<List<Value>> samples = action.parameters().stream()
                    .map(parameter -> samples(parameter.domain()))
                    .toList();
            int most = samples.stream().mapToInt(List::size).max().orElse(1);
            IntStream.range(0, most)
                    .mapToObj(n -> samples.stream()
                            .map(values -> values.get(Math.min(n, values.size() - 1)))
                            .toList())
                    .forEach(values -> requests.addAll(action.requests().apply(values)));
        }
        return requests.stream()
                .filter(request -> request.kind() != Request.Kind.READ)
                .distinct();
    }

    static List<Request> writing(Feature.Setting setting, Value value) {
        List<Request> requests = new ArrayList<>();
        String data = "";
        for (Step step : setting.write().apply(value)) {
            requests.add(step.request().apply(data));
            data = STEP_DATA.stream().filter(step.grammar()).findFirst().orElseThrow();
        }
        return requests;
    }

    /** Every option, or both ends of a range. */
    static List<Value> samples(Domain domain) {
        if (domain instanceof Domain.Options options) {
            return options.names().stream().<Value>map(Value.Text::new).toList();
        }
        if (domain instanceof Domain.Range range) {
            return List.of(new Value.Whole(range.min()), new Value.Whole(range.max()));
        }
        if (domain instanceof Domain.FreeText text) {
            return List.of(new Value.Text(text.form().matcher("XGA1").matches() ? "XGA1" : "1234"));
        }
        return List.of(Value.ON, Value.OFF);
    }
}
