package org.openhab.binding.serialprojector.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Refusal;
import org.openhab.binding.serialprojector.internal.protocol.Reply;

/** What works, what does not, and what to try. It names what was heard, and guesses at no cause. */
@NonNullByDefault
final class Summary {
    private static final String INDENT = "    ";
    private static final int WIDTH = 74;
    /** A longer list would push what does not work out of sight. */
    private static final int MOST_NAMED = 12;

    private final Model model;
    private final Privacy privacy;
    private final Cures cures;
    private final List<Hearing> own;
    private final List<Finding> troubles;
    private final List<Finding> worthAdding;
    private final List<String> lines = new ArrayList<>();

    Summary(Model model, List<Hearing> hearings, Privacy privacy) {
        this.model = model;
        this.privacy = privacy;
        cures = new Cures(model, privacy);
        own = hearings.stream()
                .filter(hearing -> !hearing.finding().read().borrowed())
                .toList();
        troubles = findings(hearing -> !works(hearing) && !waitsForLamp(hearing) && !dependsOnMode(hearing));
        worthAdding = hearings.stream()
                .filter(Hearing::isSure)
                .map(Hearing::finding)
                .filter(finding -> finding.read().borrowed() && finding.data().isPresent())
                .toList();
    }

    boolean isAllWell() {
        return troubles.isEmpty();
    }

    List<String> lines(Status status) {
        List<Finding> working = findings(Summary::works);
        Finding power = own.get(0).finding();
        Optional<Value> state = power.value(Channel.POWER_STATE).or(() -> power.value(Channel.POWER));
        say(working.size() + " of " + own.size() + " reads work."
                + state.map(value -> " The projector said " + value + ".").orElse(""));
        Optional.ofNullable(status.problem()).ifPresent(why -> say("Offline: " + privacy.message(why.message())));
        if (working.size() > MOST_NAMED) {
            say("Works: every channel with a read that is not named here.");
        } else {
            list("Works", working);
        }
        troubles.stream()
                .collect(Collectors.groupingBy(Summary::complaint, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::list);
        list("Refused with the present input, mode or boards", findings(Summary::dependsOnMode));
        list("No value with the lamp out", findings(Summary::waitsForLamp));
        list("Unsure, since the replies kept differing", findings(hearing -> !hearing.isSure()));
        lines.add("");
        lines.add("WHAT TO TRY");
        if (own.stream().anyMatch(hearing -> !hearing.lampWasOn())
                || state.equals(Optional.of(new Value.Text("WARMING_UP")))) {
            say("- Make the report again with the lamp on, and a picture showing.");
        }
        troubles.stream().filter(finding -> finding.read().isInput()).forEach(this::adviseOnInput);
        adviseOnReplies();
        if (troubles.stream().anyMatch(finding -> finding.verdict() == Verdict.SILENT)) {
            say("- Make the report again. If other reads are silent then, try extraGap=100 (--extra-gap 100).");
        }
        if (!worthAdding.isEmpty()) {
            say("- Add channels: " + worthAdding.size()
                    + " reads of related models are answered. Their lines are below.");
        }
        if (!troubles.isEmpty()) {
            say("- For whatever is left, post this report as it is.");
        }
        say("- Reads cannot show timing. If commands are lost just after the projector says ON, set warmUpTime"
                + " (--warm-up-time) to the seconds from power ON until it obeys. If its fans still run at STANDBY,"
                + " set coolDownTime (--cool-down-time) to the seconds from power OFF until they stop.");
        return lines;
    }

    List<String> channelsWorthAdding() {
        return worthAdding.stream()
                .flatMap(finding -> cures.channelLine(finding).stream())
                .toList();
    }

    private void adviseOnInput(Finding finding) {
        finding.data().map(String::strip).filter(cures::isPlain).ifPresent(reply -> {
            List<String> entries = cures.inputEntries(reply);
            String start = "- No input has the reply \"" + reply + "\". ";
            if (!entries.isEmpty()) {
                say(start + "Add the entry for the input that was showing to inputs (--inputs):");
                entries.forEach(entry -> lines.add(INDENT + entry));
            }
            if (!(model.family().dialect() instanceof Mitsubishi)) {
                say(
                        entries.isEmpty()
                                ? start + "Add this to inputs (--inputs), with a name and your manual's command:"
                                : "  For another input, put in a name and the command from your manual:");
                lines.add(INDENT + "NAME=command:" + reply);
            }
        });
    }

    private void adviseOnReplies() {
        List<String> channels = troubles.stream()
                .filter(finding -> !finding.read().isInput() && !finding.read().isStatus())
                .filter(finding -> finding.refusal().isEmpty() && !finding.timedOut())
                .flatMap(finding -> cures.channelLine(finding).stream())
                .toList();
        if (!channels.isEmpty()) {
            say(
                    Models.isGeneric(model)
                            ? "- To see a reply as text, add its channel (--channel):"
                            : "- A rule can get any reply with sendRaw. The thing type "
                                    + cures.generic().id()
                                    + " has fewer channels, but shows them as text with these (--channel):");
            channels.forEach(line -> lines.add(INDENT + line));
        }
    }

    private static String complaint(Finding finding) {
        return switch (finding.verdict()) {
            case NO_VALUE -> "The reply stands for no known value";
            case NOT_UNDERSTOOD -> "The reply is not understood";
            case REFUSED -> "The projector " + finding.refusal().orElseThrow().explanation();
            case SILENT -> "No reply";
            default -> "Not asked, since the projector had stopped answering such reads, or could not be reached";
        };
    }

    private static boolean works(Hearing hearing) {
        return hearing.finding().verdict() == Verdict.WORKS;
    }

    private static boolean waitsForLamp(Hearing hearing) {
        Finding finding = hearing.finding();
        boolean saidSomethingElse = finding.verdict() == Verdict.NOT_UNDERSTOOD
                || finding.verdict() == Verdict.NO_VALUE && finding.read().isInput();
        return !hearing.lampWasOn()
                && !works(hearing)
                && !saidSomethingElse
                && !finding.read().isStatus();
    }

    /** A sound projector refuses many reads in this way. */
    private static boolean dependsOnMode(Hearing hearing) {
        Finding finding = hearing.finding();
        Refusal why = finding.refusal().map(Reply.Refused::why).orElse(null);

        return hearing.lampWasOn()
                && !finding.read().isStatus()
                && (why == Refusal.WRONG_MODE || why == Refusal.NOT_FITTED);
    }

    private List<Finding> findings(Predicate<Hearing> which) {
        return own.stream().filter(which).map(Hearing::finding).toList();
    }

    private void list(String heading, List<Finding> findings) {
        if (!findings.isEmpty()) {
            say(findings.stream()
                    .flatMap(finding -> finding.channels().stream()
                            .filter(channel -> finding.verdict() != Verdict.WORKS
                                    || !finding.value(channel).equals(Optional.of(Value.UNDEFINED))))
                    .map(Channel::id)
                    .collect(Collectors.joining(", ", heading + ": ", ".")));
        }
    }

    /** A forum does not wrap a code block. */
    private void say(String sentence) {
        String rest = sentence;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 2;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            lines.add(rest.substring(0, cut));
            rest = " " + rest.substring(cut);
        }
        lines.add(rest);
    }
}
