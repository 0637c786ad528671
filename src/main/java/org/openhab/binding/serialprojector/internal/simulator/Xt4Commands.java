package org.openhab.binding.serialprojector.internal.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.simulator.ExpandSet.Result;

/** What each of the LC-XT4's expand commands does. */
@NonNullByDefault
final class Xt4Commands {
    private static final int TOTAL_LINES = 806;
    private static final int LARGE_KEYSTONE_STEP = 10;

    private final SimulatedXt4 projector;
    private final Xt4Memory memory;
    private final Xt4Signal signal;

    Xt4Commands(SimulatedXt4 projector, Xt4Memory memory, Xt4Signal signal) {
        this.projector = projector;
        this.memory = memory;
        this.signal = signal;
    }

    Result write(ExpandSet.Row row, String parameter) {
        if (!projector.power.is(EikiPower.Status.ON)) {
            return Result.NOT_AVAILABLE;
        }
        if (projector.locked()) {
            return Result.IGNORED;
        }
        if (!signal.fits(row.scope())) {
            return Result.NOT_AVAILABLE;
        }
        String keyword = row.keyword();
        return switch (keyword) {
            case "INPUT" -> projector.select(lastDigit(parameter)) ? Result.DONE : Result.NO_HARDWARE;
            case "SOURCE" -> selectSource(projector.input, parameter);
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
                    memory.recall(projector.get("IMAGE"), ExpandSet.PICTURE);
                } else {
                    memory.store("IMAGE" + lastDigit(parameter), ExpandSet.PICTURE);
                }
            }
            case "SETPCADJ" -> {
                projector.set(keyword, parameter);
                projector.showPcAdjustments();
            }
            case "PCSTORE" -> {
                memory.store(parameter, ExpandSet.PC_ADJUSTMENTS);
                mark(keyword, lastDigit(parameter) - 1, 'S');
            }
            case "DZCENT" -> projector.set("DZOOM", "0");
            case "LAMPH" -> resetLamp(lastDigit(parameter));
            case "FDEFAULT" -> resetToFactory();
            default -> projector.stage(keyword, parameter);
        }
        return Result.DONE;
    }

    private Result adjust(ExpandSet.Row row, String parameter) {
        String keyword = row.keyword();
        int min = "TDOTS".equals(keyword) ? projector.number("DDOTS") + projector.number("H-POS") : row.min();
        int max = switch (keyword) {
            case "H-POS" -> projector.number("TDOTS") - projector.number("DDOTS");
            case "DDOTS" -> projector.number("TDOTS") - projector.number("H-POS");
            case "V-POS" -> TOTAL_LINES - projector.number("DLINE");
            case "DLINE" -> TOTAL_LINES - projector.number("V-POS");
            default -> row.max();
        };
        if ("UP".equals(parameter) || "DN".equals(parameter)) {
            String pattern = "%0" + row.initial().length() + "d";
            return projector.step(keyword, "UP".equals(parameter) ? 1 : -1, min, max, pattern)
                    ? Result.DONE
                    : Result.AT_LIMIT;
        }
        int value = Integer.parseInt(parameter);
        if (value < min || value > max) {
            return Result.OUT_OF_RANGE;
        }
        projector.stage(keyword, parameter);
        return Result.DONE;
    }

    private Result selectSource(int slot, String source) {
        if (projector.isEmpty(slot)) {
            return Result.NO_HARDWARE;
        }
        if (!ExpandSet.BOARDS.get(slot - 1).sources().contains(source)) {
            return Result.NOT_AVAILABLE;
        }
        projector.select(slot);
        projector.set("SOURCE", source);
        return Result.DONE;
    }

    private Result selectSystem(String system) {
        if (system.startsWith("MODE") && signal.fits(ExpandSet.Scope.PC)) {
            memory.recall(system, ExpandSet.PC_ADJUSTMENTS);
            projector.set("SETPCADJ", system);
        } else if (signal.fits(ExpandSet.Scope.VIDEO)
                && ("AUTO".equals(system) || signal.systems().contains(system))) {
            projector.set("SYSTEM", system.replace('I', 'i'));
        } else {
            return Result.NOT_AVAILABLE;
        }
        return Result.DONE;
    }

    private Result selectScreen(String size) {
        if ("NORMAL".equals(size) || "WIDE".equals(size)) {
            projector.set("SCREEN", size);
            projector.set("TRUE", "OFF");
        } else if (!signal.fits(ExpandSet.Scope.PC)) {
            return Result.NOT_AVAILABLE;
        } else if ("TRUE".equals(size)) {
            projector.set("TRUE", "ON");
        } else {
            EikiModel.move("DZOOM", size.endsWith("UP") ? 1 : -1).apply(projector);
        }
        return Result.DONE;
    }

    private Result correctKeystone(String parameter) {
        if (parameter.endsWith("UP") || parameter.endsWith("DN")) {
            int change = (parameter.startsWith("F") ? LARGE_KEYSTONE_STEP : 1) * (parameter.endsWith("UP") ? 1 : -1);
            return EikiModel.keystone("KEYSTONE", change).apply(projector) ? Result.DONE : Result.IGNORED;
        }
        String value = "RST".equals(parameter) ? " 000" : parameter;
        if (Integer.parseInt(value.substring(1)) > 127) {
            return Result.OUT_OF_RANGE;
        }
        projector.set("KEYSTONE", value);
        return Result.DONE;
    }

    private void resetLamp(int lamp) {
        String[] hours = projector.get("CR3").split(" ");
        if (lamp <= hours.length) {
            hours[lamp - 1] = projector.lampField(0);
            projector.set("CR3", String.join(" ", hours));
        }
        mark("LAMPREPL", lamp, 'N');
    }

    private void resetToFactory() {
        memory.clear();
        for (ExpandSet.Row row : ExpandSet.ROWS.values()) {
            if (row.parameter() != null && !row.initial().isEmpty()) {
                projector.set(row.keyword(), row.initial());
            }
        }
        projector.set("LAMPMODE", "FULL");
    }

    private void mark(String name, int place, char letter) {
        char[] letters = projector.get(name).toCharArray();
        if (place < letters.length) {
            letters[place] = letter;
            projector.set(name, new String(letters));
        }
    }

    private static int lastDigit(String text) {
        return text.charAt(text.length() - 1) - '0';
    }
}
