package org.openhab.binding.serialprojector.internal.benchmark;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.osgi.Waiting;

/** Measures how late the machine wakes a sleeping thread. No worst case can be told from noise below that. */
@NonNullByDefault
final class StallMeter {
    private static final Duration NAP = Duration.ofMillis(5);

    private final Thread thread = new Thread(this::watch, "stall-meter");
    private volatile boolean stopped;
    private long worstNanos;

    StallMeter() {
        thread.setDaemon(true);
        thread.start();
    }

    /** @return the longest delay */
    Duration stop() throws InterruptedException {
        stopped = true;
        thread.join();
        return Duration.ofNanos(worstNanos);
    }

    private void watch() {
        while (!stopped) {
            long due = System.nanoTime() + NAP.toNanos();
            Waiting.sleepUntil(due);
            worstNanos = Math.max(worstNanos, System.nanoTime() - due);
        }
    }
}
