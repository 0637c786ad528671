package org.openhab.binding.serialprojector.internal.model.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.value.Decoder;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Unit;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Digits;

/** The data of the LC-XT4's diagnostic reads. Lamps and sensors are counted from 0. */
@NonNullByDefault
final class ExpandReadings {
    private static final Pattern LAMP_STATES = Pattern.compile(" *[1-4]([IOX]{1,4}) *");
    private static final Pattern LAMPS_DUE = Pattern.compile(" *[1-4]([YN]{1,4}) *");
    private static final Pattern WARNINGS = Pattern.compile(" *([WSN](?: +[WSN]){0,5}) *");
    private static final Pattern ONE_OVERHEAT = Pattern.compile("(-?[0-9]{1,3}\\.[0-9])([FSNW])");
    private static final Pattern OVERHEATS = Pattern.compile("((?: *+" + ONE_OVERHEAT + "){1,6}) *");
    private static final Pattern PC_MODES = Pattern.compile(" *([FS]{4,5}) *");
    private static final Pattern CHECK_POINTS = Pattern.compile(" *([0-9A-Fa-f]{12}) *");
    private static final int POINTS = 48;
    private static final int MAIN_POINTS = 32;
    private static final int POWER_POINTS = 8;

    private ExpandReadings() {}

    static Decoder lampState(int lamp) {
        Map<Character, Value> states =
                Map.of('I', new Value.Text("ON"), 'O', new Value.Text("OFF"), 'X', new Value.Text("FAILED"));
        return matching(SanyoReadings.LAMP_STATES, LAMP_STATES, letters -> letter(letters, lamp, states));
    }

    static Decoder lampDue(int lamp) {
        Map<Character, Value> states = Map.of('Y', Value.ON, 'N', Value.OFF);
        return matching(Domain.ON_OFF, LAMPS_DUE, letters -> letter(letters, lamp, states));
    }

    /** Assumed: N is no warning, here and in the reply to TEMPFAIL. */
    static Decoder temperatureWarning(int sensor) {
        Map<Character, Value> states = Map.of('W', Value.ON, 'S', Value.OFF, 'N', Value.OFF);
        return matching(Domain.ON_OFF, WARNINGS, letters -> letter(letters.replace(" ", ""), sensor, states));
    }

    /** Undefined while the projector has never overheated, which it reports as 00.0 and safe. */
    static Decoder overheatTemperature(int sensor) {
        return matching(
                new Domain.Measured(Unit.CELSIUS),
                OVERHEATS,
                fields -> ONE_OVERHEAT
                        .matcher(fields)
                        .results()
                        .skip(sensor)
                        .findFirst()
                        .filter(field -> fields.contains("F") || !"00.0S".equals(field.group()))
                        .map(field -> SanyoReadings.quantity(field.group(1), Unit.CELSIUS))
                        .orElse(Value.UNDEFINED));
    }

    static Decoder overheatSensor() {
        Domain.Options sensors = Domain.options("NONE", "SENSOR_1", "SENSOR_2", "BOTH");
        return matching(sensors, OVERHEATS, fields -> {
            String letters = fields.replaceAll("[^A-Z]", "");
            int tripped = (letters.startsWith("F") ? 1 : 0) + (letters.startsWith("F", 1) ? 2 : 0);
            return new Value.Text(sensors.names().get(tripped));
        });
    }

    static Decoder storedPcModes() {
        return matching(
                Domain.ANY_TEXT,
                PC_MODES,
                letters -> new Value.Text(letters.chars()
                        .mapToObj(c -> c == 'S' ? "STORED" : "FREE")
                        .collect(Collectors.joining(" "))));
    }

    /**
     * A cleared bit is a failed point, counted from the highest bit. Assumed: this holds for all 48 bits. The manual
     * says so only for the first 40.
     */
    static Decoder powerFailurePoints() {
        return matching(Domain.ANY_TEXT, CHECK_POINTS, hex -> {
            long bits = Long.parseLong(hex, 16);
            StringJoiner failed = new StringJoiner(", ").setEmptyValue("NONE");
            IntStream.rangeClosed(1, POINTS)
                    .filter(point -> (bits >> (POINTS - point) & 1) == 0)
                    .forEach(point -> failed.add(pointName(point)));
            return new Value.Text(failed.toString());
        });
    }

    static Decoder runningHours() {
        return new Decoder(
                new Domain.Measured(Unit.HOURS),
                data -> Digits.parse(data, 0, 9_999_999)
                        .map(hours -> new Value.Quantity(BigDecimal.valueOf(hours), Unit.HOURS)));
    }

    /** The manual's formula, to whole hectopascals: the sensor is good to 2 percent. */
    static Decoder airPressure() {
        return new Decoder(
                new Domain.Measured(Unit.HECTOPASCAL),
                data -> Digits.parse(data, 0, 1023)
                        .map(raw -> Math.round((5.0 * raw / 1024 - 0.204) / 0.00459 + 150))
                        .map(pressure -> new Value.Quantity(BigDecimal.valueOf(pressure), Unit.HECTOPASCAL)));
    }

    /** Boards that the manual does not know are shown by their own name. Assumed: NOTERMIAL may be a misprint. */
    static Decoder board() {
        return matching(
                Domain.ANY_TEXT,
                Pattern.compile(" *([A-Z0-9][A-Z0-9&_-]{1,19}) *"),
                name -> new Value.Text(name.matches("NOTERMIN?AL") ? "NONE" : name));
    }

    private static String pointName(int point) {
        if (point <= MAIN_POINTS) {
            return "MAIN " + point;
        }
        int beyondMain = point - MAIN_POINTS;
        return beyondMain <= POWER_POINTS ? "POWER " + beyondMain : "SENSOR " + (beyondMain - POWER_POINTS);
    }

    private static Value letter(String letters, int index, Map<Character, Value> meanings) {
        return index < letters.length()
                ? meanings.getOrDefault(letters.charAt(index), Value.UNDEFINED)
                : Value.UNDEFINED;
    }

    private static Decoder matching(Domain domain, Pattern grammar, Function<String, Value> meaning) {
        return new Decoder(
                domain,
                data -> Optional.of(grammar.matcher(data.toUpperCase(Locale.ROOT)))
                        .filter(Matcher::matches)
                        .map(match -> meaning.apply(match.group(1))));
    }
}
