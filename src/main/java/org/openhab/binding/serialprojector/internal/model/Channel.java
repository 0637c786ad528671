package org.openhab.binding.serialprojector.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/**
 * A channel's name. The constants are those of every model, in the order in which they are listed; the last few are
 * thing properties. The owner of a generic thing can add more. People store the ids: never rename one.
 */
@NonNullByDefault
public final class Channel implements Comparable<Channel> {
    private static final Map<String, Channel> KNOWN = new LinkedHashMap<>();

    public static final Channel POWER = known("power", "Power", "Switches the projector on and off");
    public static final Channel POWER_STATE = known("power-state", "Power State", "What the projector is doing now");
    public static final Channel FAULT = known("fault", "Fault", "Why the projector switched itself off");
    public static final Channel INPUT = known("input", "Input", "The selected input");
    public static final Channel INPUT_NUMBER =
            known("input-number", "Input Number", "The selected input as a number. The first input is 1");
    public static final Channel PENDING_INPUT =
            known("pending-input", "Pending Input", "The input that is waiting to be selected, or UNDEF");
    public static final Channel VIDEO_MUTE = known("video-mute", "Video Mute", "Blanks the picture");
    public static final Channel FREEZE = known("freeze", "Freeze", "Holds the picture still");
    public static final Channel MUTE = known("mute", "Mute", "Silences the sound");
    public static final Channel VOLUME_STEP = known("volume-step", "Volume", "Turns the sound up or down");
    public static final Channel KEY = known("key", "Remote Key", "Presses a key, as on the projector's handset");
    public static final Channel ADJUST = known(
            "adjust",
            "Adjust",
            "Changes another channel. Send that channel's id, a space, and INCREASE, DECREASE or TOGGLE");
    public static final Channel KEYSTONE = known("keystone", "Keystone", "Vertical keystone correction");
    public static final Channel KEYSTONE_STEP =
            known("keystone-step", "Keystone Step", "Narrows one side of the picture by a step");
    public static final Channel ASPECT = known("aspect", "Aspect", "How the picture fills the screen");
    public static final Channel LAMP_HOURS = known("lamp-hours", "Lamp Hours", "How long the lamp has been in use");
    public static final Channel LAMP_HOURS_2 = known("lamp-hours-2", "Lamp 2 Hours");
    public static final Channel LAMP_HOURS_3 = known("lamp-hours-3", "Lamp 3 Hours");
    public static final Channel LAMP_HOURS_4 = known("lamp-hours-4", "Lamp 4 Hours");
    public static final Channel TEMPERATURE =
            known("temperature", "Temperature", "The temperature at the first sensor inside");
    public static final Channel TEMPERATURE_2 = known("temperature-2", "Temperature 2");
    public static final Channel TEMPERATURE_3 = known("temperature-3", "Temperature 3");
    public static final Channel SIGNAL = known("signal", "Signal", "Whether the selected input has a signal");
    public static final Channel LAST_ERROR = known("last-error", "Last Error", "The last command that failed, and why");
    public static final Channel MESSAGE =
            known("message", "Message", "A short text about a command that is waiting or has just failed");
    public static final Channel FAILURE = known("failure", "Failure", "Fires when a command fails");

    public static final Channel ZOOM = known("zoom", "Zoom", "Moves the zoom lens by one step");
    public static final Channel FOCUS = known("focus", "Focus", "Moves the focus by one step");
    public static final Channel LENS_SHIFT = known("lens-shift", "Lens Shift", "Moves the picture by one step");
    public static final Channel FOCUS_ZOOM_LOCK = known("focus-zoom-lock", "Focus and Zoom Lock");
    public static final Channel LENS_SHIFT_LOCK = known("lens-shift-lock", "Lens Shift Lock");
    public static final Channel DIGITAL_ZOOM = known("digital-zoom", "Digital Zoom");
    public static final Channel TRUE_SIZE =
            known("true-size", "True Size", "Shows a computer's picture pixel for pixel");
    public static final Channel FULL_SCREEN =
            known("full-screen", "Full Screen", "Stretches a computer's picture over the whole screen");
    public static final Channel SCREEN_SIZE = known("screen-size", "Screen Size", "The shape of the screen");
    public static final Channel VERTICAL_LOCATION =
            known("vertical-location", "Vertical Location", "Moves the picture up or down on the screen");
    public static final Channel MOUNTING =
            known("mounting", "Mounting", "How the picture is flipped for the ceiling or for rear projection");
    public static final Channel OVERSCAN = known(
            "overscan", "Overscan", "How much of the picture is visible. 0 means 90 percent, and 10 means all of it");
    public static final Channel SHUTTER_TOP = known("shutter-top", "Shutter Top", "Masks the top edge");
    public static final Channel SHUTTER_BOTTOM = known("shutter-bottom", "Shutter Bottom", "Masks the bottom edge");
    public static final Channel SHUTTER_LEFT = known("shutter-left", "Shutter Left", "Masks the left edge");
    public static final Channel SHUTTER_RIGHT = known("shutter-right", "Shutter Right", "Masks the right edge");
    public static final Channel TEST_PATTERN = known("test-pattern", "Test Pattern");

    public static final Channel IMAGE_MODE = known("image-mode", "Image Mode", "A stored set of picture settings");
    public static final Channel BRIGHTNESS = known("brightness", "Brightness");
    public static final Channel BRIGHTNESS_STEP = known("brightness-step", "Brightness Step");
    public static final Channel CONTRAST = known("contrast", "Contrast");
    public static final Channel COLOR = known("color", "Color", "Color saturation");
    public static final Channel TINT = known("tint", "Tint");
    public static final Channel SHARPNESS = known("sharpness", "Sharpness");
    public static final Channel GAMMA = known("gamma", "Gamma");
    public static final Channel GAMMA_MODE = known("gamma-mode", "Gamma Mode", "The gamma curve");
    public static final Channel COLOR_TEMPERATURE = known("color-temperature", "Color Temperature");
    public static final Channel WHITE_BALANCE_RED = known("white-balance-red", "White Balance Red");
    public static final Channel WHITE_BALANCE_GREEN = known("white-balance-green", "White Balance Green");
    public static final Channel WHITE_BALANCE_BLUE = known("white-balance-blue", "White Balance Blue");
    public static final Channel USER_CONTRAST_RED =
            known("user-contrast-red", "User Contrast Red", "The contrast of red, if the color temperature is USER");
    public static final Channel USER_CONTRAST_GREEN = known(
            "user-contrast-green", "User Contrast Green", "The contrast of green, if the color temperature is USER");
    public static final Channel USER_CONTRAST_BLUE =
            known("user-contrast-blue", "User Contrast Blue", "The contrast of blue, if the color temperature is USER");
    public static final Channel USER_BRIGHTNESS_RED = known(
            "user-brightness-red", "User Brightness Red", "The brightness of red, if the color temperature is USER");
    public static final Channel USER_BRIGHTNESS_GREEN = known(
            "user-brightness-green",
            "User Brightness Green",
            "The brightness of green, if the color temperature is USER");
    public static final Channel USER_BRIGHTNESS_BLUE = known(
            "user-brightness-blue", "User Brightness Blue", "The brightness of blue, if the color temperature is USER");
    public static final Channel NOISE_REDUCTION = known("noise-reduction", "Noise Reduction");
    public static final Channel TEMPORAL_NOISE_REDUCTION = known(
            "temporal-noise-reduction",
            "Temporal Noise Reduction",
            "Reduces flickering noise. Called TRNR in the menu");
    public static final Channel MOSQUITO_NOISE_REDUCTION = known(
            "mosquito-noise-reduction",
            "Mosquito Noise Reduction",
            "Reduces noise around edges. Called MNR in the menu");
    public static final Channel BLOCK_NOISE_REDUCTION =
            known("block-noise-reduction", "Block Noise Reduction", "Reduces block noise. Called BAR in the menu");
    public static final Channel COLOR_EDGES =
            known("color-edges", "Color Edges", "Sharpens color transitions. Called CTI in the menu");
    public static final Channel PROGRESSIVE = known("progressive", "Progressive Scan");
    public static final Channel CINEMA_MODE =
            known("cinema-mode", "Cinema Mode", "Whether interlaced video is treated as film");
    public static final Channel AUTO_IRIS = known("auto-iris", "Auto Iris");
    public static final Channel OPTION_FILTER =
            known("option-filter", "Option Filter", "Corrects the colors for a filter in front of the lens");
    public static final Channel INPUT_LEVEL = known("input-level", "Input Level");
    public static final Channel SETUP_LEVEL = known("setup-level", "Setup Level", "The black level of the signal");

    public static final Channel SOURCE = known("source", "Source", "The kind of signal that the selected input takes");
    public static final Channel INPUT_1_SOURCE =
            known("input-1-source", "Input 1 Source", "The kind of signal on input 1. Setting it also selects input 1");
    public static final Channel INPUT_2_SOURCE =
            known("input-2-source", "Input 2 Source", "The kind of signal on input 2. Setting it also selects input 2");
    public static final Channel INPUT_3_SOURCE =
            known("input-3-source", "Input 3 Source", "The kind of signal on input 3. Setting it also selects input 3");
    public static final Channel INPUT_4_SOURCE =
            known("input-4-source", "Input 4 Source", "The kind of signal on input 4. Setting it also selects input 4");
    public static final Channel VIDEO_SYSTEM = known("video-system", "Video System", "The video standard to expect");
    public static final Channel VIDEO_SIGNAL =
            known("video-signal", "Video Signal", "The video format that was detected");
    public static final Channel COMPUTER_INPUT =
            known("computer-input", "Computer Input", "The kind of signal on the computer input");
    public static final Channel SCART_INPUT = known("scart-input", "SCART Input");

    public static final Channel D4_CONTROL =
            known("d4-control", "D4 Control", "Whether a device on the D4 video socket may choose the picture format");
    public static final Channel PC_MODE = known(
            "pc-mode", "PC Mode", "Selects a PC mode, which is a stored set of adjustments for a computer signal");
    public static final Channel PC_MODES_STORED =
            known("pc-modes-stored", "Stored PC Modes", "Says for each PC mode whether it is FREE or STORED");
    public static final Channel PC_SIGNAL = known("pc-signal", "PC Signal", "The computer signal or PC mode in use");
    public static final Channel PC_ORIGINAL_SIGNAL = known(
            "pc-original-signal",
            "Original PC Signal",
            "The standard signal format, such as XGA1, on which the PC mode is based");
    public static final Channel FINE_SYNC = known("fine-sync", "Fine Sync");
    public static final Channel TOTAL_DOTS = known("total-dots", "Total Dots");
    public static final Channel DISPLAY_DOTS = known("display-dots", "Display Dots");
    public static final Channel DISPLAY_LINES = known("display-lines", "Display Lines");
    public static final Channel HORIZONTAL_POSITION = known("horizontal-position", "Horizontal Position");
    public static final Channel VERTICAL_POSITION = known("vertical-position", "Vertical Position");
    public static final Channel HORIZONTAL_POSITION_STEP =
            known("horizontal-position-step", "Horizontal Position Step");
    public static final Channel VERTICAL_POSITION_STEP = known("vertical-position-step", "Vertical Position Step");
    public static final Channel TRACKING_STEP = known("tracking-step", "Tracking Step");
    public static final Channel CLAMP_POSITION = known("clamp-position", "Clamp Position");
    public static final Channel CLAMP_WIDTH = known("clamp-width", "Clamp Width");
    public static final Channel HOLD = known("hold", "Hold", "Straightens a picture that bends at the top");
    public static final Channel HOLD_BEGIN = known("hold-begin", "Hold Begin");
    public static final Channel HOLD_END = known("hold-end", "Hold End");
    public static final Channel VERTICAL_SYNC = known("vertical-sync", "Vertical Sync");
    public static final Channel LOW_PASS_FILTER = known("low-pass-filter", "Low-Pass Filter");

    public static final Channel LAMP_MODE =
            known("lamp-mode", "Lamp Mode", "Which lamps are on, or how bright they are");
    public static final Channel LAMP_CONTROL = known("lamp-control", "Lamp Control", "How the lamps are dimmed");
    public static final Channel LAMP_SWITCHING =
            known("lamp-switching", "Lamp Switching", "Whether a change of lamp mode is under way");
    public static final Channel LAMP_STATE = known("lamp-state", "Lamp State", "Whether the first or only lamp is lit");
    public static final Channel LAMP_STATE_2 = known("lamp-state-2", "Lamp 2 State");
    public static final Channel LAMP_STATE_3 = known("lamp-state-3", "Lamp 3 State");
    public static final Channel LAMP_STATE_4 = known("lamp-state-4", "Lamp 4 State");
    public static final Channel LAMP_REPLACE =
            known("lamp-replace", "Replace Lamp", "Whether the first lamp is due for replacement");
    public static final Channel LAMP_REPLACE_2 = known("lamp-replace-2", "Replace Lamp 2");
    public static final Channel LAMP_REPLACE_3 = known("lamp-replace-3", "Replace Lamp 3");
    public static final Channel LAMP_REPLACE_4 = known("lamp-replace-4", "Replace Lamp 4");

    public static final Channel AUTO_POWER_ON =
            known("auto-power-on", "Auto Power On", "Starts the projector when mains power comes");
    public static final Channel AUTO_POWER_OFF =
            known("auto-power-off", "Auto Power Off", "How long the projector stays on without a signal");
    public static final Channel POWER_MANAGEMENT = known(
            "power-management", "Power Management", "Switches the lamp off when there is no signal. OFF disables this");
    public static final Channel POWER_LOCK =
            known("power-lock", "Power Lock", "Whether the projector refuses to be switched on or off just now");
    public static final Channel BLUE_BACKGROUND =
            known("blue-background", "Blue Background", "Shows blue rather than black without a signal");
    public static final Channel STARTUP_LOGO = known("startup-logo", "Startup Logo");
    public static final Channel LOGO_MODE = known("logo-mode", "Logo Mode", "Which logo shows at the start, if any");
    public static final Channel ON_SCREEN_DISPLAY = known("on-screen-display", "On-Screen Display");
    public static final Channel MENU_POSITION = known("menu-position", "Menu Position");
    public static final Channel LANGUAGE = known("language", "Menu Language");
    public static final Channel REMOTE_CODE = known("remote-code", "Remote Control Code");
    public static final Channel KEY_LOCK = known("key-lock", "Key Lock", "Which keys are disabled");
    public static final Channel FAN_SPEED = known("fan-speed", "Fan Speed");
    public static final Channel TRIGGER_OUT =
            known("trigger-out", "Trigger Out", "The trigger output for a motorized screen");
    public static final Channel PRESENTATION_TIMER = known("presentation-timer", "Presentation Timer");
    public static final Channel PRESENTATION_TIMER_STATE =
            known("presentation-timer-state", "Presentation Timer State");

    public static final Channel RUNNING_HOURS =
            known("running-hours", "Running Hours", "How long the projector has run in all");
    public static final Channel AIR_PRESSURE = known("air-pressure", "Air Pressure");
    public static final Channel TEMPERATURE_WARNING =
            known("temperature-warning", "Temperature Warning", "Whether the first sensor is at or near its limit");
    public static final Channel TEMPERATURE_WARNING_2 = known("temperature-warning-2", "Temperature Warning 2");
    public static final Channel OVERHEAT_SENSOR =
            known("overheat-sensor", "Last Overheat Sensor", "Which sensor tripped when the projector last overheated");
    public static final Channel OVERHEAT_TEMPERATURE = known(
            "overheat-temperature",
            "Last Overheat Temperature",
            "The first sensor's reading when the projector last overheated");
    public static final Channel OVERHEAT_TEMPERATURE_2 = known("overheat-temperature-2", "Last Overheat Temp. 2");
    public static final Channel POWER_FAILURE_POINTS = known(
            "power-failure-points", "Power Failure Points", "Which of the power supply's self-checks have failed");

    public static final Channel SLOT_COUNT = known("slot-count", "Slots");
    public static final Channel LAMP_COUNT = known("lamp-count", "Lamps");
    public static final Channel SLOT_BOARD = known("slot-board", "Board in Slot 1");
    public static final Channel SLOT_BOARD_2 = known("slot-board-2", "Board in Slot 2");
    public static final Channel SLOT_BOARD_3 = known("slot-board-3", "Board in Slot 3");
    public static final Channel SLOT_BOARD_4 = known("slot-board-4", "Board in Slot 4");
    public static final Channel SLOT_ID = known("slot-id", "Board ID in Slot 1");
    public static final Channel SLOT_ID_2 = known("slot-id-2", "Board ID in Slot 2");
    public static final Channel SLOT_ID_3 = known("slot-id-3", "Board ID in Slot 3");
    public static final Channel SLOT_ID_4 = known("slot-id-4", "Board ID in Slot 4");

    private static final int AFTER_THE_KNOWN = KNOWN.size();

    private final int place;
    private final String id;
    private final String label;
    private final String description;

    private Channel(int place, String id, String label, String description) {
        this.place = place;
        this.id = id;
        this.label = label;
        this.description = description;
    }

    private static Channel known(String id, String label) {
        return known(id, label, "");
    }

    private static Channel known(String id, String label, String description) {
        Channel channel = new Channel(KNOWN.size(), id, label, description);
        KNOWN.put(id, channel);
        return channel;
    }

    public static List<Channel> all() {
        return List.copyOf(KNOWN.values());
    }

    public static Optional<Channel> withId(String typed) {
        return Optional.ofNullable(KNOWN.get(plain(typed)));
    }

    /** A channel of the owner's. It is none of the constants, even with the same id. */
    public static Channel added(String id) {
        return new Channel(AFTER_THE_KNOWN, id, id, "");
    }

    /** Whether it tells what became of commands, in other words than {@code last-error}. */
    public boolean isNotice() {
        return this == MESSAGE || this == FAILURE || this == PENDING_INPUT;
    }

    /** Whether it has events, and no state. */
    public boolean isTrigger() {
        return this == FAILURE;
    }

    public boolean isAdded() {
        return place == AFTER_THE_KNOWN;
    }

    /** Whether this is its id, in any letter case and with _ for -. */
    public boolean answersTo(String typed) {
        return plain(id).equals(plain(typed));
    }

    /** Whether it hides from the audience what other commands do. An owner's channel with such an id does too. */
    public boolean blanksOrSilences() {
        return Stream.of(VIDEO_MUTE, MUTE, FREEZE).anyMatch(known -> known.id.equalsIgnoreCase(id));
    }

    private static String plain(String typed) {
        return UserText.trim(typed).toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Empty where the label says it all. */
    public String description() {
        return description;
    }

    public boolean isProperty() {
        return place >= SLOT_COUNT.place && place < AFTER_THE_KNOWN;
    }

    /** The thing property's name: {@code slotCount}, {@code slotBoard1}, {@code slotId4}. */
    public String propertyName() {
        String numbered = this == SLOT_BOARD || this == SLOT_ID ? id + "-1" : id;
        return Pattern.compile("-(.)")
                .matcher(numbered)
                .replaceAll(hit -> hit.group(1).toUpperCase(Locale.ROOT));
    }

    /** The same channel for another lamp, sensor or slot, counted from 0. */
    public Channel at(int index) {
        return index == 0 ? this : withId(id + "-" + (index + 1)).orElseThrow();
    }

    @Override
    public int compareTo(Channel other) {
        return place == other.place ? id.compareTo(other.id) : Integer.compare(place, other.place);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channel channel && compareTo(channel) == 0;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
