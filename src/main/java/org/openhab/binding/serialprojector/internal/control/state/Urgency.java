package org.openhab.binding.serialprojector.internal.control.state;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How badly a projector wants the line. On a chain, the more urgent goes first. */
@NonNullByDefault
public enum Urgency {
    /** A poll within the budget. */
    ROUTINE,
    POLL,
    /** A read for a report. */
    QUESTION,
    STATUS,
    WISH
}
