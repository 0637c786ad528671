package org.openhab.binding.serialprojector.internal.cli;

import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.OfflineReason;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.control.SetupException;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.probe.ProbeFinding;
import org.openhab.binding.serialprojector.internal.probe.ProbeTarget;
import org.openhab.binding.serialprojector.internal.probe.Prober;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@NonNullByDefault
@Command(name = "probe", description = "Finds the protocol, speed and likely model on a port, using reads only.")
final class ProbeCommand implements Callable<Integer> {
    private static final String MORE_TO_TRY = """
            Switch the projector on by hand and try again, since some models do not answer in standby.
            On a Raspberry Pi's own port, switch the serial console off. On a daisy chain, add --addresses 1-10.""";
    private static final Set<OfflineReason.Kind> SILENCE = Set.of(
            OfflineReason.Kind.NO_ANSWER, OfflineReason.Kind.NO_ANSWER_AT_ADDRESS, OfflineReason.Kind.UNREADABLE);

    private final Environment environment;

    @Parameters(paramLabel = "PORT", description = RunCommand.PORTS)
    private String port = "";

    @Option(
            names = {"--addresses", "--address"},
            paramLabel = "LIST",
            description = "The addresses to try on a daisy chain: 1-10, or 1,2,7.")
    private String addresses = "";

    @Mixin
    private final PasswordOption password = new PasswordOption();

    ProbeCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws SetupException {
        ProbeTarget target = ProbeTarget.of(port, addresses, password.pin());
        PrintWriter err = environment.err();
        if (target.isSimulator()) {
            err.println("This probes a simulated " + ProbeTarget.SIMULATED.label() + ". For another model, start"
                    + " \"simulate --model MODEL\" and probe tcp://127.0.0.1:4001.");
        }
        try (Projectors projectors = environment.projectors().get()) {
            new Prober(projectors.connector(), environment.clock(), target, err::println)
                    .probe()
                    .forEach(finding -> print(finding, target));
            return Tool.OK;
        } catch (SetupException e) {
            err.println(e.getMessage());
            if (SILENCE.contains(e.offlineReason().kind())) {
                MORE_TO_TRY.lines().forEach(err::println);
            }
            return Tool.FAILED;
        }
    }

    private void print(ProbeFinding finding, ProbeTarget target) {
        PrintWriter out = environment.out();
        Model model = finding.model();
        out.println();
        out.println("Likely model: " + finding.models().stream().map(Model::id).collect(Collectors.joining(" or ")));
        out.println("Protocol: " + model.family().name());
        if (!target.isSimulator()) {
            out.println("Speed: " + (target.setsSpeed() ? finding.baudRate() + " baud" : "set by the other end"));
        }
        if (finding.address() != 0) {
            out.println("Address: " + finding.address());
        }
        out.println("Seen: " + String.join("; ", finding.evidence()));
        out.println("Thing serialprojector:" + model.id() + ":" + finding.thingId() + " " + literal(finding.label())
                + finding.parameters().entrySet().stream()
                        .map(parameter -> parameter.getKey() + "=" + literal(parameter.getValue()))
                        .collect(Collectors.joining(", ", " [ ", " ]")));
        if (!password.pin().isBlank()) {
            out.println("// Add the parameter password, with the PIN in quotes.");
        }
        out.println(
                Models.isGeneric(model)
                        ? "// To get its inputs and more channels, switch it on and make a report."
                        : "// Related models answer alike. If this is no " + model.label() + ", use the type "
                                + genericFor(model) + ".");
    }

    private static String genericFor(Model model) {
        return Models.all().stream()
                .filter(other -> Models.isGeneric(other)
                        && other.family().name().equals(model.family().name()))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static String literal(Object value) {
        return value instanceof String text ? '"' + text.replaceAll("[\\\\\"]", "\\\\$0") + '"' : value.toString();
    }
}
