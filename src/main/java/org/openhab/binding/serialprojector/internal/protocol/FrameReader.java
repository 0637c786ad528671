package org.openhab.binding.serialprojector.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Cuts a stream of bytes into frames at each CR or LF, in bounded memory. ACK and NAK need neither. NUL and empty
 * frames are line noise.
 */
@NonNullByDefault
public final class FrameReader {
    public static final int LONGEST_FRAME = 256;

    private final StringBuilder frame = new StringBuilder();
    private boolean tooLong;

    /** The frames that these bytes complete. */
    public List<String> feed(byte[] bytes, int length) {
        List<String> frames = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            char c = (char) (bytes[i] & 0xFF);
            boolean verdict = frame.isEmpty() && (c == Frames.ACK.charAt(0) || c == Frames.NAK.charAt(0));
            if (verdict) {
                frames.add(String.valueOf(c));
            } else if (c == '\r' || c == '\n') {
                if (!tooLong && !frame.isEmpty()) {
                    frames.add(frame.toString());
                }
                reset();
            } else if (c != 0) {
                append(c);
            }
        }
        return frames;
    }

    /** Forgets an unfinished frame, and says whether there was one. */
    public boolean reset() {
        boolean unfinished = !frame.isEmpty();
        frame.setLength(0);
        tooLong = false;
        return unfinished;
    }

    private void append(char c) {
        if (frame.length() < LONGEST_FRAME) {
            frame.append(c);
        } else {
            tooLong = true;
        }
    }
}
