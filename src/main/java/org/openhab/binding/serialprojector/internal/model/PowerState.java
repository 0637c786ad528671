package org.openhab.binding.serialprojector.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a projector is doing. */
@NonNullByDefault
public enum PowerState {
    STANDBY,
    WARMING_UP,
    ON,
    COOLING_DOWN,
    POWER_SAVE,
    FAULT;

    public boolean isLit() {
        return this == WARMING_UP || this == ON;
    }
}
