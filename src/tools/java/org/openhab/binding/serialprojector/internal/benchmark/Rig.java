package org.openhab.binding.serialprojector.internal.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.osgi.Waiting;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.testing.SimulatorPort;
import org.openhab.binding.serialprojector.internal.testing.SimulatorPort.Frame;

/** One contender and one simulated projector on a pseudo-terminal, with a record of the wire at the projector's end. */
@NonNullByDefault
final class Rig implements AutoCloseable {
    /** The times are by {@link System#nanoTime}. */
    record Exchange(String request, long arrived, long answered) {}

    private static final Duration LIMIT = Duration.ofMinutes(2);
    /** Rigs start one after the other, or their polls would all fall on the same instants. */
    private static final Duration STAGGER = Duration.ofMillis(37);

    final SimulatedProjector projector;

    private final Lab lab;
    private final Manual manual;
    private final Contender.Kind kind;
    private final SimulatorPort port;
    private final Contender contender;
    private final List<Exchange> exchanges = new ArrayList<>();
    private @Nullable Frame pending;
    private @Nullable Boolean powerShown;
    private long powerShownAt;

    Rig(Lab lab, Manual manual, Contender.Kind kind, Consumer<SimulatedProjector> prepare) throws Exception {
        this.lab = lab;
        this.manual = manual;
        this.kind = kind;
        projector = lab.simulator(manual.model());
        prepare.accept(projector);
        synchronized (lab) {
            port = SimulatorPort.serve(projector, lab.clock);
            port.onFrame(this::record);
            String path = port.path().toString();
            contender = kind == Contender.Kind.OURS
                    ? Contender.binding(lab.runtime, manual.model(), lab.nextThingId(), path, this::showPower)
                    : new Baseline(manual, path, this::showPower);
            Waiting.sleep(STAGGER);
        }
        require("a first power state", () -> powerShown != null);
    }

    /** @return when the command was given */
    long command(Manual.Order order) {
        long now = System.nanoTime();
        contender.command(order);
        return now;
    }

    void onFrame(Consumer<Frame> listener) {
        port.onFrame(listener);
    }

    synchronized List<Exchange> exchanges() {
        return List.copyOf(exchanges);
    }

    /** Returns just after the reply to the next status read. */
    synchronized void awaitStatusRead() throws InterruptedException {
        int before = exchanges.size();
        require(
                "a status read",
                () -> exchanges.subList(before, exchanges.size()).stream()
                        .anyMatch(exchange -> exchange.request().equals(manual.statusRead())));
    }

    /** Returns when every channel has been read once. */
    synchronized void awaitFirstSweep() throws InterruptedException {
        Set<String> unread =
                new HashSet<>(Baseline.sweepOf(Models.withId(manual.model()).orElseThrow(), 0));
        require("the first sweep", () -> {
            exchanges.forEach(exchange -> unread.remove(exchange.request()));
            return unread.isEmpty();
        });
    }

    /** @return when the power channel changed to this */
    synchronized long awaitPowerShown(boolean on) throws InterruptedException {
        require("power to show", () -> Objects.equals(powerShown, on));
        return powerShownAt;
    }

    /** The condition is looked at after each exchange, so waiting takes no processor time from the contenders. */
    synchronized boolean await(Duration limit, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return true;
    }

    private void require(String what, BooleanSupplier condition) throws InterruptedException {
        if (!await(LIMIT, condition)) {
            throw new IllegalStateException(kind + " on the " + manual.name() + ": waited in vain for " + what);
        }
    }

    private synchronized void record(Frame frame) {
        if (frame.isRequest()) {
            pending = frame;
        } else {
            Frame request = Objects.requireNonNull(pending, "A reply came before any request");
            exchanges.add(new Exchange(request.text(), request.nanos(), frame.nanos()));
            notifyAll();
        }
    }

    private synchronized void showPower(Boolean on) {
        if (!on.equals(powerShown)) {
            powerShown = on;
            powerShownAt = System.nanoTime();
            notifyAll();
        }
    }

    @Override
    public void close() {
        contender.close();
        port.close();
        lab.collectViolations(kind, projector);
    }
}
