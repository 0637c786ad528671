package org.openhab.binding.serialprojector.internal.testing;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedMitsubishi;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedXt4;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;

/** One simulated projector on a cable, and the binding in front of it, in virtual time. */
public final class Room extends Viewer {
    public static final String PORT = "tcp://127.0.0.1:4001";

    private final VirtualWorld world = new VirtualWorld();
    private final Model model;
    private final SimulatedProjector projector;
    private final Cable cable;
    private final List<Object> parameters = new ArrayList<>(List.of("port", PORT));

    private Room(Model model) {
        this.model = model;
        projector = Simulators.create(model.id(), world.clock());
        cable = world.plug(PORT, projector);
    }

    public static Room with(Model model) {
        return new Room(model);
    }

    public static List<Model> models() {
        return Models.specific();
    }

    public static List<Model> eikis() {
        return models().stream()
                .filter(model -> model.label().startsWith("EIKI "))
                .toList();
    }

    public Room parameter(String name, Object value) {
        parameters.addAll(List.of(name, value));
        return this;
    }

    /** Starts the binding with every channel linked. No time passes. */
    public Room start() {
        attach(world, "the projector", model, parameters.toArray());
        linkAll();
        return this;
    }

    /** The binding has been running for a while. */
    public Room inStandby() {
        return start().runFor(ofSeconds(12));
    }

    /** The projector has long been on, and the binding has read everything. */
    public Room on() {
        projector.startOn();
        return start().runFor(ofSeconds(62));
    }

    @Override
    public Room command(String channel, Object command) {
        super.command(channel, command);
        return this;
    }

    public Room runFor(Duration time) {
        world.runFor(time);
        return this;
    }

    /** @return how long it took; the test fails if that is more than the limit */
    public Duration runUntil(BooleanSupplier condition, Duration limit) {
        Duration before = world.elapsed();
        assertThat(world.runUntil(condition, limit))
                .as("came true within %s", limit)
                .isTrue();
        return world.elapsed().minus(before);
    }

    /** Runs until every command has ended. */
    public Room settle() {
        runUntil(this::isSettled, ofMinutes(15));
        return this;
    }

    public VirtualWorld world() {
        return world;
    }

    public SimulatedProjector projector() {
        return projector;
    }

    public SimulatedEiki eiki() {
        return (SimulatedEiki) projector;
    }

    public SimulatedXt4 xt4() {
        return (SimulatedXt4) projector;
    }

    public SimulatedMitsubishi mitsubishi() {
        return (SimulatedMitsubishi) projector;
    }

    public Cable cable() {
        return cable;
    }

    /** The frames that go out while this runs, without their CR. */
    public List<String> framesDuring(Runnable action) {
        int before = cable.written().size();
        action.run();
        return cable.written().stream()
                .skip(before)
                .map(frame -> frame.bytes().replace("\r", ""))
                .toList();
    }
}
