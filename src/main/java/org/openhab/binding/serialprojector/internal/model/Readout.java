package org.openhab.binding.serialprojector.internal.model;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** How a channel's value is read. Several channels may share one request. */
@NonNullByDefault
public record Readout(Request request, Function<String, Optional<Value>> decode, Poll poll, WhenOff whenOff) {
    /** What becomes of the value while the lamp is out. */
    public enum WhenOff {
        KEEP,
        READ_ONCE,
        READ_AFTER_FAULT
    }

    public static Readout of(Request request, Function<String, Optional<Value>> decode) {
        return new Readout(request, decode, Poll.SLOWLY, WhenOff.KEEP);
    }

    public Readout polled(Poll rate) {
        return new Readout(request, decode, rate, whenOff);
    }

    public Readout whenOff(WhenOff rule) {
        return new Readout(request, decode, poll, rule);
    }
}
