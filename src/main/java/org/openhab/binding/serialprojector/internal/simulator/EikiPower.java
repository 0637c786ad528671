package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The power states of a projector that speaks Sanyo's protocol, and how it moves between them. */
@NonNullByDefault
final class EikiPower {
    private static final Duration LAMP_START = Duration.ofSeconds(7);
    private static final Duration COUNTDOWN = Duration.ofSeconds(20);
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
        POWER_FAILED("10", Power.FAULT),
        /** The failure is still reported, but power ON is taken. */
        POWER_FAILURE_OVER("10", Power.FAULT);

        private final String code;
        private final Power power;

        Status(String code, Power power) {
            this.code = code;
            this.power = power;
        }
    }

    /** Whether a lens command was carried out since the lamp was struck. */
    boolean lensMoved;

    private final SimulatedEiki projector;
    private final Duration cooling;
    private Status status = Status.STANDBY;
    private Status nextStatus = Status.STANDBY;
    private Instant nextStatusAt = Instant.MAX;
    private Instant struck = Instant.MIN;
    private Instant questionUntil = Instant.MIN;
    private Instant idleSince;

    EikiPower(SimulatedEiki projector, Duration cooling) {
        this.projector = projector;
        this.cooling = cooling;
        idleSince = projector.now;
    }

    boolean is(Status wanted) {
        return status == wanted;
    }

    /** The answer to CR0. */
    String code() {
        return status.code;
    }

    Power truth() {
        return status == Status.ON && starting() ? Power.WARMING_UP : status.power;
    }

    boolean lit() {
        return status == Status.ON || status == Status.COUNTDOWN;
    }

    boolean starting() {
        return struckWithin(LAMP_START);
    }

    boolean struckWithin(Duration time) {
        return projector.now.isBefore(struck.plus(time));
    }

    void settle() {
        Instant now = projector.now;
        if (!now.isBefore(nextStatusAt)) {
            idleSince = nextStatusAt;
            enter(nextStatus);
        }
        if (status != Status.ON || projector.is("P-MANE", "OFF") || !projector.is("SIGNAL", "OFF")) {
            idleSince = now;
        } else if (!now.isBefore(idleSince.plus(NO_SIGNAL_LIMIT))) {
            boolean shutDown = projector.is("P-MANE", "SHUTDOWN");
            coolDown(
                    idleSince.plus(NO_SIGNAL_LIMIT),
                    shutDown ? Status.COOLING : Status.POWER_SAVE_COOLING,
                    shutDown ? Status.STANDBY : Status.POWER_SAVE);
            settle();
        }
    }

    boolean switchOn() {
        if (lit() || status.power == Power.COOLING_DOWN || status == Status.POWER_FAILED) {
            return false;
        }
        strike(projector.now);
        return true;
    }

    boolean switchOff() {
        if (status == Status.POWER_SAVE) {
            enter(Status.STANDBY);
        } else if (projector.takes("C01")) {
            coolDown(projector.now, Status.COOLING, Status.STANDBY);
        } else {
            return false;
        }
        return true;
    }

    /** C02 is the power key: it asks, and turns off only when pressed again. */
    boolean askBeforeOff() {
        if (status == Status.COUNTDOWN) {
            return cutCountdown();
        }
        if (projector.now.isBefore(questionUntil)) {
            return switchOff();
        }
        questionUntil = projector.now.plus(POWER_OFF_QUESTION);
        return true;
    }

    boolean cutCountdown() {
        if (status != Status.COUNTDOWN || projector.locked()) {
            return false;
        }
        projector.countdownsCut++;
        enter(Status.ON);
        return true;
    }

    void rest(boolean on) {
        if (!on) {
            clearScreen();
        }
        enter(on ? Status.ON : Status.STANDBY);
        struck = Instant.MIN;
    }

    void strike(Instant time) {
        projector.lampStruck(time);
        struck = time;
        lensMoved = false;
        enter(Status.ON);
        if (projector.is("DISP", "ON")) {
            status = Status.COUNTDOWN;
            schedule(Status.ON, time.plus(COUNTDOWN));
        }
    }

    void coolDown(Instant time, Status during, Status after) {
        clearScreen();
        status = during;
        schedule(after, time.plus(cooling));
    }

    void enter(Status next) {
        status = next;
        nextStatusAt = Instant.MAX;
    }

    void schedule(Status next, Instant time) {
        nextStatus = next;
        nextStatusAt = time;
    }

    private void clearScreen() {
        for (String name : List.of("VMUTE", "FREEZE", "MENU", "P-TIMER")) {
            projector.set(name, "OFF");
        }
    }
}
