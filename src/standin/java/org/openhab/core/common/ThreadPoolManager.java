package org.openhab.core.common;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

public class ThreadPoolManager {
    public static final String THREAD_POOL_NAME_COMMON = "common";

    private static final Map<String, ScheduledExecutorService> BY_NAME = new ConcurrentHashMap<>();

    public static ScheduledExecutorService getScheduledPool(String name) {
        return BY_NAME.computeIfAbsent(
                name, key -> Executors.newScheduledThreadPool(2, new NamedThreadFactory(key, true)));
    }
}
