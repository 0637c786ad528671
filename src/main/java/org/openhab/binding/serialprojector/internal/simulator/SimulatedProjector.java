package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.simulator.wire.History;
import org.openhab.binding.serialprojector.internal.simulator.wire.ReceiveBuffer;
import org.openhab.binding.serialprojector.internal.simulator.wire.Referee;
import org.openhab.binding.serialprojector.internal.simulator.wire.SendBuffer;

/**
 * What all simulated projectors share: the wire, the mains plug, named values and a record of what happened. Every
 * public method first brings the state up to the clock's now.
 */
@NonNullByDefault
public abstract class SimulatedProjector implements SimulatedDevice {
    enum Addressing {
        NONE,
        THIS_UNIT,
        ALL_UNITS,
        ANOTHER_UNIT
    }

    /** A frame, split into whom it is for and what it says. */
    record Request(Addressing addressing, String command) {}

    /** The time of the call in progress. */
    Instant now;

    final History executed = new History();
    final History ignored = new History();
    final History refused = new History();
    final Referee referee;
    final Set<String> lacking = new HashSet<>();
    int input = 1;
    int countdownsCut;

    private final InstantSource clock;
    private final Duration initialisation;
    private final ReceiveBuffer incoming;
    private final SendBuffer outgoing = new SendBuffer();
    private final History received = new History();
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> pinned = new HashMap<>();
    private Runnable outputListener = () -> {};
    private Duration replyDelay = Duration.ofMillis(20);
    private Duration silenceAfterPowerOn = Duration.ZERO;
    private Duration silenceAfterInputSwitch = Duration.ZERO;
    private Duration leastSwitchTime = Duration.ZERO;
    private boolean silentInStandby;
    private boolean reportsOldInput;
    private int oldInput = 1;
    private Instant switchingUntil = Instant.MIN;
    private boolean pluggedIn = true;
    private Instant readyAt = Instant.MIN;
    private Instant silentUntil = Instant.MIN;
    private int lampStrikes;

    SimulatedProjector(InstantSource clock, Duration initialisation, ReceiveBuffer incoming) {
        this.clock = clock;
        this.initialisation = initialisation;
        this.incoming = incoming;
        now = clock.instant();
        referee = new Referee(now);
    }

    // The wire

    @Override
    public synchronized void receive(byte[] bytes) {
        tick();
        if (running()) {
            incoming.add(bytes, now, this::handle);
        }
    }

    /** For a chain, which cuts the frames once for all its units. */
    synchronized void receiveFrame(String frame) {
        tick();
        if (running()) {
            handle(frame);
        }
    }

    @Override
    public synchronized byte[] transmit() {
        return outgoing.take(clock.instant());
    }

    @Override
    public synchronized Optional<Instant> nextTransmission() {
        return outgoing.next();
    }

    @Override
    public synchronized void onUnaskedOutput(Runnable listener) {
        outputListener = listener;
    }

    private void handle(String frame) {
        Request request = parse(frame);
        String previous = referee.lastCommand();
        if (request.addressing() == Addressing.ANOTHER_UNIT) {
            referee.judgeFrameForAnotherUnit(frame, now, addressedTimeout(previous));
            return;
        }
        String command = request.command();
        received.add(frame);
        referee.judge(frame, now, gap(previous, command), timeout(previous));
        if (silentInStandby && currentPower() == Power.STANDBY) {
            if (isPowerOn(command)) {
                answer(request);
            }
        } else if (!now.isBefore(silentUntil) && !deaf()) {
            reply(request, answer(request));
        }
    }

    private void reply(Request request, @Nullable String reply) {
        Instant done = now.plus(workTime(request));
        if (request.addressing() == Addressing.ALL_UNITS) {
            referee.exchange(request.command(), now, done, true);
        } else if (reply != null) {
            // Replies never overtake each other.
            Instant due = latest(latest(now.plus(replyDelay), done), referee.lastReply());
            outgoing.add(due, reply);
            referee.exchange(request.command(), now, due, false);
        }
    }

    // Inspection

    public synchronized Power power() {
        tick();
        return currentPower();
    }

    /** The selected input, counted from 1. */
    public synchronized int input() {
        return input;
    }

    /**
     * A value as it is on the wire, by the manual's code.
     *
     * @throws IllegalArgumentException if this model has no such value
     */
    public synchronized String value(String name) {
        tick();
        return get(name);
    }

    /** The value that the picture uses. It lags behind {@link #value} only for the LC-XT4's PC adjustments. */
    public synchronized String shown(String name) {
        return value(name);
    }

    /** The frames meant for this unit, whole but for the CR. */
    public synchronized List<String> received() {
        return received.list();
    }

    /** The commands that were carried out, without their address. Reads are not listed. */
    public synchronized List<String> executed() {
        return executed.list();
    }

    /** The commands that were acknowledged but not carried out. */
    public synchronized List<String> ignored() {
        return ignored.list();
    }

    /** The commands that were understood and answered with an error. */
    public synchronized List<String> refused() {
        return refused.list();
    }

    /** Each frame that came too soon. Times count from when the simulator was made. */
    public synchronized List<String> violations() {
        return referee.violations();
    }

    public synchronized int lampStrikes() {
        return lampStrikes;
    }

    public synchronized int countdownsCut() {
        return countdownsCut;
    }

    // Set-up and events

    /** Makes this a projector that has been on for a long time. It counts as no lamp strike. */
    public synchronized void startOn() {
        tick();
        pluggedIn = true;
        readyAt = Instant.MIN;
        silentUntil = Instant.MIN;
        jumpTo(true);
    }

    /** @return whether the projector took the key press */
    public synchronized boolean remotePower(boolean on) {
        tick();
        return running() && switchPower(on);
    }

    /** @return whether the projector took the key press */
    public synchronized boolean remoteInput(int number) {
        tick();
        return running() && switchInput(number);
    }

    /**
     * Changes a value behind the host's back, in any state. The text is not checked, so a projector can be made to
     * talk nonsense. A value that follows from the state, such as CR0, stays as given until {@link #release}.
     */
    public synchronized void remoteSet(String name, String value) {
        tick();
        get(name);
        set(name, value);
    }

    /** Lets a value follow from the state again after {@link #remoteSet}. */
    public synchronized void release(String name) {
        pinned.remove(name);
    }

    /** One figure for each lamp. The hours do not advance by themselves. */
    public abstract void lampHours(int... hours);

    /** Whether the selected input has a signal. */
    public abstract void signal(boolean present);

    public synchronized void replyDelay(Duration delay) {
        replyDelay = delay;
    }

    /** Eco standby: nothing is answered, but power ON is obeyed. */
    public synchronized void silentInStandby(boolean silent) {
        silentInStandby = silent;
    }

    /** From the next power ON, nothing is answered or carried out for this long. */
    public synchronized void silentAfterPowerOn(Duration time) {
        silenceAfterPowerOn = time;
    }

    /** After an input switch, nothing is answered or carried out for this long. Its own command is answered. */
    public synchronized void silentAfterInputSwitch(Duration time) {
        silenceAfterInputSwitch = time;
    }

    /** For a unit that takes longer than its manual says. */
    public synchronized void switchesInputFor(Duration time) {
        leastSwitchTime = time;
    }

    /** The input read gives the old input until the switch's lock-out is over. {@link #input} gives the new one. */
    public synchronized void reportsOldInputWhileSwitching(boolean old) {
        reportsOldInput = old;
    }

    /**
     * Makes this a relative that treats these codes as it does any unknown one. A code is a command or read without
     * its data, such as C8E, CF VOLUME, vLE or LM.
     */
    public synchronized void lacks(String... codes) {
        for (String code : codes) {
            if (!canLack(code)) {
                throw new IllegalArgumentException(code + " is not a code that this projector can lack");
            }
            lacking.add(code);
        }
    }

    public synchronized void unplug() {
        tick();
        pluggedIn = false;
        silentUntil = Instant.MIN;
        incoming.clear();
        outgoing.dropAfter(now);
        referee.forgetExchange();
        jumpTo(false);
    }

    /** The projector stays silent while it initialises, then is in standby unless it is set to start by itself. */
    public synchronized void plugIn() {
        tick();
        if (!pluggedIn) {
            pluggedIn = true;
            readyAt = now.plus(initialisation);
            boot(readyAt);
        }
    }

    // What a model supplies

    abstract Request parse(String frame);

    /** Carries a request out, or not, and gives the reply without its CR, or null for silence. */
    abstract @Nullable String answer(Request request);

    abstract boolean canLack(String code);

    abstract boolean isPowerOn(String command);

    abstract Duration gap(String previous, String next);

    /** How long the host must wait for a reply before it may send again. */
    abstract Duration timeout(String command);

    /** How long the host must wait for a reply before it may turn to another unit. Most reply within 60 ms. */
    Duration addressedTimeout(String command) {
        return Duration.ofSeconds(1);
    }

    /** The least time until the unit has done with a request. */
    Duration workTime(Request request) {
        return Duration.ZERO;
    }

    /** Whether a frame that comes now is lost unheard. */
    boolean deaf() {
        return false;
    }

    /** Applies whatever has happened by itself up to {@link #now}. */
    abstract void settle();

    abstract Power currentPower();

    abstract boolean switchPower(boolean on);

    abstract boolean switchInput(int number);

    /** Jumps to ON or standby, with every power lock long over. */
    abstract void rest(boolean on);

    abstract void boot(Instant ready);

    /** A value that is not stored but follows from the state, or null if there is none of this name. */
    abstract @Nullable String derive(String name);

    // What a model may use

    final void tick() {
        now = clock.instant();
        settle();
    }

    /** Jumps to ON or standby, with every lock long over. */
    final void jumpTo(boolean on) {
        switchingUntil = Instant.MIN;
        rest(on);
    }

    final void beginSwitch(int number, Duration lockOut) {
        oldInput = input;
        input = number;
        switchingUntil = latest(now.plus(lockOut), now.plus(leastSwitchTime));
        silentUntil = latest(silentUntil, now.plus(silenceAfterInputSwitch));
    }

    final boolean switching() {
        return now.isBefore(switchingUntil);
    }

    final int reportedInput() {
        return reportsOldInput && switching() ? oldInput : input;
    }

    final void lampStruck(Instant time) {
        lampStrikes++;
        silentUntil = time.plus(silenceAfterPowerOn);
    }

    final void sendUnasked(String frame) {
        if (running()) {
            outgoing.add(now, frame);
            outputListener.run();
        }
    }

    final void define(String name, String initial) {
        values.put(name, initial);
    }

    String get(String name) {
        String value = values.containsKey(name) ? values.get(name) : pinned.get(name);
        if (value == null) {
            value = derive(name);
        }
        if (value == null) {
            throw new IllegalArgumentException("This projector has no value named " + name);
        }
        return value;
    }

    void set(String name, String value) {
        (values.containsKey(name) ? values : pinned).put(name, value);
    }

    final boolean is(String name, String value) {
        return value.equals(get(name));
    }

    /** Nonsense left by {@link #remoteSet} counts as 0. */
    final int number(String name) {
        try {
            return Integer.parseInt(get(name).trim());
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    static String format(String pattern, Object value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    static void requireRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be from " + min + " to " + max + ", not " + value);
        }
    }

    private boolean running() {
        return pluggedIn && !now.isBefore(readyAt);
    }

    private static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
