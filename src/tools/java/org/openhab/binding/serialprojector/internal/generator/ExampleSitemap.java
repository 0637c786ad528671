package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.value.Domain;

/** An example's sitemap: a widget for each item, by the kind of its channel. */
@NonNullByDefault
final class ExampleSitemap {
    private static final int COLUMNS = 3;
    /** The keys that have a fixed place, row by row. The others follow below them. */
    private static final List<String> PAD = List.of("MENU", "UP", "MENU_OFF", "LEFT", "ENTER", "RIGHT", "", "DOWN", "");

    private enum Frame {
        PROJECTOR("label=\"Projector\""),
        SOUND("label=\"Sound\""),
        // A press is not held until the projector is on, as a setting is.
        REMOTE("label=\"Remote Control\" visibility=[" + Example.item(Channel.POWER_STATE) + "==\"ON\"]"),
        PICTURE("label=\"Picture\""),
        HEALTH("label=\"Health\"");

        private final String attributes;

        Frame(String attributes) {
            this.attributes = attributes;
        }
    }

    private ExampleSitemap() {}

    static String of(Example example) {
        Map<Frame, String> frames = new EnumMap<>(Frame.class);
        example.channels().stream()
                .filter(type -> type.channel() != Channel.INPUT_NUMBER)
                .forEach(type -> frames.merge(frame(type), widget(example, type).indent(0), String::concat));
        return block(
                "sitemap projector label=\"Projector\"",
                frames.entrySet().stream()
                        .map(frame -> block("Frame " + frame.getKey().attributes, frame.getValue()))
                        .collect(Collectors.joining()));
    }

    private static Frame frame(ChannelType type) {
        return switch (type.channel().id()) {
            case "power", "power-state", "input", "signal", "video-mute", "freeze" -> Frame.PROJECTOR;
            case "mute", "volume-step" -> Frame.SOUND;
            default -> type.isPress() ? Frame.REMOTE : type.isReadOnly() ? Frame.HEALTH : Frame.PICTURE;
        };
    }

    private static String widget(Example example, ChannelType type) {
        Channel channel = type.channel();
        String item = "item=" + Example.item(channel);
        if (channel == Channel.FAULT) {
            return "Text " + item + " valuecolor=[" + Example.item(channel) + "!=\"NONE\"=\"red\"]";
        }
        if (type.isReadOnly()) {
            return "Text " + item;
        }
        if (channel == Channel.KEY) {
            return keys(example.options(channel));
        }
        if (type.isPress()) {
            // The buttons are the channel's options. The brackets hide the state, which a press does not have.
            return "Switch " + item + " label=\"" + Example.label(channel) + " []\"";
        }
        if (type.feature().domain() instanceof Domain.Range range) {
            return "Setpoint " + item + " minValue=" + range.min() + " maxValue=" + range.max() + " step=1";
        }
        return (type.feature().domain() instanceof Domain.OnOff ? "Switch " : "Selection ") + item;
    }

    private static String keys(List<String> keys) {
        List<String> places = new ArrayList<>(PAD);
        keys.stream().filter(key -> !PAD.contains(key)).forEach(places::add);
        StringBuilder buttons = new StringBuilder();
        for (int place = 0; place < places.size(); place++) {
            String key = places.get(place);
            if (keys.contains(key)) {
                buttons.append("Button row=%s column=%s item=%s label=\"%s\" stateless click=\"%s\"\n"
                        .formatted(
                                place / COLUMNS + 1,
                                place % COLUMNS + 1,
                                Example.item(Channel.KEY),
                                Example.label(Channel.KEY, key),
                                key));
            }
        }
        return block("Buttongrid label=\"Keys\" staticIcon=" + Appearance.icon(Channel.KEY), buttons.toString());
    }

    private static String block(String head, String lines) {
        return head + " {\n" + lines.indent(4) + "}\n";
    }
}
