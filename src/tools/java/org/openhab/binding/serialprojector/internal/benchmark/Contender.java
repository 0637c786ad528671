package org.openhab.binding.serialprojector.internal.benchmark;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.osgi.OsgiRuntime;
import org.openhab.binding.serialprojector.internal.osgi.RunningThing;

/** What is being measured: the binding or the baseline. */
@NonNullByDefault
interface Contender extends AutoCloseable {
    enum Kind {
        OURS,
        BASELINE
    }

    /** Returns at once. */
    void command(Manual.Order order);

    @Override
    void close();

    /** The built bundle, from its handler down, with every channel linked and every parameter at its default. */
    static Contender binding(OsgiRuntime runtime, String model, String id, String port, Consumer<Boolean> showPower) {
        RunningThing thing = new RunningThing(runtime, model, id)
                .telling((channel, state) -> {
                    if ("power".equals(channel)) {
                        showPower.accept("ON".equals(state));
                    }
                })
                .start(Map.of("port", port));
        return new Contender() {
            @Override
            public void command(Manual.Order order) {
                thing.command(order.channel(), order.command());
            }

            @Override
            public void close() {
                thing.close();
            }
        };
    }
}
