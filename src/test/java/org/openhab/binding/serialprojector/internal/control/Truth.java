package org.openhab.binding.serialprojector.internal.control;

import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.model.table.Models.PLV_Z4;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;

/** What some channels should show, read from the simulator by the manuals' codes. */
final class Truth {
    private final Model model;
    private final SimulatedProjector projector;

    /** By channel. The ranges overlap, so that one value could be taken for another. */
    private final Map<String, String> settings = new LinkedHashMap<>();

    Truth(Model model, SimulatedProjector projector) {
        this.model = model;
        this.projector = projector;
        if (model == HC6000) {
            settings.putAll(new TreeMap<>(Map.of("brightness", "QQ", "contrast", "PP", "keystone", "KS")));
        } else if (model == LC_XT4) {
            settings.putAll(new TreeMap<>(Map.of("brightness", "BRIGHT", "contrast", "CONT", "freeze", "FREEZE")));
        } else {
            settings.putAll(new TreeMap<>(Map.of("freeze", "FREEZE", "video-mute", "VMUTE")));
            settings.keySet().removeIf(channel -> model.feature(channel).isEmpty());
        }
    }

    void makeValuesDiffer() {
        if (model == LC_XT4) {
            projector.remoteSet("BRIGHT", "050");
            projector.remoteSet("CONT", "060");
        }
    }

    List<String> settings() {
        return List.copyOf(settings.keySet());
    }

    List<String> channels() {
        List<String> channels = new ArrayList<>(List.of("power-state", "input-number", "lamp-hours"));
        channels.addAll(settings.keySet());
        if (model != HC6000) {
            channels.addAll(List.of("mounting", "fault", "temperature"));
        }
        return channels;
    }

    String choose(String channel, int value) {
        return switch (channel) {
            case "freeze", "video-mute" -> value % 2 == 0 ? "ON" : "OFF";
            default -> Integer.toString(value % 15);
        };
    }

    /** With the countdown display off, a projector that is still starting reports that it is on. */
    List<String> possible(String channel) {
        String value = value(channel);
        return value.equals("WARMING_UP") && model != HC6000 ? List.of(value, "ON") : List.of(value);
    }

    String value(String channel) {
        return switch (channel) {
            case "power-state" -> projector.power().name();
            case "input-number" -> Integer.toString(projector.input());
            case "lamp-hours" -> "410 h";
            case "temperature" -> projector.value("CR6").startsWith("--") ? "UNDEF" : "31.5 °C";
            case "mounting" -> "FRONT";
            case "fault" -> "NONE";
            case "freeze", "video-mute" -> projector.value(settings.get(channel));
            default -> Integer.toString(Integer.parseInt(projector.value(settings.get(channel))));
        };
    }

    /** The power state while it cannot be seen, and a setting that cannot be read and may have been ignored. */
    boolean mayBeUndefined(String channel, String shown) {
        return shown.equals("UNDEF") && (channel.equals("power-state") || isWriteOnly(channel));
    }

    boolean isWriteOnly(String channel) {
        return settings.containsKey(channel) && model != HC6000 && model != LC_XT4;
    }

    /** The second or third input, or a value for one of the settings. */
    String rawFrame(int choice) {
        List<String> frames = model == HC6000
                ? List.of("_c1", "_d1", "QQ+03", "KS-02")
                : model == LC_XT4
                        ? List.of("CF INPUT 2", "CF INPUT 3", "CF BRIGHT 003", "C43")
                        : model == PLV_Z4 ? List.of("C24", "C25", "C0D", "C0E") : List.of("C06", "C07", "C0D", "C0E");
        return frames.get(choice % frames.size());
    }
}
