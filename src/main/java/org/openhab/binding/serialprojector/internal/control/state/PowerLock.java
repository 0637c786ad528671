package org.openhab.binding.serialprojector.internal.control.state;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Model;

/** Whether the power may be switched back yet: the projector's own word where it has one, and else the time. */
@NonNullByDefault
public final class PowerLock {
    private static final int MOST_FAILED_READS = 3;

    private enum Word {
        NOT_ASKED_YET,
        /** It has not said since the last switch. */
        NONE,
        LOCKED,
        FREE
    }

    private final Duration length;
    private final boolean readable;
    private Word word;
    private int failedReads;
    private boolean unexplained;
    private boolean wantsRead;

    PowerLock(Model model) {
        length = model.timings().powerLock();
        readable = model.power().lockRead() != null;
        word = readable ? Word.NOT_ASKED_YET : Word.NONE;
    }

    void powerSwitched() {
        word = awaitsFirstRead() ? word : Word.NONE;
        failedReads = 0;
    }

    /** @param mayHaveChanged whether the lock holds, or a power command may have started it */
    void statusRead(boolean mayHaveChanged) {
        wantsRead = readable && (mayHaveChanged || unexplained || awaitsFirstRead()) && failedReads < MOST_FAILED_READS;
    }

    /**
     * Takes a lock that no known switch explains. Mostly the status has yet to show one.
     *
     * @return whether to read the status again rather than believe it
     */
    boolean needsSecondLook(boolean switchIsExpected) {
        wantsRead = false;
        unexplained = switchIsExpected || !unexplained;
        return unexplained;
    }

    /** @param locked null when the projector did not say */
    void read(@Nullable Boolean locked) {
        wantsRead = false;
        unexplained = false;
        failedReads = locked == null ? failedReads + 1 : 0;
        if (locked != null) {
            word = locked ? Word.LOCKED : Word.FREE;
        } else if (failedReads >= MOST_FAILED_READS) {
            // One lost reply does not lift a lock.
            word = Word.NONE;
        }
    }

    boolean awaitsFirstRead() {
        return word == Word.NOT_ASKED_YET;
    }

    public boolean wantsRead() {
        return wantsRead;
    }

    /** Whether the lock is the projector's own word, and not worked out from the time. */
    public boolean isOwnWord() {
        return word == Word.LOCKED || word == Word.FREE;
    }

    boolean saysLocked() {
        return word == Word.LOCKED;
    }

    boolean holds(DecisionTime now, Instant switched) {
        return isOwnWord() ? saysLocked() : now.within(length, switched);
    }
}
