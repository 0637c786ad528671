package org.openhab.binding.serialprojector.internal.model;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** How often a value is read while its channel is linked and the projector is on. */
@NonNullByDefault
public enum Poll {
    OFTEN(Duration.ofSeconds(10)),
    REGULARLY(Duration.ofSeconds(30)),
    SLOWLY(Duration.ofSeconds(60)),
    RARELY(Duration.ofMinutes(10)),
    ONCE(Duration.ofDays(365)),
    /** Never on its own: the value comes with the power status. */
    WITH_STATUS(Duration.ZERO);

    private final Duration period;

    Poll(Duration period) {
        this.period = period;
    }

    public Duration period() {
        return period;
    }
}
