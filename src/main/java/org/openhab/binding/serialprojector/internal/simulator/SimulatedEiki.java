package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A projector that speaks the basic set of Sanyo's protocol. Its power state is its answer to CR0. */
@NonNullByDefault
public class SimulatedEiki extends SimulatedProjector {
    static final String ACK = "\u0006";
    static final String NOT_UNDERSTOOD = "?";

    private static final Pattern ADDRESSED = Pattern.compile("A(\\d{3}|FFF).*", Pattern.DOTALL);
    private static final Duration LAMP_START = Duration.ofSeconds(7);
    private static final Duration COUNTDOWN = Duration.ofSeconds(20);
    private static final Duration COOLING = Duration.ofSeconds(90);
    private static final Duration INPUT_SWITCH = Duration.ofSeconds(5);
    private static final Duration POWER_OFF_QUESTION = Duration.ofSeconds(4);
    private static final Duration NO_SIGNAL_LIMIT = Duration.ofMinutes(5);

    enum Status {
        ON("00", Power.ON),
        COUNTDOWN("40", Power.WARMING_UP),
        STANDBY("80", Power.STANDBY),
        COOLING("20", Power.COOLING_DOWN),
        POWER_SAVE("04", Power.POWER_SAVE),
        POWER_SAVE_COOLING("24", Power.COOLING_DOWN),
        LAMP_FAILED("81", Power.FAULT),
        LAMP_FAILED_COOLING("21", Power.COOLING_DOWN),
        OVERHEATED("88", Power.FAULT),
        OVERHEATED_COOLING("28", Power.COOLING_DOWN),
        SHUTTER("8C", Power.STANDBY),
        SHUTTER_COOLING("2C", Power.COOLING_DOWN),
        POWER_FAILED("10", Power.FAULT);

        private final String code;
        private final Power power;

        Status(String code, Power power) {
            this.code = code;
            this.power = power;
        }
    }

    Status status = Status.STANDBY;

    private final EikiModel model;
    private final Set<Integer> emptySlots = new HashSet<>();
    private Status nextStatus = Status.STANDBY;
    private Instant nextStatusAt = Instant.MAX;
    private Instant startingUntil = Instant.MIN;
    private Instant switchingUntil = Instant.MIN;
    private Instant questionUntil = Instant.MIN;
    private Instant idleSince;
    private boolean lensMovedInCountdown;
    private int address = 1;
    private int askAgain;

    SimulatedEiki(EikiModel model, InstantSource clock, Duration initialisation) {
        super(clock, initialisation, new ReceiveBuffer(true));
        this.model = model;
        idleSince = now;
        model.values.forEach(this::define);
        define("CR3", String.join(" ", Collections.nCopies(model.lamps, lampField(410))));
        define("CR6", String.join(" ", List.of(" 31.5", " 35.2", " 33.4").subList(0, model.sensors)));
    }

    // Set-up and events

    public synchronized int address() {
        return address;
    }

    public synchronized void address(int number) {
        if (!addressable()) {
            throw new IllegalArgumentException("This model has no address");
        }
        requireRange("An address", number, 1, 999);
        address = number;
    }

    /** Without the display there is no countdown: CR0 says 00 at once, though commands are still lost for 7 s. */
    public void countdownDisplay(boolean on) {
        remoteSet("DISP", on ? "ON" : "OFF");
    }

    /** CR0 says 21, then 81 until the next power ON. */
    public synchronized void failLamp() {
        tick();
        coolDown(now, Status.LAMP_FAILED_COOLING, Status.LAMP_FAILED);
    }

    /** CR0 says 28, then 88 until the next power ON. */
    public synchronized void overheat() {
        tick();
        coolDown(now, Status.OVERHEATED_COOLING, Status.OVERHEATED);
    }

    /** CR0 says 10, and nothing is carried out until the projector has been unplugged. */
    public synchronized void failPower() {
        tick();
        rest(false);
        status = Status.POWER_FAILED;
    }

    /** CR0 says 24, then 04. */
    public synchronized void enterPowerSave() {
        tick();
        coolDown(now, Status.POWER_SAVE_COOLING, Status.POWER_SAVE);
    }

    /** Shutter management turns the projector off: CR0 says 2C, then 8C. */
    public synchronized void shutterTimeout() {
        tick();
        coolDown(now, Status.SHUTTER_COOLING, Status.SHUTTER);
    }

    /** Takes the board out of an input, which then cannot be selected. */
    public synchronized void emptySlot(int number) {
        requireRange("An input", number, 1, model.inputs);
        emptySlots.add(number);
    }

    /** The next reads of CR0 are answered with 02. */
    public synchronized void askAgain(int times) {
        askAgain = times;
    }

    @Override
    public void lampHours(int... hours) {
        remoteSet("CR3", Arrays.stream(hours).mapToObj(this::lampField).collect(Collectors.joining(" ")));
    }

    /** One figure in degrees Celsius for each sensor; NaN is a failed sensor. */
    public void temperatures(double... celsius) {
        remoteSet(
                "CR6",
                Arrays.stream(celsius)
                        .mapToObj(degrees -> Double.isNaN(degrees) ? "E00.0" : format("% 05.1f", degrees))
                        .collect(Collectors.joining(" ")));
    }

    @Override
    public void signal(boolean present) {
        remoteSet("SIGNAL", present ? "ON" : "OFF");
    }

    // The wire

    boolean addressable() {
        return model.addressable();
    }

    /** The unit that a frame names, or 0 if it names none or all. */
    static int addressOf(String frame) {
        return ADDRESSED.matcher(frame).matches() && frame.charAt(1) != 'F' ? Integer.parseInt(frame, 1, 4, 10) : 0;
    }

    @Override
    Request parse(String frame) {
        if (!addressable() || !frame.startsWith("A")) {
            return new Request(Addressing.NONE, frame);
        }
        if (frame.startsWith("AFFF")) {
            return new Request(Addressing.ALL_UNITS, frame.substring(4));
        }
        return addressOf(frame) == address
                ? new Request(Addressing.THIS_UNIT, frame.substring(4))
                : new Request(Addressing.ANOTHER_UNIT, frame);
    }

    @Override
    @Nullable
    String answer(Request request) {
        String command = request.command();
        if ("CR0".equals(command) && askAgain > 0) {
            askAgain--;
            return "02";
        }
        if (model.reads.contains(command)) {
            return get(command);
        }
        EikiModel.Effect effect = model.commands.get(command);
        boolean done;
        if (isPowerOn(command)) {
            done = switchPower(true) || cutCountdown();
        } else if ("C01".equals(command)) {
            done = switchPower(false);
        } else if (effect != null) {
            done = takes(command) && effect.apply(this);
            lensMovedInCountdown |= done && EikiModel.LENS.contains(command);
        } else {
            return NOT_UNDERSTOOD;
        }
        (done ? executed : ignored).add(command);
        return ACK;
    }

    @Override
    boolean isPowerOn(String command) {
        return "C00".equals(command);
    }

    @Override
    Duration gap(String previous, String next) {
        boolean repeat = next.equals(previous) && (EikiModel.LENS.contains(next) || EikiModel.VOLUME.contains(next));
        return Duration.ofMillis(repeat ? 100 : 500);
    }

    @Override
    Duration timeout(String command) {
        return Duration.ofSeconds(5);
    }

    // Power

    /** Whether the lamp is starting or the input switching, when commands are acknowledged and lost. */
    final boolean locked() {
        return now.isBefore(startingUntil) || now.isBefore(switchingUntil);
    }

    boolean takes(String command) {
        if (status == Status.COUNTDOWN && model == EikiModel.LC_X85 && !locked()) {
            // Section 6.4 of its manual.
            return "C01".equals(command)
                    || "C02".equals(command)
                    || EikiModel.LENS.contains(command)
                    || (lensMovedInCountdown && EikiModel.POINTER.contains(command));
        }
        return status == Status.ON && !locked();
    }

    @Override
    void settle() {
        if (!now.isBefore(nextStatusAt)) {
            idleSince = nextStatusAt;
            enter(nextStatus);
        }
        if (status != Status.ON || is("P-MANE", "OFF") || !is("SIGNAL", "OFF")) {
            idleSince = now;
        } else if (!now.isBefore(idleSince.plus(NO_SIGNAL_LIMIT))) {
            boolean shutDown = is("P-MANE", "SHUTDOWN");
            coolDown(
                    idleSince.plus(NO_SIGNAL_LIMIT),
                    shutDown ? Status.COOLING : Status.POWER_SAVE_COOLING,
                    shutDown ? Status.STANDBY : Status.POWER_SAVE);
            settle();
        }
    }

    @Override
    Power currentPower() {
        return status == Status.ON && now.isBefore(startingUntil) ? Power.WARMING_UP : status.power;
    }

    @Override
    boolean switchPower(boolean on) {
        if (on) {
            if (lit() || status.power == Power.COOLING_DOWN || status == Status.POWER_FAILED) {
                return false;
            }
            strike(now);
        } else if (status == Status.POWER_SAVE) {
            enter(Status.STANDBY);
        } else if (takes("C01")) {
            coolDown(now, Status.COOLING, Status.STANDBY);
        } else {
            return false;
        }
        return true;
    }

    /** The LC-X85's C02 is the power key: it asks, and turns off only when pressed again. */
    boolean askBeforePowerOff() {
        if (status == Status.COUNTDOWN) {
            return cutCountdown();
        }
        if (now.isBefore(questionUntil)) {
            return switchPower(false);
        }
        questionUntil = now.plus(POWER_OFF_QUESTION);
        return true;
    }

    @Override
    void rest(boolean on) {
        if (!on) {
            clearScreen();
        }
        enter(on ? Status.ON : Status.STANDBY);
        startingUntil = Instant.MIN;
        switchingUntil = Instant.MIN;
    }

    @Override
    void boot(Instant ready) {
        if (is("ON-STA", "ON")) {
            strike(ready);
        }
    }

    final void schedule(Status next, Instant time) {
        nextStatus = next;
        nextStatusAt = time;
    }

    private void enter(Status next) {
        status = next;
        nextStatusAt = Instant.MAX;
    }

    private void strike(Instant time) {
        lampStruck(time);
        startingUntil = time.plus(LAMP_START);
        lensMovedInCountdown = false;
        enter(Status.ON);
        if (is("DISP", "ON")) {
            status = Status.COUNTDOWN;
            schedule(Status.ON, time.plus(COUNTDOWN));
        }
    }

    private boolean cutCountdown() {
        if (status != Status.COUNTDOWN || locked()) {
            return false;
        }
        countdownsCut++;
        enter(Status.ON);
        return true;
    }

    private void coolDown(Instant time, Status during, Status after) {
        clearScreen();
        status = during;
        schedule(after, time.plus(COOLING));
    }

    private void clearScreen() {
        for (String name : List.of("VMUTE", "FREEZE", "MENU", "P-TIMER")) {
            set(name, "OFF");
        }
    }

    private boolean lit() {
        return status == Status.ON || status == Status.COUNTDOWN;
    }

    // Inputs and values

    @Override
    boolean switchInput(int number) {
        requireRange("An input", number, 1, model.inputs);
        return status == Status.ON && !locked() && select(number);
    }

    final boolean select(int number) {
        if (isEmpty(number)) {
            return false;
        }
        input = number;
        switchingUntil = now.plus(INPUT_SWITCH);
        return true;
    }

    final boolean isEmpty(int slot) {
        return emptySlots.contains(slot);
    }

    /** @return false if the value was already at that limit */
    final boolean step(String name, int change, int min, int max, String pattern) {
        int old = number(name);
        if (change > 0 ? old >= max : old <= min) {
            return false;
        }
        set(name, format(pattern, change > 0 ? Math.min(max, old + change) : Math.max(min, old + change)));
        return true;
    }

    /** One bit for each lamp that burns, with lamp 1 lowest. */
    final int litLamps() {
        int mode = Math.floorMod(number("LAMPS"), model.litLamps.length());
        return lit() ? Character.digit(model.litLamps.charAt(mode), 16) : 0;
    }

    final String lampField(int hours) {
        return format("%0" + model.lampDigits + "d", model.lampDigits == 4 ? Math.min(hours, 9999) : hours);
    }

    @Override
    @Nullable
    String derive(String name) {
        if (!model.reads.contains(name)) {
            return null;
        }
        return switch (name) {
            case "CR0" -> status.code;
            case "CR1" -> Integer.toString(input - 1 + model.firstInput());
            case "CR4" -> (is("CEIL", "ON") == is("REAR", "ON") ? "1" : "0") + (is("CEIL", "ON") ? "0" : "1");
            default -> lampMode();
        };
    }

    private String lampMode() {
        if (model.lamps == 1) {
            return lit() ? "00" : "01";
        }
        return get("LAMPS") + format("%X", litLamps());
    }

    @Override
    void set(String name, String value) {
        if ("CR4".equals(name) && value.matches("[01]{2}")) {
            release(name);
            set("CEIL", value.endsWith("0") ? "ON" : "OFF");
            set("REAR", value.charAt(0) == value.charAt(1) ? "OFF" : "ON");
        } else {
            super.set(name, value);
        }
    }
}
