package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The EIKI LC-XT4, which speaks the expand set on top of the basic one. */
@NonNullByDefault
public final class SimulatedXt4 extends SimulatedEiki {
    private static final String SUCCESS = "000";
    private static final int TOTAL_LINES = 806;
    private static final int LARGE_KEYSTONE_STEP = 10;
    private static final Duration SLOW_COMMAND = Duration.ofMillis(1200);
    private static final Duration LAMP_SWITCH = Duration.ofSeconds(10);

    /** These are meant for PC sources, but the manual gives their reads no error code. */
    private static final Set<String> ALWAYS_READABLE = Set.of("SETPCADJ", "ORGMODE", "PCSTORE");

    private enum Result {
        DONE(SUCCESS),
        IGNORED(SUCCESS),
        NOT_AVAILABLE("101"),
        OUT_OF_RANGE("102"),
        NO_HARDWARE("103"),
        AT_LIMIT("201"),
        BUSY("301"),
        WAITING_FOR_PIN("402");

        private final String code;

        Result(String code) {
            this.code = code;
        }
    }

    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> onScreen = new HashMap<>();
    private final Xt4Memory memory = new Xt4Memory(this);
    private final Xt4Signal signal = new Xt4Signal(this);

    private Instant lampSwitchUntil = Instant.MIN;
    private boolean waitingForPin;
    private int busy;

    SimulatedXt4(InstantSource clock) {
        super(EikiModel.LC_XT4, clock, Duration.ofSeconds(8));
        for (ExpandSet.Row row : ExpandSet.ROWS.values()) {
            if (!row.initial().isEmpty()) {
                define(row.keyword(), row.initial());
            }
        }
        showPcAdjustments();
    }

    // Set-up, events and inspection

    /**
     * Chooses the only spelling that is understood of each keyword named. At first these are AUTOLAMPCTRL, P-TIMER,
     * FLSCREEN and INFPFAIL, as in the manual's detail sections.
     */
    public synchronized void understands(String... keywords) {
        for (String keyword : keywords) {
            if (ExpandSet.SPELLINGS.stream().noneMatch(known -> known.contains(keyword))) {
                throw new IllegalArgumentException(keyword + " is not one of " + ExpandSet.SPELLINGS);
            }
            spellings.put(ExpandSet.tableSpelling(keyword), keyword);
        }
    }

    /** The next expand commands and reads are answered with 301. */
    public synchronized void busy(int times) {
        busy = times;
    }

    /** Expand commands and reads are answered with 402, and of the basic commands only power is carried out. */
    public synchronized void waitForPin(boolean waiting) {
        waitingForPin = waiting;
    }

    @Override
    public synchronized void emptySlot(int number) {
        super.emptySlot(number);
        set("SRCINP" + number, "NOCARD");
        set("NMSLOT" + number, "NOTERMIAL");
        set("IDSLOT" + number, "99");
    }

    @Override
    public synchronized void overheat() {
        super.overheat();
        set("TEMPFAIL", " 61.5F  35.2S");
    }

    /** This model is back in standby after a minute (section 8.3). */
    @Override
    public synchronized void failPower() {
        super.failPower();
        schedule(Status.STANDBY, now.plusSeconds(60));
    }

    @Override
    public synchronized String shown(String name) {
        String shown = onScreen.get(ExpandSet.tableSpelling(name));
        return shown != null ? shown : value(name);
    }

    // The wire

    @Override
    @Nullable
    String answer(Request request) {
        String command = request.command();
        String previous = referee.lastCommand();
        if (isExpand(previous) && referee.owesReply(now, timeout(previous))) {
            // Section 3: it takes nothing while it works on a command.
            return null;
        }
        String reply = isExpand(command) ? answerExpand(command) : super.answer(request);
        if (request.addressing() == Addressing.THIS_UNIT && !command.startsWith("CR")) {
            // Section 10.2.1 gives addressed commands other replies.
            return SUCCESS.equals(reply) ? ACK : NOT_UNDERSTOOD.equals(reply) ? "-" : reply;
        }
        return reply;
    }

    @Override
    Duration gap(String previous, String next) {
        return isExpand(previous) ? Duration.ZERO : super.gap(previous, next);
    }

    @Override
    Duration timeout(String command) {
        return isExpand(command) ? Duration.ofSeconds(8) : super.timeout(command);
    }

    @Override
    Duration workTime(String command) {
        return command.startsWith("CF ") && ExpandSet.SLOW.contains(command.split(" ", 3)[1])
                ? SLOW_COMMAND
                : Duration.ZERO;
    }

    @Override
    boolean takes(String command) {
        return super.takes(command) && (!waitingForPin || "C01".equals(command));
    }

    private static boolean isExpand(String command) {
        return command.startsWith("CF ") || command.startsWith("CR ");
    }

    private String answerExpand(String command) {
        String[] words = command.split(" ", 3);
        String keyword = ExpandSet.tableSpelling(words[1]);
        ExpandSet.Row row = ExpandSet.ROWS.get(keyword);
        if (row == null || !words[1].equals(spellings.getOrDefault(keyword, keyword))) {
            return NOT_UNDERSTOOD;
        }
        if (command.startsWith("CR")) {
            return words.length == 2 && row.readable() ? read(row) : NOT_UNDERSTOOD;
        }
        if (words.length == 2 || !row.accepts(words[2])) {
            return NOT_UNDERSTOOD;
        }
        Result obstacle = obstacle();
        Result result = obstacle != null ? obstacle : write(row, words[2]);
        (result == Result.DONE ? executed : result == Result.IGNORED ? ignored : refused).add(command);
        return result.code;
    }

    private @Nullable Result obstacle() {
        if (busy > 0) {
            busy--;
            return Result.BUSY;
        }
        return waitingForPin ? Result.WAITING_FOR_PIN : null;
    }

    private String read(ExpandSet.Row row) {
        String keyword = row.keyword();
        Result obstacle = obstacle();
        if (obstacle != null) {
            return obstacle.code;
        }
        if (!signal.fits("SYSTEM".equals(keyword) ? ExpandSet.Scope.VIDEO : row.scope())
                && !ALWAYS_READABLE.contains(keyword)) {
            return "SERSYS".equals(keyword) ? NOT_UNDERSTOOD : Result.NOT_AVAILABLE.code;
        }
        boolean signalIsItsOwnOrigin =
                "ORGMODE".equals(keyword) && !get("SETPCADJ").startsWith("MODE");
        return SUCCESS + " " + get(signalIsItsOwnOrigin ? "SETPCADJ" : keyword);
    }

    // Commands

    private Result write(ExpandSet.Row row, String parameter) {
        if (status != Status.ON) {
            return Result.NOT_AVAILABLE;
        }
        if (locked()) {
            return Result.IGNORED;
        }
        if (!signal.fits(row.scope())) {
            return Result.NOT_AVAILABLE;
        }
        String keyword = row.keyword();
        return switch (keyword) {
            case "INPUT" -> select(lastDigit(parameter)) ? Result.DONE : Result.NO_HARDWARE;
            case "SOURCE" -> selectSource(input, parameter);
            case "INPUT1", "INPUT2", "INPUT3", "INPUT4" -> selectSource(lastDigit(keyword), parameter);
            case "SYSTEM" -> selectSystem(parameter);
            case "SCREEN" -> selectScreen(parameter);
            case "KEYSTONE" -> correctKeystone(parameter);
            default -> row.max() > 0 ? adjust(row, parameter) : carryOut(keyword, parameter);
        };
    }

    private Result carryOut(String keyword, String parameter) {
        switch (keyword) {
            case "IMAGEADJ" -> {
                if ("RST".equals(parameter)) {
                    memory.recall(get("IMAGE"), ExpandSet.PICTURE);
                } else {
                    memory.store("IMAGE" + lastDigit(parameter), ExpandSet.PICTURE);
                }
            }
            case "SETPCADJ" -> {
                set(keyword, parameter);
                showPcAdjustments();
            }
            case "PCSTORE" -> {
                memory.store(parameter, ExpandSet.PC_ADJUSTMENTS);
                mark(keyword, lastDigit(parameter) - 1, 'S');
            }
            case "DZCENT" -> set("DZOOM", "0");
            case "LAMPH" -> resetLamp(lastDigit(parameter));
            case "FDEFAULT" -> resetToFactory();
            default -> stage(keyword, parameter);
        }
        return Result.DONE;
    }

    private Result adjust(ExpandSet.Row row, String parameter) {
        String keyword = row.keyword();
        int min = "TDOTS".equals(keyword) ? number("DDOTS") + number("H-POS") : row.min();
        int max = switch (keyword) {
            case "H-POS" -> number("TDOTS") - number("DDOTS");
            case "DDOTS" -> number("TDOTS") - number("H-POS");
            case "V-POS" -> TOTAL_LINES - number("DLINE");
            case "DLINE" -> TOTAL_LINES - number("V-POS");
            default -> row.max();
        };
        if ("UP".equals(parameter) || "DN".equals(parameter)) {
            String pattern = "%0" + row.initial().length() + "d";
            return step(keyword, "UP".equals(parameter) ? 1 : -1, min, max, pattern) ? Result.DONE : Result.AT_LIMIT;
        }
        int value = Integer.parseInt(parameter);
        if (value < min || value > max) {
            return Result.OUT_OF_RANGE;
        }
        stage(keyword, parameter);
        return Result.DONE;
    }

    private Result selectSource(int slot, String source) {
        if (isEmpty(slot)) {
            return Result.NO_HARDWARE;
        }
        if (!ExpandSet.BOARDS.get(slot - 1).sources().contains(source)) {
            return Result.NOT_AVAILABLE;
        }
        select(slot);
        set("SOURCE", source);
        return Result.DONE;
    }

    private Result selectSystem(String system) {
        if (system.startsWith("MODE") && signal.fits(ExpandSet.Scope.PC)) {
            memory.recall(system, ExpandSet.PC_ADJUSTMENTS);
            set("SETPCADJ", system);
        } else if (signal.fits(ExpandSet.Scope.VIDEO)
                && ("AUTO".equals(system) || signal.systems().contains(system))) {
            set("SYSTEM", system.replace('I', 'i'));
        } else {
            return Result.NOT_AVAILABLE;
        }
        return Result.DONE;
    }

    private Result selectScreen(String size) {
        if ("NORMAL".equals(size) || "WIDE".equals(size)) {
            set("SCREEN", size);
            set("TRUE", "OFF");
        } else if (!signal.fits(ExpandSet.Scope.PC)) {
            return Result.NOT_AVAILABLE;
        } else if ("TRUE".equals(size)) {
            set("TRUE", "ON");
        } else {
            EikiModel.move("DZOOM", size.endsWith("UP") ? 1 : -1).apply(this);
        }
        return Result.DONE;
    }

    private Result correctKeystone(String parameter) {
        if (parameter.endsWith("UP") || parameter.endsWith("DN")) {
            int change = (parameter.startsWith("F") ? LARGE_KEYSTONE_STEP : 1) * (parameter.endsWith("UP") ? 1 : -1);
            return EikiModel.keystone("KEYSTONE", change).apply(this) ? Result.DONE : Result.IGNORED;
        }
        String value = "RST".equals(parameter) ? " 000" : parameter;
        if (Integer.parseInt(value.substring(1)) > 127) {
            return Result.OUT_OF_RANGE;
        }
        set("KEYSTONE", value);
        return Result.DONE;
    }

    private void resetLamp(int lamp) {
        String[] hours = get("CR3").split(" ");
        if (lamp <= hours.length) {
            hours[lamp - 1] = lampField(0);
            set("CR3", String.join(" ", hours));
        }
        mark("LAMPREPL", lamp, 'N');
    }

    private void resetToFactory() {
        memory.clear();
        for (ExpandSet.Row row : ExpandSet.ROWS.values()) {
            if (row.parameter() != null && !row.initial().isEmpty()) {
                set(row.keyword(), row.initial());
            }
        }
        set("LAMPMODE", "FULL");
    }

    /** Adjustments that were not stored do not outlive the mains. */
    @Override
    void boot(Instant ready) {
        String fullScreen = get("FLSCREEN");
        memory.recall(get("IMAGE"), ExpandSet.PICTURE);
        memory.recall(get("SETPCADJ"), ExpandSet.PC_ADJUSTMENTS);
        set("FLSCREEN", fullScreen);
        super.boot(ready);
    }

    // Values

    private void showPcAdjustments() {
        ExpandSet.PC_ADJUSTMENTS.forEach(keyword -> onScreen.put(keyword, get(keyword)));
    }

    /** Sets a value, but leaves the picture as it is if this is a PC adjustment. */
    private void stage(String keyword, String value) {
        if (onScreen.containsKey(keyword)) {
            super.set(keyword, value);
        } else {
            set(keyword, value);
        }
    }

    private void mark(String name, int place, char letter) {
        char[] letters = get(name).toCharArray();
        if (place < letters.length) {
            letters[place] = letter;
            set(name, new String(letters));
        }
    }

    @Override
    String get(String name) {
        return super.get(ExpandSet.tableSpelling(name));
    }

    @Override
    void set(String name, String value) {
        String keyword = ExpandSet.tableSpelling(name);
        switch (keyword) {
            case "SOURCE" -> set("SRCINP" + input, value);
            case "LAMPMODE" -> set("LAMPS", "FULL".equals(value) ? "0" : is("LAMPS", "2") ? "2" : "1");
            case "LAMPS" -> {
                if (!is(keyword, value)) {
                    lampSwitchUntil = now.plus(LAMP_SWITCH);
                }
                super.set(keyword, value);
            }
            case "IMAGE" -> {
                super.set(keyword, value);
                set("IMGGMD", "REAL".equals(value) ? "REL" : "CINEMA".equals(value) ? "CNM" : "STD");
                memory.recall(value, ExpandSet.PICTURE);
            }
            default -> {
                super.set(keyword, value);
                onScreen.replace(keyword, value);
            }
        }
    }

    @Override
    @Nullable
    String derive(String name) {
        return switch (name) {
            case "INPUT" -> Integer.toString(input);
            case "SOURCE" -> isEmpty(input) ? "BLANK" : get("SRCINP" + input);
            case "SERSYS" -> signal.detectedSystem();
            case "LAMPMODE" -> is("LAMPS", "0") ? "FULL" : "HALF";
            case "LAMPSTS" -> lampStatus();
            case "INFLAMP" -> now.isBefore(lampSwitchUntil) ? "CNG" : "NML";
            case "INFPFAIL" -> status == Status.POWER_FAILED ? "7FFFFFFFFFFF" : "FFFFFFFFFFFF";
            case "TEMPWARN" -> status == Status.OVERHEATED_COOLING ? "W S" : "S S";
            default -> super.derive(name);
        };
    }

    private String lampStatus() {
        StringBuilder text = new StringBuilder("4");
        for (int lamp = 0; lamp < 4; lamp++) {
            text.append((litLamps() & 1 << lamp) != 0 ? 'I' : 'O');
        }
        if (status == Status.LAMP_FAILED_COOLING || status == Status.LAMP_FAILED) {
            text.setCharAt(1, 'X');
        }
        return text.toString();
    }

    private static int lastDigit(String text) {
        return text.charAt(text.length() - 1) - '0';
    }
}
