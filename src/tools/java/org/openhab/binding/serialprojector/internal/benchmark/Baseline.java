package org.openhab.binding.serialprojector.internal.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.osgi.Waiting;
import org.openhab.binding.serialprojector.internal.protocol.FrameReader;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.transport.InvalidPortException;
import org.openhab.binding.serialprojector.internal.transport.Port;
import org.openhab.binding.serialprojector.internal.transport.Transport;
import org.openhab.binding.serialprojector.internal.transport.Transports;

/**
 * The usual strategy: one lock, held for a sweep of all linked channels every 10 s, and commands sent once. It is given
 * every advantage that fits that strategy: a fair lock, the manual's shortest gaps, one read for channels that share
 * it, and only the status while the lamp is out.
 */
@NonNullByDefault
final class Baseline implements Contender {
    private static final Duration BETWEEN_SWEEPS = Duration.ofSeconds(10);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final Manual manual;
    private final Model model;
    private final Consumer<Boolean> showPower;
    private final Transport transport;
    private final Lock lock = new ReentrantLock(true);
    private final ScheduledExecutorService sweeps = Executors.newSingleThreadScheduledExecutor();
    private final ExecutorService commands = Executors.newSingleThreadExecutor();
    private final FrameReader reader = new FrameReader();
    private final byte[] buffer = new byte[256];
    private String lastFrame = "";
    private long lastReply;
    private volatile boolean closed;
    private volatile @Nullable Exception failure;

    Baseline(Manual manual, String port, Consumer<Boolean> showPower) throws IOException, InvalidPortException {
        this.manual = manual;
        this.showPower = showPower;
        model = Models.withId(manual.model()).orElseThrow();
        transport =
                Transports.create(Port.parse(port), model.family().baudRates().get(0), null);
        transport.open();
        sweeps.scheduleWithFixedDelay(() -> locked(this::sweep), 0, BETWEEN_SWEEPS.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The frames that read all of a model's channels once, without the power status. */
    static List<String> sweepOf(Model model, int address) {
        return readsOf(model.channels(), address);
    }

    static List<String> readsOf(List<? extends Feature> features, int address) {
        return features.stream()
                .map(Feature::readout)
                .filter(readout -> readout != null && readout.poll() != Poll.WITH_STATUS)
                .map(readout -> Frames.text(readout.request(), address))
                .distinct()
                .toList();
    }

    @Override
    public void command(Manual.Order order) {
        commands.execute(() -> locked(() -> exchange(order.frame())));
    }

    private Void sweep() throws IOException {
        Request status = model.power().statusRead();
        String reply = exchange(manual.statusRead());
        Reply.Data data = (Reply.Data) status.dialect().parse(status, reply).orElseThrow();
        boolean lit = model.power().decode(data.text()).orElseThrow().state().isLit();
        showPower.accept(lit);
        if (lit) {
            for (String read : sweepOf(model, 0)) {
                exchange(read);
            }
        }
        return null;
    }

    private void locked(Callable<?> work) {
        lock.lock();
        try {
            work.call();
        } catch (Exception e) {
            if (!closed) {
                failure = e;
            }
        } finally {
            lock.unlock();
        }
    }

    private String exchange(String frame) throws IOException {
        if (!lastFrame.isEmpty()) {
            boolean repeat = frame.equals(lastFrame)
                    && manual.held() != null
                    && frame.equals(manual.held().frame());
            Waiting.sleepUntil(lastReply + (repeat ? Manual.REPEAT_GAP : manual.gapAfter(lastFrame)).toNanos());
        }
        transport.write((frame + "\r").getBytes(StandardCharsets.US_ASCII));
        List<String> replies = List.of();
        while (replies.isEmpty()) {
            int count = transport.read(buffer, TIMEOUT);
            if (count == 0) {
                throw new IOException("No reply to " + frame);
            }
            replies = reader.feed(buffer, count);
        }
        lastReply = System.nanoTime();
        lastFrame = frame;
        return replies.get(0);
    }

    @Override
    public void close() {
        closed = true;
        sweeps.shutdownNow();
        commands.shutdownNow();
        transport.close();
        if (failure != null) {
            throw new IllegalStateException("The baseline failed on the " + manual.name(), failure);
        }
    }
}
