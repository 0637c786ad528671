package org.openhab.binding.serialprojector.internal.openhab;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Main UI renders some texts as HTML: a thing's status and properties, a parameter's options, and whatever is in a
 * dialog, action sheet, toast or tooltip. Item states, action results and a widget's labels it shows as they are.
 */
@NonNullByDefault
public final class Markup {
    /** A tag, an entity, and the placeholder from which Main UI makes a link without escaping what follows. */
    private static final Pattern START = Pattern.compile("<|&(?=#|\\w+;)|YOUR(?=OPENHAB)");

    private static final String WORD_JOINER = "\u2060";

    private Markup() {}

    /**
     * Breaks all markup with an invisible character. Entities would not do, since REST, the log and the console show
     * the same text as it is. Not for the value of an attribute.
     */
    public static String inert(String text) {
        return START.matcher(text).replaceAll("$0" + WORD_JOINER);
    }
}
