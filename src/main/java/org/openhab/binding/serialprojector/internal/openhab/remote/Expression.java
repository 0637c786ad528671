package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Code that Main UI evaluates in the browser, and again whenever an item that it reads changes. Text gets into one only
 * through {@link #text}.
 */
@NonNullByDefault
record Expression(String code) {
    static Expression text(String text) {
        return new Expression("'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'");
    }

    static Expression stateOf(String item) {
        return of("items[%s].state", text(item));
    }

    /** The state as openHAB formats it, or a dash while there is none. */
    static Expression displayOf(String item) {
        return stateOf(item).isBlank().then(text("–"), of("(items[%s].displayState || %s)", text(item), stateOf(item)));
    }

    /** @param template our own code, with {@code %s} for each part */
    static Expression of(String template, Expression... parts) {
        return new Expression(
                template.formatted(Arrays.stream(parts).map(Expression::code).toArray()));
    }

    Expression is(String text) {
        return of("(%s === %s)", this, text(text));
    }

    Expression isAnyOf(String... texts) {
        String list = Arrays.stream(texts).map(each -> text(each).code).collect(Collectors.joining(","));
        return of("[%s].includes(%s)", new Expression(list), this);
    }

    /** Main UI gives a dash until an item's state has arrived. */
    Expression isBlank() {
        return isAnyOf("NULL", "UNDEF", "-", "");
    }

    Expression not() {
        return of("!%s", this);
    }

    Expression and(Expression other) {
        return of("(%s && %s)", this, other);
    }

    Expression then(Expression yes, Expression no) {
        return of("(%s ? %s : %s)", this, yes, no);
    }

    Expression then(String yes, String no) {
        return then(text(yes), text(no));
    }
}
