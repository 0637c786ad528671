package org.openhab.binding.serialprojector.internal.benchmark;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.osgi.Waiting;

/** What this process holds and has spent. */
@NonNullByDefault
final class Usage {
    private Usage() {}

    /** In bytes, as a full collection leaves it. */
    static long liveHeap() {
        // What a cleaner or a reference queue lets go of needs a further collection.
        for (int i = 0; i < 3; i++) {
            Waiting.sleep(Duration.ofMillis(100));
            System.gc();
        }
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    static long descriptors() {
        return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount();
    }

    /** All but those of the scheduler that openHAB shares among its bindings. */
    static Set<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.getName().matches("stand-in-scheduler|OH-thingHandler.*"))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The share of one core that these threads use from now on, for this long. */
    static double shareOfCore(Set<Thread> threads, Duration window) {
        long before = processorNanos(threads);
        long start = System.nanoTime();
        Waiting.sleep(window);
        return (double) (processorNanos(threads) - before) / (System.nanoTime() - start);
    }

    private static long processorNanos(Set<Thread> threads) {
        ThreadMXBean bean = ManagementFactory.getThreadMXBean();
        long sum = 0;
        for (Thread thread : threads) {
            long nanos = bean.getThreadCpuTime(thread.getId());
            if (nanos < 0) {
                throw new IllegalStateException("No processor time is known for " + thread.getName());
            }
            sum += nanos;
        }
        return sum;
    }
}
