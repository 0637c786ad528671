package org.openhab.binding.serialprojector.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes lines in UTF-8 on a thread of its own, so that a reader who has stopped never stalls a projector. Once the
 * backlog is full, only the newest line on each topic is kept.
 */
@NonNullByDefault
final class Printer implements AutoCloseable {
    static final int BACKLOG = 10_000;

    /** A reader who takes nothing for this long is not merely slow. */
    private static final Duration STUCK = Duration.ofSeconds(2);

    private final OutputStream stream;
    private final String name;
    private final Consumer<String> complaints;
    private final Thread thread;
    private final Deque<String> backlog = new ArrayDeque<>();
    private final Map<String, String> overflow = new LinkedHashMap<>();
    private long lastTakenNanos = System.nanoTime();
    private long skipped;
    private boolean closing;
    private boolean broken;

    /** @param complaints is told when lines have been skipped */
    Printer(OutputStream stream, String name, Consumer<String> complaints) {
        this.stream = stream;
        this.name = name;
        this.complaints = complaints;
        thread = new Thread(this::writeAll, "serialprojector-" + name.replace(' ', '-'));
        thread.setDaemon(true);
        thread.start();
    }

    void print(String line) {
        print("", line);
    }

    /** Never blocks. There must be a bounded number of topics. */
    synchronized void print(String topic, String line) {
        if (broken) {
            return;
        }
        if (overflow.isEmpty() && backlog.size() < BACKLOG) {
            backlog.add(line);
        } else {
            skipped += overflow.remove(topic) == null ? 0 : 1;
            overflow.put(topic, line);
        }
        notifyAll();
    }

    /** Lets a thread that may wait keep pace with a slow reader, who then misses nothing. */
    synchronized void awaitRoom() throws InterruptedException {
        while (backlog.size() > BACKLOG / 2 && System.nanoTime() - lastTakenNanos < STUCK.toNanos()) {
            wait(STUCK.toMillis());
        }
    }

    /** Waits until the reader has taken every line, or has gone. */
    @Override
    public void close() throws InterruptedException {
        synchronized (this) {
            closing = true;
            notifyAll();
        }
        thread.join();
    }

    private void writeAll() {
        try {
            for (String line = take(); line != null; line = take()) {
                stream.write((line + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
                stream.flush();
            }
        } catch (IOException | InterruptedException e) {
            // The reader has gone, as after "| head -1". The commands still count.
            giveUp();
        }
    }

    private synchronized @Nullable String take() throws InterruptedException {
        if (backlog.isEmpty()) {
            backlog.addAll(overflow.values());
            overflow.clear();
            if (skipped > 0) {
                complaints.accept(skipped + " outdated lines were skipped because " + name + " was not being read.");
                skipped = 0;
            }
        }
        while (backlog.isEmpty() && !closing) {
            wait();
        }
        lastTakenNanos = System.nanoTime();
        notifyAll();
        return backlog.poll();
    }

    private synchronized void giveUp() {
        broken = true;
        backlog.clear();
        overflow.clear();
        notifyAll();
    }
}
