package org.openhab.binding.serialprojector.internal.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a simulated projector is really doing, whatever it says on the wire. */
@NonNullByDefault
public enum Power {
    STANDBY,
    WARMING_UP,
    ON,
    COOLING_DOWN,
    POWER_SAVE,
    FAULT
}
