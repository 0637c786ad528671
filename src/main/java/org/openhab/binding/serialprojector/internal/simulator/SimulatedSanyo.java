package org.openhab.binding.serialprojector.internal.simulator;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.simulator.ExpandSet.Result;

/**
 * The projector behind the generic Sanyo type. It is a PLV-Z2000 that also has keystone, and the sound and filter
 * commands of the PLC-WU3800's expand specification (sections 8.9, 9.10 and 9.11.29), so that added channels can be
 * tried on it. No real model has all of these.
 */
@NonNullByDefault
final class SimulatedSanyo extends SimulatedEiki {
    private static final Set<String> EXPAND = Set.of("CF VOLUME", "CR VOLUME", "CF MUTE", "CR MUTE", "CR FILH");
    private static final int LOUDEST = 63;

    SimulatedSanyo(InstantSource clock) {
        super(EikiModel.PLV_Z2000, clock, Duration.ofSeconds(7));
        define("VOLUME", "032");
        define("MUTE", "OFF");
        define("FILH", "00120");
    }

    @Override
    boolean canLack(String code) {
        return EXPAND.contains(code) || super.canLack(code);
    }

    @Override
    @Nullable
    String answer(Request request) {
        String command = request.command();
        if (!isExpand(command)) {
            return super.answer(request);
        }
        String[] words = command.split(" ", 3);
        String code = words[0] + " " + words[1];
        if (!EXPAND.contains(code) || lacking.contains(code)) {
            return NOT_UNDERSTOOD;
        }
        if (isRead(command)) {
            return words.length == 2 ? SUCCESS + " " + get(words[1]) : NOT_UNDERSTOOD;
        }
        return command.matches("CF VOLUME (\\d{3}|UP|DN)|CF MUTE (ON|OFF)")
                ? conclude(command, write(words[1], words[2]))
                : NOT_UNDERSTOOD;
    }

    private Result write(String keyword, String parameter) {
        if (!power.is(EikiPower.Status.ON)) {
            return Result.NOT_AVAILABLE;
        }
        if (locked()) {
            return Result.IGNORED;
        }
        if ("MUTE".equals(keyword)) {
            set(keyword, parameter);
            return Result.DONE;
        }
        Result result = setVolume(parameter);
        if (result == Result.DONE) {
            // Section 8.9.1.
            set("MUTE", "OFF");
        }
        return result;
    }

    private Result setVolume(String parameter) {
        if ("UP".equals(parameter) || "DN".equals(parameter)) {
            return step("VOLUME", "UP".equals(parameter) ? 1 : -1, 0, LOUDEST, "%03d") ? Result.DONE : Result.AT_LIMIT;
        }
        if (Integer.parseInt(parameter) > LOUDEST) {
            return Result.OUT_OF_RANGE;
        }
        set("VOLUME", parameter);
        return Result.DONE;
    }
}
