package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Instant;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The far end of a wire. It has no thread: what it does follows from the bytes it got and from its clock. */
@NonNullByDefault
public interface SimulatedDevice {
    /** Takes bytes from the host, at the clock's now. */
    void receive(byte[] bytes);

    /** Hands over the bytes that are due by now, each of them once. */
    byte[] transmit();

    /** When {@link #transmit} next has something; this may be in the past. */
    Optional<Instant> nextTransmission();

    /**
     * Names the one listener to wake when output appears that {@link #receive} did not cause. It replaces the previous
     * one, and must neither block nor call the device.
     */
    default void onUnaskedOutput(Runnable listener) {
        // Most devices speak only when spoken to.
    }
}
