package org.openhab.binding.serialprojector.internal.benchmark;

import java.io.IOException;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.osgi.OsgiRuntime;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.osgi.framework.BundleException;

/** What all scenarios share: the framework, the clock, threads to run side by side on, and the simulators' verdicts. */
@NonNullByDefault
final class Lab implements AutoCloseable {
    /** One scenario's run. */
    interface Trial<T> {
        T run(int index) throws Exception;
    }

    final OsgiRuntime runtime;
    final InstantSource clock = Simulators.monotonicClock();

    private final AtomicInteger things = new AtomicInteger();
    private final Map<Contender.Kind, List<String>> violations = Map.of(
            Contender.Kind.OURS, new CopyOnWriteArrayList<>(), Contender.Kind.BASELINE, new CopyOnWriteArrayList<>());

    Lab() throws IOException, BundleException {
        runtime = OsgiRuntime.start();
    }

    /** Runs the trials at once, each on a thread that has ended when this returns. */
    static <T> List<T> sideBySide(int count, Trial<T> trial) throws InterruptedException, ExecutionException {
        List<FutureTask<T>> tasks = IntStream.range(0, count)
                .mapToObj(index -> new FutureTask<>(() -> trial.run(index)))
                .toList();
        List<Thread> threads =
                tasks.stream().map(task -> new Thread(task, "trial")).toList();
        threads.forEach(Thread::start);
        List<T> results = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            threads.get(index).join();
            results.add(tasks.get(index).get());
        }
        return results;
    }

    String nextThingId() {
        return "projector" + things.incrementAndGet();
    }

    SimulatedProjector simulator(String model) {
        SimulatedProjector projector = Simulators.create(model, clock);
        projector.replyDelay(Manual.EXCHANGE);
        return projector;
    }

    /** Once for each simulator, when it is done with. */
    void collectViolations(Contender.Kind kind, SimulatedProjector projector) {
        violations(kind).addAll(projector.violations());
    }

    List<String> violations(Contender.Kind kind) {
        return Objects.requireNonNull(violations.get(kind));
    }

    @Override
    public void close() throws IOException, BundleException {
        runtime.close();
    }
}
