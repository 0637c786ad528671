package org.openhab.binding.serialprojector.internal.control.state;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.ProjectorListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries news from under a projector's lock to its listener, in order, with no lock held that a listener could meet.
 */
@NonNullByDefault
public final class Outbox {
    private static final Logger LOGGER = LoggerFactory.getLogger(Outbox.class);
    private static final int BACKLOG = 1000;
    private static final long PATIENCE_MILLIS = 200;

    private final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
    private final ReentrantLock delivering = new ReentrantLock();
    private volatile @Nullable ProjectorListener listener;

    public Outbox(ProjectorListener listener) {
        this.listener = listener;
    }

    public void tell(Consumer<ProjectorListener> message) {
        news.add(() -> {
            ProjectorListener present = listener;
            if (present != null) {
                message.accept(present);
            }
        });
    }

    public <T> void complete(CompletableFuture<T> future, T result) {
        news.add(() -> future.complete(result));
    }

    /** Leaves the work to a thread that is already at it, unless that one is falling behind. */
    public void deliver() {
        deliver(false);
    }

    /** Delivers what is left, and lets the listener go. */
    public void close() {
        deliver(true);
        listener = null;
    }

    private void deliver(boolean insist) {
        if (delivering.isHeldByCurrentThread()) {
            return;
        }
        boolean waits = insist;
        while ((waits || !news.isEmpty()) && lock(waits || news.size() > BACKLOG)) {
            waits = false;
            try {
                for (Runnable next = news.poll(); next != null; next = news.poll()) {
                    next.run();
                }
            } catch (RuntimeException | Error e) {
                LOGGER.warn("A listener failed", e);
            } finally {
                delivering.unlock();
            }
        }
    }

    private boolean lock(boolean waits) {
        try {
            return delivering.tryLock() || waits && delivering.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
