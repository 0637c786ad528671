package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import java.time.InstantSource;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Guards one projector's wishes and knowledge between the threads of its users and that of its line. */
@NonNullByDefault
final class AttachedProjector implements Projector {
    private static final String STOPPED = "the projector's thing was stopped or reconfigured";

    private final Setup setup;
    private final InstantSource clock;
    private final Consumer<AttachedProjector> onClose;
    private final Outbox outbox;
    private final Knowledge known;
    private final Planner planner;
    private final Commands commands;
    private final Interpreter interpreter;
    private final Map<Exchange.Urgency, Instant> servedAt = new EnumMap<>(Exchange.Urgency.class);

    private volatile @Nullable Line line;
    private Link.@Nullable State linkState;
    private @Nullable Exchange current;

    private Exchange.@Nullable Urgency bid;

    /** Until then, or until something happens, there is nothing to decide anew. */
    private Instant bidHoldsUntil = Now.LONG_AGO;

    private boolean closed;

    AttachedProjector(
            Setup setup, ProjectorListener listener, InstantSource clock, Consumer<AttachedProjector> onClose) {
        this.setup = setup;
        this.clock = clock;
        this.onClose = onClose;
        outbox = new Outbox(listener);
        known = new Knowledge(setup, outbox);
        planner = new Planner(known);
        commands = new Commands(known, planner);
        interpreter = new Interpreter(known);
    }

    // For users

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public CompletableFuture<Outcome> command(String channelId, String command) {
        return submit(now -> command(channelId, command, now)).outcome();
    }

    @Override
    public CompletableFuture<Outcome> press(String channelId, String button, int times) {
        return submit(now -> commands.press(channelId, button, times, now)).outcome();
    }

    @Override
    public CompletableFuture<Outcome> act(String actionId, List<String> arguments) {
        return submit(now -> commands.act(actionId, arguments, now)).outcome();
    }

    @Override
    public CompletableFuture<Outcome> sendRaw(String text) {
        return submit(now -> planner.raws.add(text, now)).outcome();
    }

    @Override
    public CompletableFuture<Outcome> broadcast(String channelId, String command) {
        String label = "broadcast " + Commands.label(channelId, command);
        Line present = line;
        if (!setup.isAddressed()) {
            return refuse(label, "only a projector with an address is part of a daisy chain");
        }
        if (present == null) {
            return command(channelId, command);
        }
        Optional<CompletableFuture<Outcome>> outcome =
                present.broadcasts().add(this, present.projectors(), channelId, command);
        present.wake();
        return outcome.orElseGet(() -> refuse(label, "too many broadcasts are waiting"));
    }

    @Override
    public void link(Set<Channel> channels) {
        change(() -> known.polls.link(channels));
    }

    @Override
    public void refresh(Channel channel) {
        change(() -> known.refresh(channel));
    }

    @Override
    public synchronized Report report() {
        return new Report(
                known.reach.status(),
                known.display.values(),
                planner.describe(new Now(clock.instant())),
                known.journal.counts());
    }

    @Override
    public synchronized List<Traffic> traffic() {
        return known.journal.frames();
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            planner.failAll(STOPPED);
        }
        outbox.close();
        onClose.accept(this);
    }

    // For the registry of lines

    void join(@Nullable Line joined) {
        line = joined;
        wakeLine();
    }

    @Nullable
    Line line() {
        return line;
    }

    /** The projector may not use its port. Call {@link #deliver} afterwards, with no lock held. */
    synchronized void exclude(Problem problem) {
        linkState = null;
        known.reach.disconnected(problem, clock.instant());
        planner.review(new Now(clock.instant()));
    }

    void deliver() {
        outbox.deliver();
    }

    // For the line

    /** How urgently the projector wants the line now, if at all. */
    Exchange.@Nullable Urgency bid(Now lineNow, Link.State link, Pace pace) {
        Exchange.Urgency urgency;
        synchronized (this) {
            if (closed || current != null) {
                return null;
            }
            if (link == linkState && !lineNow.reached(bidHoldsUntil)) {
                return bid;
            }
            follow(link, lineNow.instant());
            Now now = new Now(clock.instant());
            Exchange exchange = plan(now, pace);
            urgency = exchange == null ? null : exchange.urgency();
            bid = urgency;
            bidHoldsUntil = now.next();
            lineNow.reached(now.next());
        }
        outbox.deliver();
        return urgency;
    }

    /** The exchange that goes out now, in the unit's own spelling. {@link #end} must follow unless it is null. */
    synchronized @Nullable Exchange begin(Instant now, Pace pace) {
        Exchange exchange = closed ? null : plan(new Now(now), pace);
        current = exchange;
        bidHoldsUntil = Now.LONG_AGO;
        if (exchange == null) {
            return null;
        }
        servedAt.put(exchange.urgency(), now);
        return new Exchange(
                interpreter.spelled(exchange.request()),
                exchange.urgency(),
                exchange.grammar(),
                exchange.wish(),
                exchange.then());
    }

    void end(Answer raw) {
        conclude(exchange -> {
            Request request = exchange.request();
            known.heard(request, raw);
            if (exchange.urgency() == Exchange.Urgency.ROUTINE) {
                known.polls.charge(request, raw);
            }
            count(raw);
            Answer answer = interpreter.interpret(request, raw);
            if (answer != null) {
                if (request.kind() == Request.Kind.READ) {
                    known.learn(request, answer);
                }
                planner.finished(exchange, answer);
            }
        });
    }

    synchronized boolean isNews(String data) {
        Exchange exchange = current;
        return exchange != null && interpreter.isNews(exchange.request(), data);
    }

    synchronized Instant servedAt(Exchange.Urgency urgency) {
        return servedAt.getOrDefault(urgency, Now.LONG_AGO);
    }

    synchronized boolean hasWishes() {
        return planner.hasWishes();
    }

    synchronized boolean answers() {
        return known.reach.answers();
    }

    void sent(Instant time, Request request, int address) {
        synchronized (this) {
            known.journal.sent(time, request, address);
        }
        outbox.deliver();
    }

    void received(Instant time, String frame, boolean stray) {
        synchronized (this) {
            known.journal.received(time, frame, stray);
        }
        outbox.deliver();
    }

    void abandonWishes(String reason) {
        change(() -> {
            current = null;
            planner.failAll(reason);
        });
    }

    // For broadcasts

    Wish shareOfBroadcast(String channelId, String command) {
        return submit(now -> {
            Wish wish = command(channelId, command, now);
            if (wish instanceof SettingWish setting) {
                setting.insist();
            }
            return wish;
        });
    }

    /** Whether its status has yet to be asked for. */
    synchronized boolean isStranger() {
        return !closed && known.statusTriedAt().equals(Now.LONG_AGO);
    }

    synchronized Optional<Request> powerCommandOf(Wish wish) {
        return planner.powerWishes.commandOf(wish);
    }

    CompletableFuture<Outcome> refuse(String label, String reason) {
        return submit(now -> commands.refused(label, reason, now)).outcome();
    }

    /** The command that this wish would send now. {@link #withdraw} or {@link #endBroadcast} must follow it. */
    synchronized Optional<Request> beginBroadcast(Wish wish) {
        Exchange exchange = closed || !known.reach.answers() ? null : plan(new Now(clock.instant()), new Pace());
        if (exchange == null
                || exchange.wish() != wish
                || exchange.request().kind() == Request.Kind.READ
                || !exchange.request().dialect().spellings(exchange.request()).isEmpty()) {
            return Optional.empty();
        }
        current = exchange;
        return Optional.of(exchange.request());
    }

    synchronized boolean canOverhear(Request request, Wish own) {
        return planner.canOverhear(request, own, new Now(clock.instant()));
    }

    void withdraw() {
        conclude(exchange -> {});
    }

    void endBroadcast(Answer answer) {
        conclude(exchange -> planner.finished(exchange, answer));
    }

    private Wish command(String channelId, String command, Instant now) {
        Exchange exchange = current;
        return commands.command(channelId, command, now, exchange == null ? null : exchange.wish());
    }

    private @Nullable Exchange plan(Now now, Pace pace) {
        planner.review(now);
        Exchange exchange = planner.next(now);
        if (exchange == null) {
            return null;
        }
        Instant ready = Now.later(pace.readyFor(exchange.request(), setup.extraGap()), interpreter.busyUntil());
        return now.reached(ready) ? exchange : null;
    }

    private void follow(Link.State link, Instant now) {
        Problem problem = link.problem;
        if (link == linkState) {
            return;
        }
        linkState = link;
        if (link.open) {
            known.reach.connected();
        } else if (problem != null) {
            if (known.reach.isConnected()) {
                known.journal.count(Report.Count.BROKEN_LINKS);
                known.journal.note(now, problem.message());
            }
            known.reach.disconnected(problem, now);
        }
    }

    private void count(Answer answer) {
        if (answer.refusal() != null) {
            known.journal.count(Report.Count.REFUSALS);
        } else if (answer.isLost() && answer.ending() != Answer.Ending.CUT) {
            known.journal.count(Report.Count.TIMEOUTS);
            known.journal.note(answer.ended(), "no answer");
        }
    }

    private void conclude(Consumer<Exchange> step) {
        change(() -> {
            Exchange exchange = current;
            current = null;
            if (exchange != null && !closed) {
                step.accept(exchange);
                planner.review(new Now(clock.instant()));
            }
        });
    }

    private Wish submit(Function<Instant, Wish> make) {
        Wish wish;
        synchronized (this) {
            Instant now = clock.instant();
            wish = make.apply(now);
            if (closed) {
                planner.failAll(STOPPED);
            } else if (current == null && !wish.isOver()) {
                planner.review(new Now(now));
            }
            planner.powerWishes.show();
            bidHoldsUntil = Now.LONG_AGO;
        }
        wakeLine();
        outbox.deliver();
        return wish;
    }

    private void change(Runnable step) {
        synchronized (this) {
            step.run();
            bidHoldsUntil = Now.LONG_AGO;
        }
        wakeLine();
        outbox.deliver();
    }

    private void wakeLine() {
        Line present = line;
        if (present != null) {
            present.wake();
        }
    }
}
