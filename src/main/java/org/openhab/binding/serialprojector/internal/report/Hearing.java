package org.openhab.binding.serialprojector.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Heard;

/** All that was heard for one read, which is asked until its reply can be believed. */
@NonNullByDefault
final class Hearing {
    private static final int MOST_DOUBT = 2;
    private static final int MOST_TRIES = 5;
    private static final int MOST_TIME_OUTS = 2;

    /** In how many tries each frame was heard. */
    private final Map<String, Integer> frames = new LinkedHashMap<>();

    private final boolean lampWasOn;
    private Finding finding;
    private int tries;
    private int timeOuts;
    private int agreeing;
    private int doubt;

    Hearing(Finding unasked, boolean lampWasOn) {
        finding = unasked;
        this.lampWasOn = lampWasOn;
    }

    void add(Heard heard, int address) {
        Finding next = Finding.of(finding.read(), heard, address);
        List<String> distinct = heard.frames().stream().distinct().toList();
        distinct.forEach(frame -> frames.merge(frame, 1, Integer::sum));
        // An echo says which frame is the reply, unless another frame has it too.
        boolean echoes = heard.read().dialect().echoes();
        long candidates = distinct.stream()
                .filter(frame -> !echoes
                        || Finding.of(next.read(), heard.read(), frame, address).reply() != null)
                .count();
        agreeing = candidates > 1 ? 0 : agrees(next) ? agreeing + 1 : 1;
        finding = next;
        tries++;
        timeOuts += next.timedOut() ? 1 : 0;
        if (!distinct.isEmpty()) {
            int confusion = Math.max(echoes ? 0 : heard.doubt(), candidates > 1 || !next.isUnderstood() ? 1 : 0);
            doubt = Math.min(MOST_DOUBT, Math.max(doubt, confusion));
        }
    }

    /** There was a frame too many, so this reply may have been another's. The same can happen twice, so start anew. */
    void distrust() {
        if (isSure() && !finding.timedOut() && !finding.sent().dialect().echoes()) {
            doubt = Math.max(doubt, 1);
            agreeing = 0;
            tries = 0;
        }
    }

    boolean wantsAnotherTry() {
        boolean isOpen = !isSure() || finding.read().isStatus() && finding.verdict() == Verdict.SILENT;
        return isOpen && tries < MOST_TRIES && timeOuts < MOST_TIME_OUTS && finding.verdict() != Verdict.NOT_ASKED;
    }

    /** As for the channels, a reply needs one more agreeing read than there are reasons to doubt it. */
    boolean isSure() {
        return doubt == 0 || agreeing > doubt;
    }

    /** Whether the read brings this frame again and again, which a late reply to something else would not do. */
    boolean keepsHearing(String frame) {
        return frames.getOrDefault(frame, 0) > 1;
    }

    /** Whether the next read may follow so soon that it gets this one's reply. */
    boolean leavesNoGap() {
        return finding.sent().dialect().needsSecondRead();
    }

    Finding finding() {
        return finding;
    }

    boolean wasDoubted() {
        return doubt > 0;
    }

    int timeOuts() {
        return timeOuts;
    }

    boolean lampWasOn() {
        return lampWasOn;
    }

    /** Late replies, stray lines, noise, or earlier values. */
    List<String> otherFrames() {
        return frames.keySet().stream()
                .filter(frame -> !frame.equals(finding.frame()))
                .toList();
    }

    /** A measurement in an unknown form may move on between two reads. */
    private boolean agrees(Finding next) {
        UnaryOperator<String> form = frame -> next.isUnderstood() ? frame : frame.replaceAll("[0-9]", "0");
        return next.isUnderstood() == finding.isUnderstood()
                && form.apply(next.frame()).equals(form.apply(finding.frame()));
    }
}
