package org.openhab.binding.serialprojector.internal.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.ProblemException;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.binding.serialprojector.internal.probe.ProbeTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@NonNullByDefault
@Command(
        name = "run",
        description = "Reads \"channel command\" lines, and prints \"channel state\" lines as they change.",
        footer = {
            "%nInput lines: power ON, input HDMI 2, lamp-hours REFRESH, pressKey MENU 3, sendRaw CR0.",
            "With several addresses, lines in and out start with the address, as in 2:power ON.",
            "Exit code: 0 if every command landed, 1 if one failed or a line was wrong, 2 for a wrong call."
        })
final class RunCommand implements Callable<Integer> {
    static final String PORTS = "/dev/ttyUSB0, COM3, tcp://host:port, rfc2217://host:port, or simulator.";
    static final String PIN = "The PIN of a projector's own network port.";

    private static final Duration TICK = Duration.ofMillis(10);

    private final Environment environment;

    @Mixin
    private final ModelOption modelOption = new ModelOption();

    @Option(names = "--port", required = true, paramLabel = "PORT", description = PORTS)
    private String port = "";

    @Option(
            names = "--link",
            paramLabel = "all|LIST",
            description = "The channels to poll and print. Default: those that are not advanced.")
    private @Nullable List<String> link;

    @Option(names = "--address", paramLabel = "LIST", description = "The addresses on a daisy chain: 1,2 or 1-4.")
    private List<String> addresses = new ArrayList<>();

    @Option(names = "--baud-rate", paramLabel = "BAUD", description = "Default: the model's.")
    private String baudRate = "";

    @Option(names = "--password", paramLabel = "PIN", description = PIN)
    private String password = "";

    @Option(names = "--inputs", paramLabel = "LIST", description = "Adds or corrects inputs: NAME=command:reply,...")
    private String inputs = "";

    @Mixin
    private final ChannelOption channelOption = new ChannelOption();

    @Option(names = "--refresh-interval", paramLabel = "SECONDS", description = "How often power is read. Default: 5.")
    private String refreshInterval = "";

    @Option(
            names = "--hold-time",
            paramLabel = "SECONDS",
            description = "How long a command may wait for power. Default: 180.")
    private String holdTime = "";

    @Option(names = "--extra-gap", paramLabel = "MILLISECONDS", description = "Added to every gap. Default: 0.")
    private String extraGap = "";

    @Option(names = "--trace", description = "Prints the frames on standard error.")
    private boolean trace;

    RunCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InvalidValueException, ProblemException, InterruptedException {
        List<Setup> setups = setups();
        Set<Channel> linked = linked(setups.get(0).model());
        // Closed in reverse, so the port is free while the last lines wait for a slow reader.
        try (Printer err = new Printer(environment.err(), "standard error", notice -> {});
                Printer out = new Printer(environment.out(), "standard output", err::print);
                Projectors projectors = environment.projectors().get();
                Session session = new Session(projectors, setups, linked, new ProjectorView.Outputs(out, err, trace))) {
            setups.get(0).inputMistakes().forEach(mistake -> err.print(mistake.message()));
            session.readFrom(new InputLines(environment.in()));
            while (!session.settle(environment.clock().instant())) {
                environment.sleeper().sleep(TICK);
            }
            return session.hasFailed() ? Tool.FAILED : Tool.OK;
        }
    }

    private List<Setup> setups() throws InvalidValueException, ProblemException {
        Model model = modelOption.model();
        List<Integer> chain = ProbeTarget.addressesIn(String.join(",", addresses));
        if (chain.isEmpty()) {
            return List.of(setup(model, ""));
        }
        List<Setup> setups = new ArrayList<>();
        for (int address : chain) {
            setups.add(setup(model, Integer.toString(address)));
        }
        return setups;
    }

    private Setup setup(Model model, String address) throws InvalidValueException, ProblemException {
        Setup setup = Setup.parse(
                address.isEmpty() ? model.label() : "address " + address,
                model,
                Map.ofEntries(
                        Map.entry(Setup.PORT, port),
                        Map.entry(Setup.BAUD_RATE, baudRate),
                        Map.entry(Setup.PASSWORD, password),
                        Map.entry(Setup.INPUTS, inputs),
                        Map.entry(Setup.ADDRESS.name(), address),
                        Map.entry(Setup.REFRESH_SECONDS.name(), refreshInterval),
                        Map.entry(Setup.HOLD_SECONDS.name(), holdTime),
                        Map.entry(Setup.EXTRA_GAP_MILLIS.name(), extraGap)));
        return setup.with(channelOption.addedTo(setup.model()));
    }

    private Set<Channel> linked(Model model) throws InvalidValueException {
        List<Channel> all = model.channels().stream().map(Feature::channel).toList();
        List<String> lists = link;
        if (lists == null) {
            return all.stream().filter(channel -> !model.isAdvanced(channel)).collect(Collectors.toSet());
        }
        Set<Channel> linked = new TreeSet<>();
        for (String id : String.join(",", lists).split("[,;\\h]+")) {
            if ("all".equalsIgnoreCase(id)) {
                linked.addAll(all);
            } else if (!id.isEmpty()) {
                linked.add(
                        model.feature(id).orElseThrow(() -> unknown(id, model)).channel());
            }
        }
        return linked;
    }

    private static InvalidValueException unknown(String id, Model model) {
        return new InvalidValueException("--link: the " + model.label() + " has no channel " + UserText.quote(id) + "."
                + Spelling.suggestion(id, Instruction.channelsOf(model)) + " \"channels --model " + model.id()
                + "\" lists them.");
    }
}
