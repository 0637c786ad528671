package org.openhab.binding.serialprojector.internal.simulator.wire;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The latest entries of a list that would otherwise grow for as long as a simulator runs. */
@NonNullByDefault
public final class History {
    static final int LIMIT = 2000;

    private final Deque<String> entries = new ArrayDeque<>();

    public void add(String entry) {
        if (entries.size() == LIMIT) {
            entries.removeFirst();
        }
        entries.addLast(entry);
    }

    public List<String> list() {
        return List.copyOf(entries);
    }
}
