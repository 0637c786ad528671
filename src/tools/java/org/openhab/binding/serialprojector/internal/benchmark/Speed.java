package org.openhab.binding.serialprojector.internal.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.osgi.Waiting;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedMitsubishi;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;

/** The scenarios that compare the binding with the baseline. Each gives the rows of one model. */
@NonNullByDefault
final class Speed {
    private interface Scenario<T> {
        T run(Contender.Kind kind) throws Exception;
    }

    private record Pair<T>(T ours, T baseline) {}

    private record Scene(int landed, Optional<Duration> time) {}

    private record Walk(List<Duration> latencies, Duration longestWithoutStatus) {}

    private record Hold(int sent, Samples pauses, int polls) {}

    private static final int LATENCY_RIGS = 3;
    private static final int COMMANDS_PER_RIG = 35;
    private static final Duration MEDIAN_TARGET = Duration.ofMillis(5);
    private static final Duration WORST_ALLOWANCE = Duration.ofMillis(20);
    private static final Duration ALLOWANCE = Duration.ofMillis(1500);
    private static final Duration REFRESH_INTERVAL = Duration.ofSeconds(5);
    /** After this long without a further repeat, the lens stops. */
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(120);

    private static final int PRESSES = 100;
    private static final int KEYS_PER_RIG = 60;
    private static final double AT_ONCE_TARGET = 0.9;
    private static final Duration LONGEST_WITHOUT_STATUS = Duration.ofMillis(12_500);

    private static final Duration POLL_WINDOW = Duration.ofMinutes(2);
    private static final double POLL_SHARE_TARGET = 0.25;
    private static final Duration LIMIT = Duration.ofMinutes(1);
    /** By then all rigs have started. */
    private static final Duration SETTLING = Duration.ofSeconds(6);

    private final Lab lab;
    private final Manual manual;

    Speed(Lab lab, Manual manual) {
        this.lab = lab;
        this.manual = manual;
    }

    List<Row> latency() throws Exception {
        Pair<Samples> times =
                both(kind -> new Samples(Lab.sideBySide(LATENCY_RIGS, seed -> latencies(kind, seed)).stream()
                        .flatMap(List::stream)
                        .toList()));
        Duration limit =
                Manual.EXCHANGE.plus(manual.gapAfter(manual.statusRead())).plus(WORST_ALLOWANCE);
        return List.of(
                timeRow(
                        "Delay before a command is sent, median",
                        MEDIAN_TARGET,
                        times.ours().median(),
                        times.baseline().median()),
                timeRow(
                        "Delay before a command is sent, longest of "
                                + times.ours().count(),
                        limit,
                        times.ours().worst(),
                        times.baseline().worst()));
    }

    /** The commands come at times that are fixed beforehand, so a slow contender cannot choose its moments. */
    private List<Duration> latencies(Contender.Kind kind, int seed) throws Exception {
        Random random = new Random(seed);
        List<Long> given = new ArrayList<>();
        try (Rig rig = new Rig(lab, manual, kind, SimulatedProjector::startOn)) {

            for (int i = 0; i < COMMANDS_PER_RIG; i++) {
                Waiting.sleep(Duration.ofMillis(2000 + random.nextInt(4000)));
                given.add(rig.command(manual.toggle().get(i % 2)));
            }
            return untilFirstByte(rig, kind, given, manual.toggle());
        }
    }

    private List<Duration> untilFirstByte(Rig rig, Contender.Kind kind, List<Long> given, List<Manual.Order> orders)
            throws InterruptedException {
        Supplier<List<Rig.Exchange>> sent = () -> rig.exchanges().stream()
                .filter(exchange ->
                        orders.stream().anyMatch(order -> order.frame().equals(exchange.request())))
                .toList();
        rig.await(LIMIT.multipliedBy(2), () -> sent.get().size() >= given.size());
        List<Rig.Exchange> frames = sent.get();
        if (frames.size() != given.size()) {
            throw new IllegalStateException(Row.format(
                    "%s on the %s: %d commands became %d frames", kind, manual.name(), given.size(), frames.size()));
        }
        return IntStream.range(0, given.size())
                .mapToObj(i -> Duration.ofNanos(frames.get(i).arrived() - given.get(i)))
                .toList();
    }

    List<Row> menu() throws Exception {
        // During the first sweep, and at two times after it.
        List<Integer> seconds = List.of(8, 55, 70);
        Pair<List<Walk>> walks = both(kind ->
                Lab.sideBySide(seconds.size(), index -> walk(kind, index, Duration.ofSeconds(seconds.get(index)))));
        Function<List<Walk>, Double> atOnce = all -> all.stream()
                .flatMap(walk -> walk.latencies().stream())
                .mapToInt(time -> time.compareTo(MEDIAN_TARGET) <= 0 ? 1 : 0)
                .average()
                .orElseThrow();
        Function<List<Walk>, Duration> longest = all ->
                Collections.max(all.stream().map(Walk::longestWithoutStatus).toList());
        return List.of(
                new Row(
                        "Share of key presses that are sent within 5 ms",
                        manual.name(),
                        "90% or more",
                        Row.format("%.1f%%", 100 * atOnce.apply(walks.ours())),
                        Row.format("%.1f%%", 100 * atOnce.apply(walks.baseline())),
                        atOnce.apply(walks.ours()) >= AT_ONCE_TARGET),
                timeRow(
                        "Longest time without a poll of the power status, while keys are pressed",
                        LONGEST_WITHOUT_STATUS,
                        longest.apply(walks.ours()),
                        longest.apply(walks.baseline())));
    }

    private Walk walk(Contender.Kind kind, int seed, Duration after) throws Exception {
        Random random = new Random(seed);
        List<Long> given = new ArrayList<>();
        try (Rig rig = new Rig(lab, manual, kind, SimulatedProjector::startOn)) {
            Waiting.sleep(after);
            for (int i = 0; i < KEYS_PER_RIG; i++) {
                Waiting.sleep(Duration.ofMillis(700 + random.nextInt(600)));
                given.add(rig.command(manual.key()));
            }
            List<Duration> latencies = untilFirstByte(rig, kind, given, List.of(manual.key()));
            List<Long> statuses = rig.exchanges().stream()
                    .filter(exchange -> exchange.request().equals(manual.statusRead()))
                    .map(Rig.Exchange::arrived)
                    .toList();
            long longest = IntStream.range(1, statuses.size())
                    .mapToLong(i -> statuses.get(i) - statuses.get(i - 1))
                    .max()
                    .orElseThrow();
            return new Walk(latencies, Duration.ofNanos(longest));
        }
    }

    List<Row> scene() throws Exception {
        return Lab.sideBySide(2, index -> scene(index == 0));
    }

    private Row scene(boolean startScreen) throws Exception {
        // Just after a status read, when the gap has to be waited for, and at other places between two reads.
        List<Duration> offsets = List.of(Duration.ZERO, Duration.ofMillis(1700), Duration.ofMillis(3900));
        Pair<Scene> scenes = both(kind -> Collections.max(
                Lab.sideBySide(offsets.size(), index -> playScene(kind, startScreen, offsets.get(index))),
                Comparator.comparing((Scene scene) -> -scene.landed())
                        .thenComparing(scene -> scene.time().orElse(LIMIT))));
        Duration least = manual.leastForScene(startScreen);
        Duration limit = least.plus(ALLOWANCE);
        Function<Scene, String> words = scene -> Row.format(
                "%d of %d commands worked%s",
                scene.landed(),
                manual.scene().size(),
                scene.time().map(time -> ", " + Row.time(time)).orElse(""));
        return new Row(
                "Time until a scene sent in standby has taken effect",
                manual.name() + ", " + (startScreen ? "" : "no ") + manual.startScreen(),
                "at most 1.5 s above the minimum of " + Row.time(least),
                words.apply(scenes.ours()),
                words.apply(scenes.baseline()),
                scenes.ours().time().orElse(LIMIT).compareTo(limit) <= 0);
    }

    private Scene playScene(Contender.Kind kind, boolean startScreen, Duration offset) throws Exception {
        try (Rig rig = new Rig(lab, manual, kind, projector -> showStartScreen(projector, startScreen))) {
            Supplier<Integer> landed = () -> (int) manual.scene().stream()
                    .filter(order -> order.landed().test(rig.projector))
                    .count();
            AtomicReference<Long> complete = new AtomicReference<>();
            rig.onFrame(frame -> {
                if (frame.isRequest() && landed.get() == manual.scene().size()) {
                    complete.compareAndSet(null, frame.nanos());
                }
            });
            Waiting.sleep(SETTLING);
            rig.awaitStatusRead();
            Waiting.sleep(offset);
            long start = System.nanoTime();
            manual.scene().forEach(rig::command);
            rig.await(LIMIT, () -> complete.get() != null);
            return new Scene(
                    landed.get(), Optional.ofNullable(complete.get()).map(end -> Duration.ofNanos(end - start)));
        }
    }

    private static void showStartScreen(SimulatedProjector projector, boolean show) {
        if (projector instanceof SimulatedEiki eiki) {
            eiki.countdownDisplay(show);
        } else {
            ((SimulatedMitsubishi) projector).splashScreen(show);
        }
    }

    List<Row> held() throws Exception {
        if (manual.held() == null) {
            return List.of();
        }
        Pair<Hold> holds = both(this::hold);
        Function<Hold, String> words = hold -> Row.format(
                "median %s, longest %s, %d polls%s",
                Row.time(hold.pauses().median()),
                Row.time(hold.pauses().worst()),
                hold.polls(),
                hold.sent() == PRESSES ? "" : ", " + hold.sent() + " of " + PRESSES + " sent");
        Hold ours = holds.ours();
        return List.of(new Row(
                "Pause between steps while the zoom button is held",
                manual.name(),
                "100 to 120 ms, with no poll in between",
                words.apply(ours),
                words.apply(holds.baseline()),
                ours.sent() == PRESSES
                        && ours.polls() == 0
                        && ours.pauses().worst().compareTo(LONGEST_PAUSE) <= 0));
    }

    private Hold hold(Contender.Kind kind) throws Exception {
        Manual.Order held = Objects.requireNonNull(manual.held());
        String frame = held.frame();
        try (Rig rig = new Rig(lab, manual, kind, SimulatedProjector::startOn)) {
            Waiting.sleep(SETTLING.multipliedBy(2));
            for (int i = 0; i < PRESSES; i++) {
                Waiting.sleepUntil(rig.command(held) + Manual.REPEAT_GAP.toNanos());
            }
            Supplier<List<String>> requests =
                    () -> rig.exchanges().stream().map(Rig.Exchange::request).toList();
            rig.await(LIMIT, () -> Collections.frequency(requests.get(), frame) >= PRESSES);
            List<String> all = requests.get();
            List<Rig.Exchange> presses = rig.exchanges().stream()
                    .filter(exchange -> exchange.request().equals(frame))
                    .toList();
            List<Duration> pauses = IntStream.range(1, presses.size())
                    .mapToObj(i -> Duration.ofNanos(
                            presses.get(i).arrived() - presses.get(i - 1).answered()))
                    .toList();
            int between = all.lastIndexOf(frame) - all.indexOf(frame) + 1 - presses.size();
            return new Hold(presses.size(), new Samples(pauses), between);
        }
    }

    List<Row> remote() throws Exception {
        // Switched on from standby, and switched off during the first sweep and at several times after it.
        List<Integer> seconds = List.of(6, 6, 34, 40, 45, 50, 55, 60, 65, 70, 75, 80);
        Pair<Samples> times = both(kind -> new Samples(Lab.sideBySide(
                seconds.size(), index -> useRemoteControl(kind, index == 0, Duration.ofSeconds(seconds.get(index))))));
        return List.of(timeRow(
                "Longest time to notice the handset's power key",
                REFRESH_INTERVAL.plus(ALLOWANCE),
                times.ours().worst(),
                times.baseline().worst()));
    }

    /** The key is pressed at the worst moment: just after a status read. */
    private Duration useRemoteControl(Contender.Kind kind, boolean on, Duration after) throws Exception {
        try (Rig rig = new Rig(lab, manual, kind, on ? projector -> {} : SimulatedProjector::startOn)) {
            Waiting.sleep(after);
            rig.awaitStatusRead();
            long pressed = System.nanoTime();
            if (!rig.projector.remotePower(on)) {
                throw new IllegalStateException("The simulated " + manual.name() + " ignored its remote control");
            }
            return Duration.ofNanos(rig.awaitPowerShown(on) - pressed);
        }
    }

    List<Row> polls() throws Exception {
        Pair<Double> shares = both(this::pollShare);
        return List.of(new Row(
                "Share of the time that polls occupy the port",
                manual.name(),
                "25% or less",
                Row.format("%.1f%%", 100 * shares.ours()),
                Row.format("%.1f%%", 100 * shares.baseline()),
                shares.ours() <= POLL_SHARE_TARGET));
    }

    /** A poll takes the line from its first byte to the end of the gap that the manual asks for after its reply. */
    private double pollShare(Contender.Kind kind) throws Exception {
        try (Rig rig = new Rig(lab, manual, kind, SimulatedProjector::startOn)) {
            rig.awaitFirstSweep();
            long start = System.nanoTime();
            long end = start + POLL_WINDOW.toNanos();
            Waiting.sleepUntil(end);
            long busy = 0;
            for (Rig.Exchange exchange : rig.exchanges()) {
                long free = exchange.answered()
                        + manual.gapAfter(exchange.request()).toNanos();
                busy += exchange.arrived() < start ? 0 : Math.max(0, Math.min(free, end) - exchange.arrived());
            }
            return (double) busy / POLL_WINDOW.toNanos();
        }
    }

    private Row timeRow(String measure, Duration limit, Duration ours, Duration baseline) {
        return new Row(
                measure,
                manual.name(),
                Row.time(limit) + " or less",
                Row.time(ours),
                Row.time(baseline),
                ours.compareTo(limit) <= 0);
    }

    private static <T> Pair<T> both(Scenario<T> scenario) throws InterruptedException, ExecutionException {
        List<T> results = Lab.sideBySide(2, index -> scenario.run(Contender.Kind.values()[index]));
        return new Pair<>(results.get(0), results.get(1));
    }
}
