package org.openhab.binding.serialprojector.internal.control;

import static org.openhab.binding.serialprojector.internal.testing.Scenes.speaksExpand;
import static org.openhab.binding.serialprojector.internal.testing.Scenes.speaksMitsubishi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.testing.Scenes;

/** What some channels should show, read from the simulator by the manuals' codes. */
final class Truth {
    private final Model model;
    private final SimulatedProjector projector;

    /** By channel. The ranges overlap, so that one value could be taken for another. */
    private final Map<String, String> settings = new LinkedHashMap<>();

    Truth(Model model, SimulatedProjector projector) {
        this.model = model;
        this.projector = projector;
        if (speaksMitsubishi(model)) {
            settings.putAll(new TreeMap<>(Map.of("brightness", "QQ", "contrast", "PP", "keystone", "KS")));
        } else if (speaksExpand(model)) {
            settings.putAll(new TreeMap<>(Map.of("brightness", "BRIGHT", "contrast", "CONT", "freeze", "FREEZE")));
        } else {
            settings.putAll(new TreeMap<>(Map.of("freeze", "FREEZE", "video-mute", "VMUTE")));
        }
        settings.keySet().removeIf(channel -> model.feature(channel).isEmpty());
    }

    void makeValuesDiffer() {
        if (speaksExpand(model)) {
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
        channels.addAll(List.of("mounting", "fault", "temperature"));
        if (speaksMitsubishi(model)) {
            channels.remove("mounting");
        }
        channels.removeIf(channel -> model.feature(channel).isEmpty());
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
        return value.equals("WARMING_UP") && !speaksMitsubishi(model) ? List.of(value, "ON") : List.of(value);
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
        return settings.containsKey(channel) && !speaksMitsubishi(model) && !speaksExpand(model);
    }

    /** The second or third input, or a value for one of the settings. */
    String rawFrame(int choice) {
        if (choice % 4 < 2) {
            Value input = new Value.Text(Scenes.input(model, 2 + choice % 4));
            return model.input().write().apply(input).get(0).request().apply("").body();
        }
        List<String> frames = speaksMitsubishi(model)
                ? List.of("QQ+03", "KS-02")
                : speaksExpand(model) ? List.of("CF BRIGHT 003", "C43") : List.of("C0D", "C0E");
        return frames.get(choice % 2);
    }
}
