package org.openhab.binding.serialprojector.internal.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Heard;

/** All that was heard for one read, which is asked until its reply can be believed. */
@NonNullByDefault
final class Hearing {
    private static final int MOST_DOUBT = 2;
    private static final int MOST_TRIES = 5;
    private static final int MOST_TIME_OUTS = 2;

    private final Set<String> frames = new LinkedHashSet<>();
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
        agreeing = next.frame().equals(finding.frame()) ? agreeing + 1 : 1;
        finding = next;
        tries++;
        timeOuts += next.timedOut() ? 1 : 0;
        frames.addAll(heard.frames());
        if (!heard.frames().isEmpty()) {
            int confusion = heard.doubt() + (heard.read().dialect().needsSecondRead() ? 1 : 0);
            doubt = Math.min(MOST_DOUBT, Math.max(doubt, Math.max(confusion, next.isUnderstood() ? 0 : 1)));
        }
    }

    /** A frame came unasked after this read, and may have been its true reply. */
    void distrust() {
        doubt = Math.max(doubt, frames.isEmpty() || finding.sent().dialect().echoes() ? 0 : 1);
    }

    boolean wantsAnotherTry() {
        return !isSure() && tries < MOST_TRIES && timeOuts < MOST_TIME_OUTS && finding.verdict() != Verdict.NOT_ASKED;
    }

    /** As for the channels, a reply needs one more agreeing read than there are reasons to doubt it. */
    boolean isSure() {
        return doubt == 0 || agreeing > doubt;
    }

    Finding finding() {
        return finding;
    }

    boolean lampWasOn() {
        return lampWasOn;
    }

    /** Late replies, stray lines, noise, or earlier values. */
    List<String> otherFrames() {
        return frames.stream().filter(frame -> !frame.equals(finding.frame())).toList();
    }
}
