package org.openhab.binding.serialprojector.internal.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.control.ProjectorListener;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.SetupException;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.control.Traffic;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.report.Reporter;
import org.openhab.binding.serialprojector.internal.report.ThingConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@NonNullByDefault
@Command(
        name = "report",
        description = "Reads every value from the projector, and prints what works and what does not.",
        footer = {
            "%nIt changes nothing on the projector, and prints no password or host. It ignores --link.",
            "Exit code: 1 if a read does not work; 2 if an option is wrong; otherwise 0."
        })
final class ReportCommand implements Callable<Integer> {
    private static final Duration TICK = Duration.ofMillis(10);
    private static final Duration PROGRESS_PERIOD = Duration.ofSeconds(3);

    private final Environment environment;

    @Mixin
    private final ProjectorOptions options = new ProjectorOptions();

    ReportCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InvalidValueException, SetupException, InterruptedException {
        List<Setup> setups = options.setups();
        boolean allWell = true;
        try (Printer err = new Printer(environment.err());
                Printer out = new Printer(environment.out());
                Projectors projectors = environment.projectors().get()) {
            for (Setup setup : setups) {
                Reporter.Result result = report(setup, projectors, err);
                result.text().lines().forEach(out::print);
                allWell &= result.allWell();
            }
        }
        return allWell ? Tool.OK : Tool.FAILED;
    }

    private Reporter.Result report(Setup setup, Projectors projectors, Printer err)
            throws InvalidValueException, InterruptedException {
        Reporter reporter = new Reporter(
                environment.clock(),
                new Tool.Version().getVersion()[0] + ", command-line tool",
                new ThingConfig(
                        "serialprojector:" + setup.model().id() + ":projector"
                                + (setup.isAddressed() ? setup.address() : ""),
                        "",
                        "",
                        options.parameters(setup.isAddressed() ? Integer.toString(setup.address()) : ""),
                        options.addedChannels(setup.model())));
        try (Projector projector = projectors.attach(setup, listener(err))) {
            Reporter.Run run = reporter.start(projector);
            Instant next = environment.clock().instant();
            while (!run.isDone()) {
                if (!environment.clock().instant().isBefore(next)) {
                    err.print(run.progress());
                    next = next.plus(PROGRESS_PERIOD);
                }
                environment.sleeper().sleep(TICK);
            }
            return run.await(err::print);
        }
    }

    private ProjectorListener listener(Printer err) {
        return new ProjectorListener() {
            @Override
            public void statusChanged(Status status) {}

            @Override
            public void stateChanged(Channel channel, Value value) {}

            @Override
            public void frameSeen(Traffic frame) {
                if (options.traces()) {
                    err.print(ProjectorView.TIME.format(frame.time()) + " " + frame);
                }
            }
        };
    }
}
