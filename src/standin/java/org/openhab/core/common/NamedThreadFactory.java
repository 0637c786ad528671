package org.openhab.core.common;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

public class NamedThreadFactory implements ThreadFactory {
    private final AtomicInteger made = new AtomicInteger();
    private final String name;
    private final boolean daemons;

    public NamedThreadFactory(String name, boolean daemons) {
        this.name = name;
        this.daemons = daemons;
    }

    @Override
    public Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "OH-" + name + "-" + made.incrementAndGet());
        thread.setDaemon(daemons);
        return thread;
    }
}
