package org.openhab.binding.serialprojector.internal.notice;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs a task later, on any thread. */
@NonNullByDefault
public interface Timer {
    void after(Duration delay, Runnable task);
}
