package org.openhab.binding.serialprojector.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Why a wish cannot go out now. */
@NonNullByDefault
enum Obstacle {
    MISCONFIGURED("the configuration is wrong"),
    NO_ANSWER("the projector does not answer"),
    UNCLEAR("the projector's power status is not known"),
    SWITCHING_ON("the projector is not on yet"),
    WARMING_UP("the projector is warming up"),
    MAYBE_STARTING("the projector may have just started"),
    SWITCHING_INPUT("the projector is switching its input"),
    POWER_LOCKED("the projector does not allow switching yet"),
    SWITCHING_OFF("the projector is switching off"),
    COOLING_DOWN("the projector is cooling down"),
    STANDBY("the projector is in standby"),
    POWER_SAVE("the projector is in power save"),
    FAULT("the projector has a fault");

    private final String words;

    Obstacle(String words) {
        this.words = words;
    }

    String inWords() {
        return words;
    }

    /** Whether only a power ON takes it away. */
    boolean needsPowerOn() {
        return compareTo(SWITCHING_OFF) >= 0;
    }
}
