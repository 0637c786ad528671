package org.openhab.binding.serialprojector.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What came of one read. Saved reports hold these words. */
@NonNullByDefault
enum Verdict {
    WORKS(""),
    /** The reply has the right form, but gives none of its channels a value. */
    NO_VALUE(""),
    NOT_UNDERSTOOD("not understood"),
    REFUSED("refused"),
    SILENT("silent"),
    NEEDS_LAMP("needs the lamp on"),
    /** There was no connection, or the reads before it were silent. */
    NOT_ASKED("not asked");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    /** What a row says in place of a value. */
    String words() {
        return words;
    }
}
