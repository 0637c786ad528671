package org.openhab.binding.serialprojector.internal.openhab;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Problem;
import org.openhab.core.i18n.TranslationProvider;
import org.osgi.framework.FrameworkUtil;

/** Words a problem as the description of a thing's status. */
@NonNullByDefault
final class StatusTexts {
    /**
     * openHAB has no escapes in the arguments of a status text. It cuts them at commas, deletes brackets and quotes,
     * trims them, drops empty ones, and translates those that look like keys.
     */
    private static final Pattern WOULD_CHANGE =
            Pattern.compile("[,\\[\\]\"]|^[\\x00-\\x20]|[\\x00-\\x20]\\z|^\\z|^@text/");

    private final Supplier<Optional<TranslationProvider>> translations;

    StatusTexts(Supplier<Optional<TranslationProvider>> translations) {
        this.translations = translations;
    }

    /**
     * A key with arguments, which openHAB translates for each viewer. Where that would garble an argument, such as an
     * IPv6 address, the finished text in the system's language.
     */
    String describe(Problem problem) {
        String key = "offline." + problem.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        if (problem.arguments().stream().anyMatch(WOULD_CHANGE.asPredicate())) {
            return translations
                    .get()
                    .map(provider -> provider.getText(
                            FrameworkUtil.getBundle(getClass()),
                            key,
                            problem.kind().template(),
                            null,
                            problem.arguments().toArray()))
                    .orElseGet(problem::message);
        }
        String arguments = problem.arguments().stream().collect(Collectors.joining("\", \"", " [\"", "\"]"));
        return "@text/" + key + (problem.arguments().isEmpty() ? "" : arguments);
    }
}
