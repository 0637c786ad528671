package org.openhab.binding.serialprojector.internal.benchmark;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Measured times. */
@NonNullByDefault
final class Samples {
    private final List<Duration> sorted;

    Samples(Collection<Duration> times) {
        sorted = times.stream().sorted().toList();
    }

    Duration median() {
        return sorted.get(sorted.size() / 2);
    }

    Duration worst() {
        return sorted.get(sorted.size() - 1);
    }

    int count() {
        return sorted.size();
    }
}
