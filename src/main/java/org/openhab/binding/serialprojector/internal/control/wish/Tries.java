package org.openhab.binding.serialprojector.internal.control.wish;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.state.Gate;

/** Counts to three. It starts anew after an outage, since what was lost then says nothing about the projector. */
@NonNullByDefault
final class Tries {
    static final int MOST = 3;

    private final Gate gate;
    private int outages;
    private int used;

    Tries(Gate gate) {
        this.gate = gate;
    }

    int used() {
        return outages == gate.outages() ? used : 0;
    }

    boolean areUsedUp() {
        return used() >= MOST;
    }

    void use() {
        used = used() + 1;
        outages = gate.outages();
    }
}
