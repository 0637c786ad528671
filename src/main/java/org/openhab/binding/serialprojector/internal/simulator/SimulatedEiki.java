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
import org.openhab.binding.serialprojector.internal.simulator.EikiPower.Status;
import org.openhab.binding.serialprojector.internal.simulator.wire.ReceiveBuffer;

/** A projector that speaks the basic set of Sanyo's protocol. Its power state is its answer to CR0. */
@NonNullByDefault
public class SimulatedEiki extends SimulatedProjector {
    static final String ACK = "\u0006";
    static final String SUCCESS = "000";
    static final String NOT_UNDERSTOOD = "?";

    private static final Pattern ADDRESSED = Pattern.compile("A(\\d{3}|FFF).*", Pattern.DOTALL);
    private static final Duration INPUT_SWITCH = Duration.ofSeconds(5);

    final EikiPower power;

    private final EikiModel model;
    private final Set<Integer> emptySlots = new HashSet<>();
    private Duration commandAckDelay = Duration.ZERO;
    private boolean volumeEndsMute;
    private int address = 1;
    private int askAgain;

    SimulatedEiki(EikiModel model, InstantSource clock, Duration initialisation) {
        super(clock, initialisation, new ReceiveBuffer(true));
        this.model = model;
        power = new EikiPower(this, model.cooling);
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
        power.coolDown(now, Status.LAMP_FAILED_COOLING, Status.LAMP_FAILED);
    }

    /** CR0 says 28, then 88 until the next power ON. */
    public synchronized void overheat() {
        tick();
        power.coolDown(now, Status.OVERHEATED_COOLING, Status.OVERHEATED);
    }

    /** CR0 says 10, and nothing is carried out until the projector has been unplugged. */
    public synchronized void failPower() {
        tick();
        jumpTo(false);
        power.enter(Status.POWER_FAILED);
    }

    /** CR0 says 24, then 04. */
    public synchronized void enterPowerSave() {
        tick();
        power.coolDown(now, Status.POWER_SAVE_COOLING, Status.POWER_SAVE);
    }

    /** Shutter management turns the projector off: CR0 says 2C, then 8C. */
    public synchronized void shutterTimeout() {
        tick();
        power.coolDown(now, Status.SHUTTER_COOLING, Status.SHUTTER);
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

    /** Commands are acknowledged only after this long. Reads are answered as promptly as ever. */
    public synchronized void commandAckDelay(Duration delay) {
        commandAckDelay = delay;
    }

    /** As in Sanyo's PLC manuals, a volume step ends the sound mute. The LC-X85's manual is silent on this. */
    public synchronized void volumeEndsMute(boolean ends) {
        volumeEndsMute = ends;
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
        if (lacking.contains(command)) {
            return NOT_UNDERSTOOD;
        }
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
            done = switchPower(true) || power.cutCountdown();
        } else if ("C01".equals(command)) {
            done = switchPower(false);
        } else if (effect != null) {
            done = takes(command) && effect.apply(this);
            power.lensMoved |= done && EikiModel.LENS.contains(command);
            if (volumeEndsMute && EikiModel.VOLUME.contains(command) && takes(command)) {
                set("MUTE", "OFF");
            }
        } else {
            return NOT_UNDERSTOOD;
        }
        (done ? executed : ignored).add(command);
        return ACK;
    }

    @Override
    boolean canLack(String code) {
        return model.reads.contains(code) || model.commands.containsKey(code);
    }

    @Override
    boolean isPowerOn(String command) {
        return "C00".equals(command);
    }

    @Override
    Duration gap(String previous, String next) {
        if (isExpand(previous) && model.hasExpandSet()) {
            return Duration.ZERO;
        }
        boolean repeat = next.equals(previous)
                && model.commands.containsKey(next)
                && (EikiModel.LENS.contains(next) || EikiModel.VOLUME.contains(next));
        return Duration.ofMillis(repeat ? 100 : 500);
    }

    @Override
    Duration timeout(String command) {
        return Duration.ofSeconds(5);
    }

    @Override
    Duration workTime(Request request) {
        return isRead(request.command()) || request.addressing() == Addressing.ALL_UNITS
                ? Duration.ZERO
                : commandAckDelay;
    }

    static boolean isRead(String command) {
        return command.startsWith("CR");
    }

    static boolean isExpand(String command) {
        return command.startsWith("CF ") || command.startsWith("CR ");
    }

    /** Notes what became of an expand command, and gives the reply to it. */
    final String conclude(String command, ExpandSet.Result result) {
        (result == ExpandSet.Result.DONE ? executed : result == ExpandSet.Result.IGNORED ? ignored : refused)
                .add(command);
        return result.code;
    }

    // Power

    /** Whether the lamp is starting or the input switching, when commands are acknowledged and lost. */
    boolean locked() {
        return power.starting() || switching();
    }

    boolean takes(String command) {
        if (power.is(Status.COUNTDOWN) && model == EikiModel.LC_X85 && !locked()) {
            // Section 6.4 of its manual.
            return "C01".equals(command)
                    || "C02".equals(command)
                    || EikiModel.LENS.contains(command)
                    || (power.lensMoved && EikiModel.POINTER.contains(command));
        }
        return power.is(Status.ON) && !locked();
    }

    @Override
    void settle() {
        power.settle();
    }

    @Override
    Power currentPower() {
        return power.truth();
    }

    @Override
    boolean switchPower(boolean on) {
        return on ? power.switchOn() : power.switchOff();
    }

    @Override
    void rest(boolean on) {
        power.rest(on);
    }

    @Override
    void boot(Instant ready) {
        if (is("ON-STA", "ON")) {
            power.strike(ready);
        }
    }

    // Inputs and values

    @Override
    boolean switchInput(int number) {
        requireRange("An input", number, 1, model.inputs);
        return power.is(Status.ON) && !locked() && select(number);
    }

    final boolean select(int number) {
        if (isEmpty(number)) {
            return false;
        }
        beginSwitch(number, INPUT_SWITCH);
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
        return power.lit() ? Character.digit(model.litLamps.charAt(mode), 16) : 0;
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
            case "CR0" -> power.code();
            case "CR1" -> Integer.toString(reportedInput() - 1 + model.firstInput());
            case "CR4" -> (is("CEIL", "ON") == is("REAR", "ON") ? "1" : "0") + (is("CEIL", "ON") ? "0" : "1");
            default -> lampMode();
        };
    }

    private String lampMode() {
        if (model.lamps == 1) {
            return power.lit() ? "00" : "01";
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
