package org.openhab.binding.serialprojector.internal.model.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Fault;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.Decoder;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Unit;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/** The data of Sanyo's basic reads. Lamps and sensors are counted from 0. */
@NonNullByDefault
final class SanyoReadings {
    static final Domain LAMP_STATES = Domain.options("ON", "OFF", "FAILED");

    // Assumed: one to four fields of up to six digits, since the manuals differ. Four digits stop at 9999.
    private static final Pattern HOURS = Pattern.compile(" *[0-9]{1,6}(?: ?[hH])?([ ,]+[0-9]{1,6}(?: ?[hH])?){0,3} *");
    /** A power status, the expand set's 000 in front, and a short field beside a padded one, which may be cut off. */
    private static final Pattern NO_HOURS =
            Pattern.compile(" *(?:[0248]0|[028]8|[28]1|[02]4|000 .*|(?=.*\\b0[0-9]{3})(?=.*\\b[0-9]{1,3}\\b).*) *");
    // A failed sensor is E00.0 in the manuals. Real units send dashes, and in standby also I--.
    private static final String SENSOR = "(?:[-+E]?[0-9]{1,3}\\.[0-9](?:[0-9](?![0-9.]))?|I?-+(?:\\.-+)?(?![-0-9.]))";
    private static final Pattern ONE_SENSOR = Pattern.compile(SENSOR);
    private static final Pattern SENSORS = Pattern.compile("(?: *+(?<![0-9](?=[0-9]))" + SENSOR + "){1,6} *");
    private static final Pattern LAMPS = Pattern.compile(" *[0-9][0-9A-Fa-f] *");

    private static final Pattern BETWEEN_HOURS = Pattern.compile("[ ,hH]+");
    private static final Pattern AFTER_DEGREES = Pattern.compile("(?<=[0-9])(?: ?C ?/?| ?/)");

    private SanyoReadings() {}

    /** A single field of four digits is not exact, because it may be one of five that has lost a digit. */
    static Decoder lampHours(int lamp) {
        Function<String, Optional<Value>> decode = data -> {
            if (!HOURS.matcher(data).matches() || NO_HOURS.matcher(data).matches()) {
                return Optional.empty();
            }
            String[] fields = BETWEEN_HOURS.split(data.strip());
            return Optional.of(lamp < fields.length ? quantity(fields[lamp], Unit.HOURS) : Value.UNDEFINED);
        };
        return new Decoder(new Domain.Measured(Unit.HOURS), decode).exactly("\\d{5}( \\d{5})*|\\d{4}( \\d{4})+");
    }

    static Decoder temperature(int sensor) {
        return new Decoder(new Domain.Measured(Unit.CELSIUS), given -> {
                    // A comma is the decimal sign unless a point is, and a unit or a slash changes nothing.
                    String data = AFTER_DEGREES
                            .matcher(given.replace(',', given.contains(".") ? ' ' : '.'))
                            .replaceAll(" ");
                    if (!SENSORS.matcher(data).matches() || !data.contains(".") && !data.contains("--")) {
                        return Optional.empty();
                    }
                    return Optional.of(ONE_SENSOR
                            .matcher(data)
                            .results()
                            .skip(sensor)
                            .findFirst()
                            .map(field -> field.group())
                            .filter(field -> !field.startsWith("E") && !field.endsWith("-"))
                            .map(field -> quantity(field, Unit.CELSIUS))
                            .orElse(Value.UNDEFINED));
                })
                .exactly("[- E][0-9]{2}\\.[0-9]( [- E][0-9]{2}\\.[0-9])*");
    }

    /** The first digit of {@code CR7}. */
    static Decoder lampMode(String... modes) {
        Codec codec = Codec.numbered(modes);
        return new Decoder(
                        codec.domain(),
                        data -> lamps(data).flatMap(two -> codec.decode().apply(two.substring(0, 1))))
                .exactly(LAMPS.pattern());
    }

    /** One bit of the second digit of {@code CR7}. */
    static Decoder lampLit(int lamp) {
        return new Decoder(
                Domain.options("ON", "OFF"),
                data -> lamps(data)
                        .map(two ->
                                new Value.Text((Character.digit(two.charAt(1), 16) >> lamp & 1) == 1 ? "ON" : "OFF")));
    }

    /** The state of a single lamp, as far as the power status tells it. */
    static Decoder lampFromStatus(PowerControl power) {
        return new Decoder(
                LAMP_STATES,
                data -> power.decode(data).map(status -> {
                    if (status.fault() == Fault.LAMP) {
                        return new Value.Text("FAILED");
                    }
                    return new Value.Text(status.state().isLit() ? "ON" : "OFF");
                }));
    }

    static Value quantity(String number, Unit unit) {
        return new Value.Quantity(new BigDecimal(number), unit);
    }

    private static Optional<String> lamps(String data) {
        return Optional.of(data).filter(LAMPS.asMatchPredicate()).map(String::strip);
    }
}
