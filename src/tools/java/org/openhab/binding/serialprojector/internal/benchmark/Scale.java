package org.openhab.binding.serialprojector.internal.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.osgi.RunningThing;
import org.openhab.binding.serialprojector.internal.osgi.Waiting;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedChain;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.testing.SimulatorPort;

/** What 10 and 100 idle projectors cost on 10 daisy chains. They are LC-XT4s, which have the most channels. */
@NonNullByDefault
final class Scale {
    private record Cost(int projectors, int threads, Load standby, Load switchedOn, long heap) {}

    private record Load(double shareOfCore, double exchangesPerSecond) {}

    private static final int LINES = 10;
    private static final long HEAP_TARGET = 200 * 1024;
    private static final double PROCESSOR_TARGET = 0.03;
    private static final Duration SETTLING = Duration.ofSeconds(5);
    // Whole rounds of polls: the status is read every 5 s, and most settings once a minute.
    private static final Duration STANDBY_WINDOW = Duration.ofMinutes(1);
    private static final Duration ON_WINDOW = Duration.ofMinutes(1);
    private static final Duration LIMIT = Duration.ofMinutes(4);

    private final Lab lab;
    private final AtomicLong exchanges = new AtomicLong();
    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private volatile long lastNewRequest;

    Scale(Lab lab) {
        this.lab = lab;
    }

    List<Row> run() throws IOException {
        Cost few = measure(1);
        Cost many = measure(10);
        List<Row> rows = new ArrayList<>(rows(few));
        rows.addAll(rows(many));
        rows.add(growth("heap", few, many, Cost::heap));
        rows.add(growth(
                "processor time in standby", few, many, cost -> cost.standby().shareOfCore()));
        rows.add(growth(
                "processor time switched on",
                few,
                many,
                cost -> cost.switchedOn().shareOfCore()));
        return rows;
    }

    private Cost measure(int perLine) throws IOException {
        seen.clear();
        List<SimulatedEiki> units = new ArrayList<>();
        List<SimulatorPort> ports = new ArrayList<>();

        List<RunningThing> things = new ArrayList<>();
        try {
            for (int line = 0; line < LINES; line++) {
                List<SimulatedEiki> chain =
                        IntStream.rangeClosed(1, perLine).mapToObj(this::unit).toList();
                units.addAll(chain);
                ports.add(SimulatorPort.serve(new SimulatedChain(chain), lab.clock));

                watchRequests(ports.get(line));
            }
            Set<Thread> others = Usage.threads();
            for (SimulatorPort port : ports) {
                for (int address = 1; address <= perLine; address++) {
                    things.add(new RunningThing(lab.runtime, Models.LC_XT4.id(), lab.nextThingId())
                            .start(Map.of("port", port.path().toString(), "address", address)));
                }
            }
            BooleanSupplier online = () -> things.stream().allMatch(RunningThing::isOnline);
            require("all things to be ONLINE", online);
            awaitEndOfSweep("the sweep in standby");
            Load standby = load(startedSince(others), STANDBY_WINDOW);

            // The sweep in standby has made the same reads.
            seen.clear();
            units.forEach(SimulatedProjector::startOn);
            require("all things to be on", () -> things.stream().allMatch(it -> "ON".equals(it.state("power-state"))));
            lastNewRequest = System.nanoTime();
            awaitEndOfSweep("the sweep after power on");
            Load switchedOn = load(startedSince(others), ON_WINDOW);
            require("all things to be still ONLINE", online);
            int threads = startedSince(others).size();

            // The simulators and openHAB's side of each thing stay, so the difference is the binding's.
            long withThings = Usage.liveHeap();
            things.forEach(RunningThing::close);
            return new Cost(things.size(), threads, standby, switchedOn, withThings - Usage.liveHeap());
        } finally {
            things.forEach(RunningThing::close);
            ports.forEach(SimulatorPort::close);
            units.forEach(unit -> lab.collectViolations(Contender.Kind.OURS, unit));
        }
    }

    private Load load(Set<Thread> threads, Duration window) {
        long before = exchanges.get();
        double share = Usage.shareOfCore(threads, window);
        return new Load(share, (double) (exchanges.get() - before) / window.toSeconds());
    }

    /** Only a request that is new counts, so values that were read over and over would still be measured. */
    private void awaitEndOfSweep(String which) {
        require(which, () -> System.nanoTime() - lastNewRequest > SETTLING.toNanos());
    }

    private SimulatedEiki unit(int address) {
        SimulatedEiki unit = (SimulatedEiki) lab.simulator(Models.LC_XT4.id());
        unit.address(address);
        return unit;
    }

    private void watchRequests(SimulatorPort port) {

        port.onFrame(frame -> {
            if (frame.isRequest()) {
                exchanges.incrementAndGet();
                if (seen.add(port.path() + " " + frame.text())) {
                    lastNewRequest = System.nanoTime();
                }
            }
        });
    }

    /** Whatever their names, so that a thread of the serial driver would count too. */
    private static Set<Thread> startedSince(Set<Thread> others) {
        Set<Thread> threads = Usage.threads();
        threads.removeAll(others);
        return threads;
    }

    private static void require(String what, BooleanSupplier condition) {
        if (!Waiting.until(LIMIT, condition)) {
            throw new IllegalStateException("Waited in vain for " + what);
        }
    }

    private static List<Row> rows(Cost cost) {
        String subject = cost.projectors() + " projectors on " + LINES + " ports";
        long heap = cost.heap() / cost.projectors();
        return List.of(
                row(
                        "Threads per port",
                        subject,
                        "1",
                        Row.format("%.1f", (double) cost.threads() / LINES),
                        cost.threads() == LINES),
                row("Heap per projector", subject, "under 200 KB", heap / 1024 + " KB", heap < HEAP_TARGET),
                processor("in standby", subject, cost.standby()),
                processor("switched on", subject, cost.switchedOn()));
    }

    private static Row processor(String state, String subject, Load load) {
        return row(
                "Idle load on one CPU core, " + state,
                subject,
                "under 3%",
                Row.format("%.2f%%, %.0f exchanges/s", 100 * load.shareOfCore(), load.exchangesPerSecond()),
                load.shareOfCore() < PROCESSOR_TARGET);
    }

    private static Row growth(String what, Cost few, Cost many, ToDoubleFunction<Cost> value) {
        double factor = value.applyAsDouble(many) / value.applyAsDouble(few);
        int limit = many.projectors() / few.projectors();
        return row(
                "Growth of " + what,
                few.projectors() + " to " + many.projectors() + " projectors",
                limit + " times or less",
                Row.format("%.1f times", factor),
                factor <= limit);
    }

    private static Row row(String measure, String subject, String target, String ours, boolean met) {
        return new Row(measure, subject, target, ours, "", met);
    }
}
