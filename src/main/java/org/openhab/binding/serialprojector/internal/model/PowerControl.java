package org.openhab.binding.serialprojector.internal.model;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/**
 * How a family of projectors is switched and asked for its power status.
 *
 * @param grammar what a status reply looks like, known or not
 * @param statuses the known replies
 * @param lockRead asks whether the power may be switched now, where there is such a read
 */
@NonNullByDefault
public record PowerControl(
        Request on,
        Request off,
        Request statusRead,
        Predicate<String> grammar,
        Map<String, PowerStatus> statuses,
        @Nullable Readout lockRead) {

    public Optional<PowerStatus> decode(String data) {
        return Optional.ofNullable(statuses.get(data.strip().toUpperCase(Locale.ROOT)));
    }

    /** Whether this is the read of the status, or of the lock. */
    public boolean isRead(Request request) {
        Readout lock = lockRead;
        return request.equals(statusRead) || lock != null && request.equals(lock.request());
    }
}
