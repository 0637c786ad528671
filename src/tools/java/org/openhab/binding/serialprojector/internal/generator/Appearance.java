package org.openhab.binding.serialprojector.internal.generator;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Unit;

/** A channel's icon and semantic tags, from which the apps choose a control. */
@NonNullByDefault
final class Appearance {
    /** The most values that a slider can still pick one by one. */
    private static final int WIDEST_SLIDER = 256;

    /** Channel ids and their icon from openHAB's classic set. The first match counts. */
    private static final List<Icon> ICONS = List.of(
            new Icon("power|power-state", "projector"),
            new Icon("fault|last-error|failure|power-failure-points", "error"),
            new Icon("message", "text"),
            new Icon("lamp-replace.*|temperature-warning.*|overheat-sensor", "alarm"),
            new Icon("(overheat-)?temperature(-\\d)?", "temperature"),
            new Icon(".*-hours.*|presentation-timer.*|auto-power-off", "time"),
            new Icon("air-pressure", "pressure"),
            new Icon("lamp-.*", "lightbulb"),
            new Icon(".*-lock", "lock"),
            new Icon("mute", "soundvolume_mute"),
            new Icon("volume-step", "soundvolume"),
            new Icon("(pending-)?input|input-number|.*source|.*-input|video-system", "receiver"),
            new Icon(".*signal", "qualityofservice"),
            new Icon("zoom|digital-zoom|focus", "zoom"),
            new Icon("menu-position", "settings"),
            new Icon("key|keystone.*|lens-shift|(horizontal|vertical)-(position.*|location)", "movecontrol"),
            new Icon("freeze", "mediacontrol"),
            new Icon("video-mute|aspect|.*-size|full-screen|overscan|shutter-.*|test-pattern", "screen"),
            new Icon("color.*|tint|white-balance-.*|user-.*|option-filter", "colorwheel"),
            new Icon("brightness.*|contrast|gamma.*|auto-iris", "sun"),
            new Icon("image-mode|cinema-mode", "cinema"),
            new Icon("fan-speed", "fan"));

    private record Icon(String channelIds, String name) {}

    private Appearance() {}

    static String icon(Channel channel) {
        return ICONS.stream()
                .filter(icon -> channel.id().matches(icon.channelIds()))
                .map(Icon::name)
                .findFirst()
                .orElse("settings");
    }

    /** One point and at most one property. Lamps are not tagged Light, or they would count as the room's lights. */
    static List<String> tags(ChannelType type) {
        if (type.channel().isTrigger()) {
            return List.of();
        }
        String property = property(type);
        return property.isEmpty() ? List.of(point(type)) : List.of(point(type), property);
    }

    private static String point(ChannelType type) {
        Domain domain = type.feature().domain();
        if (is(type, "fault|lamp-replace.*|temperature-warning.*")) {
            return "Alarm";
        }
        if (type.isReadOnly()) {
            // A measured temperature would count as the room's.
            return domain instanceof Domain.Measured measured && measured.unit() != Unit.CELSIUS
                    ? "Measurement"
                    : "Status";
        }
        if (domain instanceof Domain.OnOff) {
            return "Switch";
        }
        // A Number gets a control only with this tag, or with options.
        return domain instanceof Domain.Range && !is(type, "input-number") ? "Setpoint" : "Control";
    }

    private static String property(ChannelType type) {
        if (type.feature().domain() instanceof Domain.Measured measured) {
            return switch (measured.unit()) {
                case HOURS -> "Duration";
                case CELSIUS -> "Temperature";
                case HECTOPASCAL -> "Pressure";
            };
        }
        return switch (type.channel().id()) {
            // Not power-state: a room counts each point with Power as a projector.
            case "power" -> "Power";
            // Not volume-step: a Control with SoundVolume is drawn as a slider.
            case "mute" -> "SoundVolume";
            case "temperature-warning", "temperature-warning-2" -> "Temperature";
            case "input-number", "remote-code" -> "";
            default ->
                type.range()
                        .filter(range -> range.max() - range.min() < WIDEST_SLIDER)
                        .map(range -> "Level")
                        .orElse("");
        };
    }

    private static boolean is(ChannelType type, String channelIds) {
        return type.channel().id().matches(channelIds);
    }
}
