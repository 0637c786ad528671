package org.openhab.binding.serialprojector.internal.model;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * How a channel's value is read. Several channels may share one request.
 *
 * @param otherScale how some units are to be read instead, which shows when a value is written and read back
 */
@NonNullByDefault
public record Readout(
        Request request,
        Function<String, Optional<Value>> decode,
        Poll poll,
        WhenOff whenOff,
        @Nullable Function<String, Optional<Value>> otherScale) {
    /** What becomes of the value while the lamp is out. */
    public enum WhenOff {
        NOT_READ,
        /** Read once at each change of the power status. */
        READ,
        /** Also polled while the projector cools, or has a fault. */
        FOLLOWED
    }

    public Readout(Request request, Function<String, Optional<Value>> decode, Poll poll, WhenOff whenOff) {
        this(request, decode, poll, whenOff, null);
    }

    public static Readout of(Request request, Function<String, Optional<Value>> decode) {
        return new Readout(
                request, decode, Poll.SLOWLY, request.dialect().answersWhenOff() ? WhenOff.READ : WhenOff.NOT_READ);
    }

    public Readout polled(Poll rate) {
        return new Readout(request, decode, rate, whenOff, otherScale);
    }

    public Readout whenOff(WhenOff rule) {
        return new Readout(request, decode, poll, rule, otherScale);
    }

    public Readout onSomeUnits(Codec other) {
        return new Readout(request, decode, poll, whenOff, other.decode());
    }
}
