package org.openhab.binding.serialprojector.internal.control.wish;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * What a raw frame is in the model's table.
 *
 * @param row null if the table does not have it
 * @param value null unless the row is a setting
 */
@NonNullByDefault
record RawMeaning(@Nullable Feature row, @Nullable Value value, Request request) {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,7}");

    static RawMeaning of(Model model, Request raw) {
        String body = raw.body();
        return model.channels().stream()
                .flatMap(row -> commands(row, body))
                .filter(meaning -> meaning.request.body().equals(body))
                .findFirst()
                .orElse(new RawMeaning(null, null, new Request(raw.dialect(), Request.Kind.COMMAND, body)));
    }

    private static Stream<RawMeaning> commands(Feature row, String body) {
        if (row instanceof Feature.Press press) {
            return press.buttons().values().stream().map(request -> new RawMeaning(row, null, request));
        }
        if (row instanceof Feature.Setting setting) {
            return values(row.domain(), body)
                    .map(value -> new RawMeaning(row, value, setting.firstRequest(value)))
                    .filter(meaning -> meaning.request.kind() != Request.Kind.READ);
        }
        return Stream.of();
    }

    /** A range is too long to try, but only the numbers in the frame can be meant. */
    private static Stream<Value> values(Domain domain, String body) {
        if (domain instanceof Domain.Options options) {
            return options.names().stream().map(Value.Text::new);
        }
        if (domain instanceof Domain.Range range) {
            return NUMBER.matcher(body).results().map(number -> range.clamp(Long.parseLong(number.group())));
        }
        return domain instanceof Domain.OnOff ? Stream.of(Value.ON, Value.OFF) : Stream.of();
    }
}
