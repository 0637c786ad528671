package org.openhab.binding.serialprojector.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways in which a command fails. Rules compare the names: never rename one. */
@NonNullByDefault
public enum Failure {
    /** The projector does not answer, or its thing is not running. */
    OFFLINE,
    /** It is off, or on its way there. */
    STANDBY,
    /** It said no or has a fault, or the command is not one that it takes. */
    REFUSED,
    /** It took the command, and stayed as it was. */
    NO_EFFECT,
    /** The command went out, and may or may not have been carried out. */
    UNSURE,
    /** It is on, but the command's turn did not come in time, as for a key during the warm-up. */
    BUSY
}
