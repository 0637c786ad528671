package org.openhab.binding.serialprojector.internal.cli;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.control.ProjectorListener;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.control.Status;
import org.openhab.binding.serialprojector.internal.control.Traffic;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Value;

/** One projector of a {@code run}, and what has been printed about it. */
@NonNullByDefault
final class ProjectorView implements ProjectorListener {
    record Outputs(Printer out, Printer err, boolean trace) {}

    /** Longer than the slowest reply, with one more exchange ahead of it. */
    private static final Duration REFRESH_PATIENCE = Duration.ofSeconds(12);

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final String prefix;
    private final Outputs outputs;
    private final Set<Channel> shown = EnumSet.noneOf(Channel.class);
    private final Set<Channel> asked = EnumSet.noneOf(Channel.class);
    private final Map<Channel, Value> printed = new EnumMap<>(Channel.class);
    private final Projector projector;
    private Status status = Status.UNKNOWN;
    private @Nullable Instant givingUpAt;

    /** @param prefix what each line starts with */
    ProjectorView(Projectors projectors, Setup setup, Set<Channel> linked, String prefix, Outputs outputs) {
        this.prefix = prefix;
        this.outputs = outputs;
        shown.addAll(linked);
        projector = projectors.attach(setup, this);
        projector.link(linked);
    }

    Projector projector() {
        return projector;
    }

    /** Prints the channel from now on, whether it is linked or not. */
    synchronized void show(Channel channel) {
        shown.add(channel);
    }

    /** The answer is printed even if it is no change. */
    void refresh(Feature feature) {
        synchronized (this) {
            asked.add(feature.channel());
        }
        projector.refresh(feature.channel());
    }

    Outcome showReply(Outcome outcome) {
        if (!outcome.failed()) {
            print(Order.SEND_RAW, outcome.text());
        }
        return outcome;
    }

    /** Whether the status is known and no refresh is worth waiting for. */
    synchronized boolean settle(Instant now, Consumer<String> failures) {
        if (status.kind() == Status.Kind.UNKNOWN) {
            return false;
        }
        Instant limit = givingUpAt == null ? now.plus(REFRESH_PATIENCE) : givingUpAt;
        givingUpAt = limit;
        if (status.kind() == Status.Kind.OFFLINE || !now.isBefore(limit)) {
            asked.forEach(channel -> failures.accept(prefix + channel.id() + " could not be read."));
            asked.clear();
        }
        return asked.isEmpty();
    }

    void close() {
        projector.close();
    }

    @Override
    public synchronized void statusChanged(Status now) {
        if (!now.equals(status)) {
            status = now;
            print("status", now.toString());
        }
    }

    @Override
    public synchronized void stateChanged(Channel channel, Value value) {
        boolean answer = asked.remove(channel);
        if (answer) {
            givingUpAt = null;
        }
        if (answer
                || channel == Channel.LAST_ERROR
                || (shown.contains(channel) && !value.equals(printed.get(channel)))) {
            shown.add(channel);
            printed.put(channel, value);
            print(channel.id(), value.toString());
        }
    }

    @Override
    public void frameSeen(Traffic frame) {
        if (outputs.trace()) {
            outputs.err().print("trace", TIME.format(frame.time()) + " " + prefix + frame);
        }
    }

    private void print(String name, String state) {
        outputs.out().print(prefix + name, prefix + name + " " + state.replaceAll("\\R", " "));
    }
}
