package org.openhab.binding.serialprojector.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.SetupException;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.probe.ProbeTarget;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a projector, which {@code run} and {@code report} share. */
@NonNullByDefault
final class ProjectorOptions {
    @Mixin
    private final ModelOption modelOption = new ModelOption();

    @Option(names = "--port", required = true, paramLabel = "PORT", description = RunCommand.PORTS)
    private String port = "";

    @Option(
            names = "--link",
            paramLabel = "all|LIST",
            description = "The channels to poll and print. Default: those that are not advanced.")
    private @Nullable List<String> link;

    @Option(names = "--address", paramLabel = "LIST", description = "The addresses on a daisy chain: 1,2 or 1-4.")
    private List<String> addresses = new ArrayList<>();

    @Option(
            names = "--baud-rate",
            paramLabel = "BAUD",
            description = "The speed. Default: the model's factory setting.")
    private String baudRate = "";

    @Mixin
    private final PasswordOption password = new PasswordOption();

    @Option(
            names = "--inputs",
            paramLabel = "LIST",
            description = "Adds or corrects inputs, as in HDMI=C53:4,VGA=C50:6 (name=command:reply).")
    private String inputs = "";

    @Mixin
    private final ChannelOption channelOption = new ChannelOption();

    @Option(names = "--refresh-interval", paramLabel = "SECONDS", description = "How often power is read. Default: 5.")
    private String refreshInterval = "";

    @Option(
            names = "--hold-time",
            paramLabel = "SECONDS",
            description = "How long a command may wait for the projector to start or cool. Default: 180.")
    private String holdTime = "";

    @Option(
            names = "--extra-gap",
            paramLabel = "MILLISECONDS",
            description = "Lengthens the pause between two frames. Default: 0.")
    private String extraGap = "";

    @Option(
            names = "--warm-up-time",
            paramLabel = "SECONDS",
            description = "After power ON, other commands wait at least this long. Default: 0.")
    private String warmUpTime = "";

    @Option(
            names = "--cool-down-time",
            paramLabel = "SECONDS",
            description = "power-state is COOLING_DOWN at least this long after OFF. Default: the model's time.")
    private String coolDownTime = "";

    @Option(
            names = "--input-switch-time",
            paramLabel = "SECONDS",
            description = "After an input switch, the next command waits at least this long. Default: 0.")
    private String inputSwitchTime = "";

    @Option(names = "--trace", description = "Prints the frames on standard error.")
    private boolean trace;

    boolean traces() {
        return trace;
    }

    /** The options under the names of a thing's parameters. */
    Map<String, String> parameters(String address) {
        return Map.ofEntries(
                Map.entry(Setup.PORT, port),
                Map.entry(Setup.BAUD_RATE, baudRate),
                Map.entry(Setup.PASSWORD, password.pin()),
                Map.entry(Setup.INPUTS, inputs),
                Map.entry(Setup.ADDRESS.name(), address),
                Map.entry(Setup.REFRESH_SECONDS.name(), refreshInterval),
                Map.entry(Setup.HOLD_SECONDS.name(), holdTime),
                Map.entry(Setup.EXTRA_GAP_MILLIS.name(), extraGap),
                Map.entry(Setup.WARM_UP_SECONDS.name(), warmUpTime),
                Map.entry(Setup.COOL_DOWN_SECONDS.name(), coolDownTime),
                Map.entry(Setup.INPUT_SWITCH_SECONDS.name(), inputSwitchTime));
    }

    List<Definition> addedChannels(Model model) throws InvalidValueException {
        return channelOption.definitions(model);
    }

    List<Setup> setups() throws InvalidValueException, SetupException {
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

    private Setup setup(Model model, String address) throws InvalidValueException, SetupException {
        Setup setup = Setup.parse(address.isEmpty() ? model.label() : "address " + address, model, parameters(address));
        return setup.with(channelOption.addedTo(setup.model()));
    }

    Set<Channel> linked(Model model) throws InvalidValueException {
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
                linked.add(Dispatcher.feature(id, model).channel());
            }
        }
        return linked;
    }
}
