package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes simulated projectors. */
@NonNullByDefault
public final class Simulators {
    private static final Map<String, Function<InstantSource, SimulatedProjector>> MODELS = new LinkedHashMap<>();

    static {
        MODELS.put("eiki-lc-hdt2000", clock -> basic(EikiModel.LC_HDT2000, clock));
        MODELS.put("eiki-eip-sxg20", clock -> basic(EikiModel.EIP_SXG20, clock));
        MODELS.put("eiki-lc-x85", clock -> basic(EikiModel.LC_X85, clock));
        MODELS.put("eiki-lc-xt4", SimulatedXt4::new);
        MODELS.put("mitsubishi-hc6000", clock -> new SimulatedMitsubishi(true, clock));
        MODELS.put("sanyo-plv-z4", SimulatedZ4::new);
        MODELS.put("sanyo-generic", SimulatedSanyo::new);
        MODELS.put("mitsubishi-generic", clock -> new SimulatedMitsubishi(false, clock));
    }

    private Simulators() {}

    public static List<String> modelIds() {
        return List.copyOf(MODELS.keySet());
    }

    /**
     * A projector in standby that was plugged in long ago.
     *
     * @throws IllegalArgumentException if the model is unknown
     */
    public static SimulatedProjector create(String modelId, InstantSource clock) {
        Function<InstantSource, SimulatedProjector> factory = MODELS.get(modelId);
        if (factory == null) {
            throw new IllegalArgumentException("There is no simulator for " + modelId + "; the known models are "
                    + String.join(", ", MODELS.keySet()));
        }
        return factory.apply(clock);
    }

    /** Real time that does not jump when the system's clock is set. */
    public static InstantSource monotonicClock() {
        Instant origin = Instant.now();
        long originNanos = System.nanoTime();
        return () -> origin.plusNanos(System.nanoTime() - originNanos);
    }

    private static SimulatedProjector basic(EikiModel model, InstantSource clock) {
        return new SimulatedEiki(model, clock, Duration.ofSeconds(7));
    }
}
