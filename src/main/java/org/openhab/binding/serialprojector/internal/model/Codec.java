package org.openhab.binding.serialprojector.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Digits;

/** A setting's values and their form on the wire. */
@NonNullByDefault
public record Codec(Domain domain, Function<Value, String> encode, Function<String, Optional<Value>> decode) {
    public Decoder decoder() {
        return new Decoder(domain, decode);
    }

    /** Zero-padded to the given width. */
    public static Codec number(int min, int max, int width) {
        return numeric(min, max, n -> Digits.padded(n, width));
    }

    /** A sign and two digits; zero is {@code +00}. */
    public static Codec signed(int limit) {
        return signed(limit, 2, '+');
    }

    public static Codec signed(int limit, int width, char plus) {
        return numeric(-limit, limit, n -> Digits.signed(n, width, plus));
    }

    private static Codec numeric(int min, int max, IntFunction<String> format) {
        return new Codec(
                new Domain.Range(min, max),
                value -> format.apply(((Value.Whole) value).number()),
                data -> Digits.parse(data, min, max).map(Value.Whole::new));
    }

    public static Codec onOff(String on, String off) {
        Map<String, Value> values = Map.of(on, Value.ON, off, Value.OFF);
        return new Codec(
                Domain.ON_OFF,
                value -> value.equals(Value.ON) ? on : off,
                data -> Optional.ofNullable(values.get(data.strip().toUpperCase(Locale.ROOT))));
    }

    /** Options that the wire counts from 0. */
    public static Codec numbered(String... names) {
        return numberedFrom(0, 1, names);
    }

    public static Codec numberedFrom(int first, int width, String... names) {
        Map<String, String> codes = new LinkedHashMap<>();
        for (String name : names) {
            codes.put(name, Digits.padded(first + codes.size(), width));
        }
        return options(codes);
    }

    /** Each entry is {@code OPTION=wire}, or one word where both are the same. */
    public static Codec options(String... entries) {
        return options(pairs(entries));
    }

    public static Codec options(Map<String, String> codes) {
        return new Codec(
                new Domain.Options(List.copyOf(codes.keySet()), List.of()),
                value -> Objects.requireNonNull(codes.get(value.toString())),
                data -> lookUp(codes, data));
    }

    /** Free text that is sent and shown as it is. */
    public static Codec text(String form, String description) {
        Pattern pattern = Pattern.compile(form, Pattern.CASE_INSENSITIVE);
        return new Codec(
                new Domain.FreeText(pattern, description),
                Value::toString,
                data -> Optional.of(data.strip())
                        .filter(pattern.asMatchPredicate())
                        .map(word -> new Value.Text(word.toUpperCase(Locale.ROOT))));
    }

    /** Adds options that are only ever read, or further spellings of an option. */
    public Codec alsoReading(String... entries) {
        Map<String, String> codes = pairs(entries);
        Domain.Options options = (Domain.Options) domain;
        List<String> onlyShown = codes.keySet().stream()
                .filter(name -> !options.names().contains(name))
                .toList();
        return new Codec(
                new Domain.Options(options.names(), onlyShown),
                encode,
                data -> decode.apply(data).or(() -> lookUp(codes, data)));
    }

    /** For a setting whose read has another range than its write. */
    public Codec readAs(Codec other) {
        return new Codec(domain, encode, other.decode);
    }

    public static Map<String, String> pairs(String... entries) {
        Map<String, String> codes = new LinkedHashMap<>();
        for (String entry : entries) {
            int equals = entry.indexOf('=');
            codes.put(equals < 0 ? entry : entry.substring(0, equals), entry.substring(equals + 1));
        }
        return codes;
    }

    /** Names and their codes, for the reference. */
    public static String listed(Map<String, ?> codes) {
        return codes.entrySet().stream()
                .map(code -> code.getKey() + " " + code.getValue())
                .collect(Collectors.joining(", "));
    }

    private static Optional<Value> lookUp(Map<String, String> codes, String data) {
        String wire = data.strip();
        return codes.entrySet().stream()
                .filter(code -> code.getValue().equalsIgnoreCase(wire))
                .findFirst()
                .map(code -> new Value.Text(code.getKey()));
    }
}
