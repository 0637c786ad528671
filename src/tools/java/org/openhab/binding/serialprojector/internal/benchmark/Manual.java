package org.openhab.binding.serialprojector.internal.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;

/**
 * What the benchmark needs to know of a model, taken from its manual and not from the binding.
 *
 * @param toggle two values of one setting, to be sent in turn
 * @param scene in a scrambled order, with power last
 * @param held null if the model has no press that acts while it is repeated
 */
@NonNullByDefault
record Manual(
        String name,
        String model,
        String statusRead,
        List<Order> toggle,
        List<Order> scene,
        @Nullable Order held) {
    /** A channel's command, its frame, and how to see at the simulator that it has landed. */
    record Order(String channel, String command, String frame, Predicate<SimulatedProjector> landed) {}

    /** No manual gives a usual reply time. The simulators are set to this one. */
    static final Duration EXCHANGE = Duration.ofMillis(20);

    static final Duration REPEAT_GAP = Duration.ofMillis(100);

    private static final Duration EIKI_GAP = Duration.ofMillis(500);
    private static final Duration EIKI_LAMP_START = Duration.ofSeconds(7);
    private static final Duration EIKI_INPUT_SWITCH = Duration.ofSeconds(5);
    private static final Duration MITSUBISHI_GAP = Duration.ofMillis(400);
    private static final Duration MITSUBISHI_LAMP_START = Duration.ofSeconds(10);
    // The manuals name these two waits and give no length, so these are the simulators' lengths.
    private static final Duration EIKI_COUNTDOWN = Duration.ofSeconds(20);
    private static final Duration MITSUBISHI_INPUT_SWITCH = Duration.ofSeconds(3);

    private static final Order ZOOM = new Order("zoom", "IN", "C47", projector -> true);

    private static final Manual HC6000 = new Manual(
            "HC6000",
            "mitsubishi-hc6000",
            "00vP",
            List.of(
                    setting("brightness", "5", "00QQ+05", "QQ", "+05"),
                    setting("brightness", "-5", "00QQ-05", "QQ", "-05")),
            List.of(
                    setting("keystone", "12", "00KS+12", "KS", "+12"),
                    input("HDMI2", "00_d2", 4),
                    setting("brightness", "5", "00QQ+05", "QQ", "+05"),
                    powerOn("00!")),
            null);
    private static final Manual LC_XT4 = new Manual(
            "LC-XT4",
            "eiki-lc-xt4",
            "CR0",
            List.of(
                    setting("brightness", "40", "CF BRIGHT 040", "BRIGHT", "040"),
                    setting("brightness", "20", "CF BRIGHT 020", "BRIGHT", "020")),
            List.of(
                    setting("keystone", "-5", "CF KEYSTONE -005", "KEYSTONE", "-005"),
                    input("INPUT2", "CF INPUT 2", 2),
                    setting("brightness", "40", "CF BRIGHT 040", "BRIGHT", "040"),
                    powerOn("C00")),
            ZOOM);
    private static final Manual LC_X85 = new Manual(
            "LC-X85",
            "eiki-lc-x85",
            "CR0",
            List.of(setting("mute", "ON", "C0B", "MUTE", "ON"), setting("mute", "OFF", "C0C", "MUTE", "OFF")),
            List.of(
                    setting("video-mute", "ON", "C0D", "VMUTE", "ON"),
                    input("INPUT2", "C06", 2),
                    setting("mute", "ON", "C0B", "MUTE", "ON"),
                    powerOn("C00")),
            ZOOM);

    static final List<Manual> ALL = List.of(HC6000, LC_XT4, LC_X85);

    /** The arrow key that goes down a menu. */
    Order key() {
        return new Order("key", "DOWN", isMitsubishi() ? "00r2b" : "C3D", projector -> true);
    }

    /** The silence that must follow the reply to this frame. */
    Duration gapAfter(String frame) {
        if (isMitsubishi()) {
            return MITSUBISHI_GAP;
        }
        boolean expand = frame.startsWith("CF ") || frame.startsWith("CR ");
        return expand ? Duration.ZERO : EIKI_GAP;
    }

    /** What the projector shows while it starts, unless that is turned off in its menu. */
    String startScreen() {
        return isMitsubishi() ? "splash screen" : "countdown";
    }

    /** From power ON until the scene's last frame: power, then the input, then the two settings, and no read at all. */
    Duration leastForScene(boolean startScreen) {
        Duration betweenSettings = EXCHANGE.plus(gapAfter(scene.get(0).frame()));
        if (!isMitsubishi()) {
            return (startScreen ? EIKI_COUNTDOWN : EIKI_LAMP_START)
                    .plus(EIKI_INPUT_SWITCH)
                    .plus(betweenSettings);
        }
        // The first input command only dismisses the splash screen.
        Duration dismissal = startScreen ? EXCHANGE.plus(MITSUBISHI_GAP) : Duration.ZERO;
        return MITSUBISHI_LAMP_START
                .plus(dismissal)
                .plus(MITSUBISHI_INPUT_SWITCH)
                .plus(betweenSettings);
    }

    private boolean isMitsubishi() {
        return model.startsWith("mitsubishi");
    }

    private static Order setting(String channel, String command, String frame, String code, String value) {
        return new Order(channel, command, frame, projector -> value.equals(projector.value(code)));
    }

    private static Order input(String name, String frame, int number) {
        return new Order("input", name, frame, projector -> projector.input() == number);
    }

    private static Order powerOn(String frame) {
        return new Order("power", "ON", frame, projector -> projector.lampStrikes() > 0);
    }
}
