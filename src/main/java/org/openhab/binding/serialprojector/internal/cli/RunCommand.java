package org.openhab.binding.serialprojector.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.SetupException;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@NonNullByDefault
@Command(
        name = "run",
        description = "Reads \"channel command\" lines, and prints \"channel state\" lines as they change.",
        footer = {
            "%nInput lines: power ON, input HDMI 2, lamp-hours REFRESH, pressKey MENU 3, sendRaw CR0.",
            "With several addresses, lines in and out start with the address, as in 2:power ON.",
            "To check the connection, give no input: run ... < /dev/null",
            "Exit code: 1 if a command failed, a line was wrong, or a projector is offline at the end;",
            "2 if an option is wrong; otherwise 0."
        })
final class RunCommand implements Callable<Integer> {
    static final String PORTS = "/dev/ttyUSB0, COM3, tcp://host:port, rfc2217://host:port, or simulator.";

    private static final Duration TICK = Duration.ofMillis(10);

    private final Environment environment;

    @Mixin
    private final ProjectorOptions options = new ProjectorOptions();

    RunCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InvalidValueException, SetupException, InterruptedException {
        List<Setup> setups = options.setups();
        Set<Channel> linked = options.linked(setups.get(0).model());
        // These close in reverse order, so the port is free while the last lines wait for a slow reader.
        try (Printer err = new Printer(environment.err());
                Printer out = new Printer(environment.out());
                Projectors projectors = environment.projectors().get();
                Session session = new Session(
                        projectors, setups, linked, new ProjectorView.Outputs(out, err, options.traces()))) {
            setups.get(0).inputMistakes().forEach(mistake -> err.print(mistake.message()));
            session.readFrom(environment.in());
            while (!session.settle(environment.clock().instant())) {
                environment.sleeper().sleep(TICK);
            }
            return session.hasFailed() ? Tool.FAILED : Tool.OK;
        }
    }
}
