package org.openhab.binding.serialprojector.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** @param dozing whether the projector went dark for lack of a signal, and may wake by itself */
@NonNullByDefault
public record PowerStatus(PowerState state, Fault fault, boolean dozing) {
    public static PowerStatus of(PowerState state) {
        return new PowerStatus(state, Fault.NONE, false);
    }
}
