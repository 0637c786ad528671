package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.custom.Mistake.Cause;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/** One {@code NAME=command:reply} of {@code codes} or {@code inputs}. What was left out is empty. */
@NonNullByDefault
record Entry(String name, String command, String reply) {
    static final int MOST = 50;

    private static final Pattern NAME = Pattern.compile("[A-Z0-9][A-Z0-9_]{0,23}");
    private static final Set<String> OPENHABS_WORDS = Set.of("REFRESH", "UNDEF", "NULL", "INCREASE", "DECREASE");

    /** What a list's entries consist of. */
    enum Form {
        SETTING("NAME=command[:reply]", "(?<command>[^=:]+)(?::(?<reply>[^=]+))?"),
        BUTTON("NAME=command", "(?<command>[^=:]+)(?<reply>)"),
        INPUT("NAME=command:reply", "(?<command>[^=:]*)(?::(?<reply>[^=:]+))?"),
        READING("NAME=reply", "(?<command>)(?<reply>[^=]+)");

        private final String notation;
        private final Pattern pattern;

        Form(String notation, String afterName) {
            this.notation = notation;
            pattern = Pattern.compile("(?<name>[^=]+)=" + afterName);
        }
    }

    /** openHAB puts brackets around a list such as {@code codes="A=C11", "B=C12"}. */
    static String withoutBrackets(String list) {
        return UserText.trim(list).replaceFirst("(?s)^\\[(.*)]\\z", "$1");
    }

    /** Commas, semicolons and line ends separate entries. */
    static List<String> split(String list) {
        return Stream.of(list.split("[,;\r\n]"))
                .map(UserText::trim)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** What is compared of two replies. The manuals print a space as _ or as a box, and spell in either case. */
    static String essence(String reply) {
        return reply.replaceAll("[ _□]+", " ").strip().toUpperCase(Locale.ROOT);
    }

    static List<Entry> listIn(String codes, Form form) throws MistakeException {
        List<Entry> entries = new ArrayList<>();
        for (String text : split(codes)) {
            entries.add(parse(text, form));
        }
        if (entries.size() > MOST) {
            throw new MistakeException(Cause.TOO_MANY_ENTRIES, Definition.CODES, MOST);
        }
        requireDistinct(entries.stream().map(Entry::name).toList(), UserText::fold);
        return entries;
    }

    static void requireDistinct(Collection<String> texts, Function<String, String> essence) throws MistakeException {
        Set<String> seen = new HashSet<>();
        for (String text : texts) {
            if (!seen.add(essence.apply(text))) {
                throw MistakeException.about(text, Cause.REPEATED, Definition.CODES);
            }
        }
    }

    static Entry parse(String text, Form form) throws MistakeException {
        Matcher parts = form.pattern.matcher(text);
        if (!parts.matches()) {
            throw MistakeException.about(text, Cause.BAD_ENTRY, form.notation);
        }
        String typedName = CommandSet.bare(parts.group("name"));
        String name = typedName.toUpperCase(Locale.ROOT).replaceAll("[\\p{Zs}-]+", "_");
        if (!NAME.matcher(name).matches()) {
            throw MistakeException.about(typedName, Cause.BAD_NAME);
        }
        // Stored things have inputs with such names.
        if (form != Form.INPUT && OPENHABS_WORDS.contains(UserText.fold(name))) {
            throw MistakeException.about(typedName, Cause.RESERVED_NAME);
        }
        String reply = CommandSet.bare(Objects.requireNonNullElse(parts.group("reply"), ""));
        String command = UserText.trim(parts.group("command"));
        if (!reply.matches("[ -~□]*") || command.isEmpty() && reply.isEmpty()) {
            throw MistakeException.about(text, Cause.BAD_ENTRY, form.notation);
        }
        return new Entry(name, command, reply);
    }
}
