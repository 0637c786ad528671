package org.openhab.binding.serialprojector.internal.model.value;

import java.util.Collection;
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
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Digits;

/** A setting's values and their form on the wire. A well-formed reply that is none of the values is undefined. */
@NonNullByDefault
public record Codec(Domain domain, Function<Value, String> encode, Function<String, Optional<Value>> decode) {
    private static final String WORD = "(?=.*[A-Za-z])[0-9A-Za-z][ -~]{0,31}";
    private static final Pattern PADDING = Pattern.compile("^0+(?=[0-9]+$)");
    private static final Pattern ANY_CODE = Pattern.compile("[0-9]{1,3}|" + WORD);

    public Decoder decoder() {
        return new Decoder(domain, decode, this::isExact);
    }

    /** Whether the data is a value just as it is written, and could not be another value that has lost a byte. */
    private boolean isExact(String data) {
        if (domain instanceof Domain.Range range) {
            return decode.apply(data)
                            .filter(Value.Whole.class::isInstance)
                            .map(encode)
                            .equals(Optional.of(data))
                    && encode.apply(new Value.Whole(range.max())).length() <= data.length();
        }
        List<String> codes = domain.listed().map(encode).toList();
        return codes.contains(data) && codes.stream().noneMatch(code -> isOneByteShortOf(data, code));
    }

    private static boolean isOneByteShortOf(String data, String code) {
        return IntStream.range(0, code.length())
                .anyMatch(lost -> data.equals(code.substring(0, lost) + code.substring(lost + 1)));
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
                data -> Digits.parse(data, Integer.MIN_VALUE, Integer.MAX_VALUE)
                        .map(n -> n < min || n > max ? Value.UNDEFINED : new Value.Whole(n)));
    }

    public static Codec onOff(String on, String off) {
        Map<String, String> codes = Map.of("ON", on, "OFF", off);
        Pattern form = formOf(codes.values());
        return new Codec(
                Domain.ON_OFF,
                value -> value.equals(Value.ON) ? on : off,
                data -> lookUp(codes, data)
                        .map(name -> Value.of("ON".equals(name.toString())))
                        .or(() -> unnamed(form, data)));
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
        Pattern form = formOf(codes.values());
        return new Codec(
                new Domain.Options(List.copyOf(codes.keySet()), List.of()),
                value -> Objects.requireNonNull(codes.get(value.toString())),
                data -> lookUp(codes, data).or(() -> unnamed(form, data)));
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
                data -> lookUp(codes, data).or(() -> decode.apply(data)));
    }

    /** For codes that the user lists, from which the form of the others does not follow. */
    public Codec withUnlistedWords() {
        return new Codec(domain, encode, data -> decode.apply(data).or(() -> unnamed(ANY_CODE, data)));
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
                .map(code -> code.getKey() + "=" + code.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The form of the known codes. Anything else is no reply to this read. */
    private static Pattern formOf(Collection<String> codes) {
        return Pattern.compile(codes.stream()
                .map(code -> code.matches("[0-9]+") ? "[A-Z]|[0-9]{1," + (code.length() + 1) + "}" : WORD)
                .distinct()
                .collect(Collectors.joining("|")));
    }

    private static Optional<Value> unnamed(Pattern form, String data) {
        return !data.isBlank() && form.matcher(data.strip()).matches()
                ? Optional.of(Value.UNDEFINED)
                : Optional.empty();
    }

    private static Optional<Value> lookUp(Map<String, String> codes, String data) {
        String wire = withoutPadding(data.strip());
        return codes.entrySet().stream()
                .filter(code -> withoutPadding(code.getValue()).equalsIgnoreCase(wire))
                .findFirst()
                .map(code -> new Value.Text(code.getKey()));
    }

    private static String withoutPadding(String code) {
        return PADDING.matcher(code).replaceFirst("");
    }
}
