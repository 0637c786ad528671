package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/** Ends the reading of one definition. */
@NonNullByDefault
final class MistakeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Mistake.Cause kind;
    private final transient List<String> arguments;

    MistakeException(Mistake.Cause kind, Object... arguments) {
        super(kind.name(), null, false, false);
        this.kind = kind;
        this.arguments = Stream.of(arguments).map(Object::toString).toList();
    }

    /** The first argument is the owner's text. A long number in it is hidden, since it may be a password. */
    static MistakeException about(String typed, Mistake.Cause kind, Object... more) {
        boolean secret =
                Pattern.compile("(?i)PASS|PSLOCK|PIN|LOGO").matcher(typed).find();
        String shown = UserText.quote(secret ? typed.replaceAll("[0-9]{4,}", "****") : typed);
        return new MistakeException(
                kind, Stream.concat(Stream.of(shown), Stream.of(more)).toArray());
    }

    Mistake in(Definition definition) {
        return new Mistake(UserText.quote(definition.id()), kind, arguments);
    }
}
