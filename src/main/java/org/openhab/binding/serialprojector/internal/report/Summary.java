package org.openhab.binding.serialprojector.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.ErrorCode;
import org.openhab.binding.serialprojector.internal.protocol.Reply;

/** What works and what does not. It names what was heard, and guesses at no cause. */
@NonNullByDefault
final class Summary {
    private static final int WIDTH = 74;

    private final Privacy privacy;
    private final List<Finding> own;
    private final List<Finding> troubles;
    private final List<String> lines = new ArrayList<>();

    Summary(List<Finding> findings, Privacy privacy) {
        this.privacy = privacy;
        own = findings.stream().filter(finding -> !finding.read().isExtra()).toList();
        troubles = findings(finding ->
                !hasValue(finding) && !waitsForLamp(finding) && !waitsForInputs(finding) && !dependsOnMode(finding));
    }

    /** Otherwise many reads are refused, and show nothing of what the projector can do. */
    boolean sawPicture() {
        Finding status = own.get(0);
        return own.stream().allMatch(Finding::lampWasOn)
                && !status.value(Channel.POWER_STATE).equals(Optional.of(new Value.Text("WARMING_UP")))
                && status.data().isPresent();
    }

    boolean isAllWell() {
        return troubles.isEmpty();
    }

    /** @param failed the channels on which a command failed in the last hour */
    List<String> lines(Status status, List<Channel> failed) {
        Finding power = own.get(0);
        Optional<Value> state = power.value(Channel.POWER_STATE).or(() -> power.value(Channel.POWER));
        say(findings(Summary::hasValue).size() + " of " + own.size() + " reads work."
                + state.map(value -> " The projector said " + value + ".").orElse(""));
        Optional.ofNullable(status.offlineReason()).ifPresent(why -> say("Offline: " + privacy.message(why.message())));
        if (!failed.isEmpty()) {
            say(failed.stream()
                    .map(Channel::id)
                    .collect(Collectors.joining(", ", "A command failed in the last hour: ", ".")));
        }
        troubles.stream()
                .collect(Collectors.groupingBy(Summary::complaint, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::list);
        list("Not available with the present input, mode or boards", findings(Summary::dependsOnMode));
        list("No value while the lamp is off", findings(Summary::waitsForLamp));
        list("No value until you have added your inputs", findings(Summary::waitsForInputs));
        list("Works", findings(finding -> hasValue(finding) && Collections.disjoint(finding.channels(), failed)));
        boolean isGeneric = Models.isGeneric(power.read().table());
        if (!sawPicture()) {
            say("- Make the report again with the lamp on and a picture showing."
                    + (isGeneric ? " It will then end in a block with your inputs and more channels." : ""));
        } else if (isGeneric) {
            say("- To get your inputs and more channels, paste the block that follows this report."
                    + " In Main UI, the block is in the thing's property thingToPaste.");
        }
        if (!isAllWell() || !failed.isEmpty()) {
            say("- For what does not work, see docs/troubleshooting.md, or post this report.");
        }
        return lines;
    }

    private static String complaint(Finding finding) {
        return switch (finding.verdict()) {
            case NO_VALUE -> "The reply matches none of the channel's values";
            case NOT_UNDERSTOOD -> "The reply is not understood";
            case REFUSED ->
                "The projector "
                        + (isAboutTheMode(finding)
                                ? "gives no value"
                                : finding.refusal().orElseThrow().explanation());
            case SILENT -> "No reply";
            default -> "Not asked, because the projector was not answering";
        };
    }

    private static boolean hasValue(Finding finding) {
        return finding.verdict() == Verdict.WORKS;
    }

    /** A generic thing has no inputs until its owner has pasted them, which is no fault. */
    private static boolean waitsForInputs(Finding finding) {
        boolean hasNone =
                finding.read().table().input().domain().listed().findAny().isEmpty();
        return hasNone && finding.read().isInput() && finding.verdict() == Verdict.NO_VALUE;
    }

    private static boolean waitsForLamp(Finding finding) {
        boolean saidSomethingElse = finding.verdict() == Verdict.NOT_UNDERSTOOD
                || finding.verdict() == Verdict.NO_VALUE && finding.read().isInput();
        return !finding.lampWasOn()
                && !hasValue(finding)
                && !saidSomethingElse
                && !finding.read().isStatus();
    }

    /** A sound projector refuses many reads in this way. */
    private static boolean dependsOnMode(Finding finding) {
        return finding.lampWasOn()
                && !finding.read().isStatus()
                && !finding.read().table().isMeasuredBy(finding.read().request())
                && isAboutTheMode(finding);
    }

    private static boolean isAboutTheMode(Finding finding) {
        ErrorCode why = finding.refusal().map(Reply.Refused::why).orElse(null);
        return why == ErrorCode.WRONG_MODE || why == ErrorCode.NOT_FITTED;
    }

    private List<Finding> findings(Predicate<Finding> which) {
        return own.stream().filter(which).toList();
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
