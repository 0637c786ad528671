package org.openhab.binding.serialprojector.internal.simulator.wire;

import java.time.Instant;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Collects bytes into frames that end with CR. */
@NonNullByDefault
public final class ReceiveBuffer {
    /** Far longer than any command, so a frame that was cut here is never understood. */
    private static final int LIMIT = 128;

    private static final int END_OF_FILE = 0x1A;

    private final boolean selfClearing;
    private final StringBuilder text = new StringBuilder();
    private Instant expiry = Instant.MAX;

    /** @param selfClearing whether LF, EOF and a second without CR empty the buffer, as on the EIKI models */
    public ReceiveBuffer(boolean selfClearing) {
        this.selfClearing = selfClearing;
    }

    public void add(byte[] bytes, Instant now, Consumer<String> frames) {
        if (selfClearing && now.isAfter(expiry)) {
            clear();
        }
        for (byte next : bytes) {
            if (next == '\r') {
                String frame = text.toString();
                clear();
                frames.accept(frame);
            } else if (selfClearing && (next == '\n' || next == END_OF_FILE)) {
                clear();
            } else if (text.length() < LIMIT) {
                if (text.length() == 0) {
                    expiry = now.plusSeconds(1);
                }
                text.append((char) (next & 0xFF));
            }
        }
    }

    public void clear() {
        text.setLength(0);
    }
}
