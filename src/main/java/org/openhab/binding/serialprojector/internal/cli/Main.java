package org.openhab.binding.serialprojector.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.Wiring;
import org.openhab.binding.serialprojector.internal.probe.Ports;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;

/** Connects the tool to the real machine. */
@NonNullByDefault
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Environment environment = new Environment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Wiring::projectors,
                Ports::list,
                Simulators.monotonicClock(),
                time -> Thread.sleep(time.toMillis()));
        System.exit(Tool.execute(environment, arguments));
    }
}
