package org.openhab.binding.serialprojector.internal.model;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Every channel of every model, in the order in which they are listed. The id is the name in lower case with hyphens,
 * and people store it: never rename one. The last few are thing properties.
 */
@NonNullByDefault
public enum Channel {
    POWER("Power", "Whether the projector is on, or on its way there"),
    POWER_STATE("Power State", "What the projector is doing now"),
    FAULT("Fault", "Why the projector switched itself off"),
    INPUT("Input", "The selected input"),
    INPUT_NUMBER("Input Number", "The selected input, counted from 1"),
    VIDEO_MUTE("Video Mute", "Blanks the picture"),
    FREEZE("Freeze", "Holds the picture still"),
    MUTE("Mute", "Silences the sound"),
    VOLUME_STEP("Volume", "Turns the sound up or down"),
    KEY("Remote Key", "Presses a key of the remote control"),
    KEYSTONE("Keystone", "Vertical keystone correction"),
    KEYSTONE_STEP("Keystone Step", "Narrows one side of the picture by a step"),
    ASPECT("Aspect", "How the picture fills the screen"),
    LAMP_HOURS("Lamp Hours", "How long the lamp, or the first lamp, has burned"),
    LAMP_HOURS_2("Lamp 2 Hours"),
    LAMP_HOURS_3("Lamp 3 Hours"),
    LAMP_HOURS_4("Lamp 4 Hours"),
    TEMPERATURE("Temperature", "The temperature at the first sensor inside"),
    TEMPERATURE_2("Temperature 2"),
    TEMPERATURE_3("Temperature 3"),
    SIGNAL("Signal", "Whether the selected input has a signal"),
    LAST_ERROR("Last Error", "The last command that failed, and why"),

    ZOOM("Zoom", "Moves the zoom lens while repeated"),
    FOCUS("Focus", "Moves the focus while repeated"),
    LENS_SHIFT("Lens Shift", "Moves the picture while repeated"),
    FOCUS_ZOOM_LOCK("Focus and Zoom Lock"),
    LENS_SHIFT_LOCK("Lens Shift Lock"),
    DIGITAL_ZOOM("Digital Zoom"),
    TRUE_SIZE("True Size", "Shows a computer's picture pixel for pixel"),
    FULL_SCREEN("Full Screen", "Stretches a computer's picture over the whole screen"),
    SCREEN_SIZE("Screen Size", "The shape of the screen"),
    VERTICAL_LOCATION("Vertical Location", "Moves the picture up or down on the screen"),
    MOUNTING("Mounting", "How the picture is flipped for the ceiling or for rear projection"),
    OVERSCAN("Overscan", "How much of the picture shows, from 0 for 90 percent to 10 for all"),
    SHUTTER_TOP("Shutter Top", "Masks the top edge"),
    SHUTTER_BOTTOM("Shutter Bottom", "Masks the bottom edge"),
    SHUTTER_LEFT("Shutter Left", "Masks the left edge"),
    SHUTTER_RIGHT("Shutter Right", "Masks the right edge"),
    TEST_PATTERN("Test Pattern"),

    IMAGE_MODE("Image Mode", "A stored set of picture settings"),
    BRIGHTNESS("Brightness"),
    BRIGHTNESS_STEP("Brightness Step"),
    CONTRAST("Contrast"),
    COLOR("Color", "Color saturation"),
    TINT("Tint"),
    SHARPNESS("Sharpness"),
    GAMMA("Gamma"),
    GAMMA_MODE("Gamma Mode", "The gamma curve"),
    COLOR_TEMPERATURE("Color Temperature"),
    WHITE_BALANCE_RED("White Balance Red"),
    WHITE_BALANCE_GREEN("White Balance Green"),
    WHITE_BALANCE_BLUE("White Balance Blue"),
    USER_CONTRAST_RED("User Contrast Red", "Part of the USER color temperature"),
    USER_CONTRAST_GREEN("User Contrast Green", "Part of the USER color temperature"),
    USER_CONTRAST_BLUE("User Contrast Blue", "Part of the USER color temperature"),
    USER_BRIGHTNESS_RED("User Brightness Red", "Part of the USER color temperature"),
    USER_BRIGHTNESS_GREEN("User Brightness Green", "Part of the USER color temperature"),
    USER_BRIGHTNESS_BLUE("User Brightness Blue", "Part of the USER color temperature"),
    NOISE_REDUCTION("Noise Reduction"),
    TEMPORAL_NOISE_REDUCTION("Temporal Noise Reduction", "TRNR in the menu"),
    MOSQUITO_NOISE_REDUCTION("Mosquito Noise Reduction", "MNR in the menu"),
    BLOCK_NOISE_REDUCTION("Block Noise Reduction", "BAR in the menu"),
    COLOR_EDGES("Color Edges", "Sharpens color transitions; CTI in the menu"),
    PROGRESSIVE("Progressive Scan"),
    CINEMA_MODE("Cinema Mode", "Whether interlaced video is treated as film"),
    AUTO_IRIS("Auto Iris"),
    OPTION_FILTER("Option Filter", "Corrects the colors for a filter in front of the lens"),
    INPUT_LEVEL("Input Level"),
    SETUP_LEVEL("Setup Level", "The black level of the signal"),

    SOURCE("Source", "The kind of signal that the selected input takes"),
    INPUT_1_SOURCE("Input 1 Source", "Setting it also selects input 1"),
    INPUT_2_SOURCE("Input 2 Source", "Setting it also selects input 2"),
    INPUT_3_SOURCE("Input 3 Source", "Setting it also selects input 3"),
    INPUT_4_SOURCE("Input 4 Source", "Setting it also selects input 4"),
    VIDEO_SYSTEM("Video System", "The video standard to expect"),
    VIDEO_SIGNAL("Video Signal", "The video format that was detected"),
    COMPUTER_INPUT("Computer Input", "The kind of signal on the computer input"),
    SCART_INPUT("SCART Input"),

    PC_MODE("PC Mode", "Recalls stored PC adjustments"),
    PC_MODES_STORED("Stored PC Modes", "FREE or STORED, for each PC mode in turn"),
    PC_SIGNAL("PC Signal", "The computer signal or PC mode in use"),
    PC_ORIGINAL_SIGNAL("Original PC Signal", "The signal on which the PC mode in use is based"),
    FINE_SYNC("Fine Sync"),
    TOTAL_DOTS("Total Dots"),
    DISPLAY_DOTS("Display Dots"),
    DISPLAY_LINES("Display Lines"),
    HORIZONTAL_POSITION("Horizontal Position"),
    VERTICAL_POSITION("Vertical Position"),
    HORIZONTAL_POSITION_STEP("Horizontal Position Step"),
    VERTICAL_POSITION_STEP("Vertical Position Step"),
    TRACKING_STEP("Tracking Step"),
    CLAMP_POSITION("Clamp Position"),
    CLAMP_WIDTH("Clamp Width"),
    HOLD("Hold", "Straightens a picture that bends at the top"),
    HOLD_BEGIN("Hold Begin"),
    HOLD_END("Hold End"),
    VERTICAL_SYNC("Vertical Sync"),
    LOW_PASS_FILTER("Low-Pass Filter"),

    LAMP_MODE("Lamp Mode", "Which lamps burn, or how brightly"),
    LAMP_CONTROL("Lamp Control", "How the lamps are dimmed"),
    LAMP_SWITCHING("Lamp Switching", "Whether a change of lamp mode is under way"),
    LAMP_STATE("Lamp State", "Whether the lamp, or the first lamp, burns"),
    LAMP_STATE_2("Lamp 2 State"),
    LAMP_STATE_3("Lamp 3 State"),
    LAMP_STATE_4("Lamp 4 State"),
    LAMP_REPLACE("Replace Lamp", "Whether the first lamp is due for replacement"),
    LAMP_REPLACE_2("Replace Lamp 2"),
    LAMP_REPLACE_3("Replace Lamp 3"),
    LAMP_REPLACE_4("Replace Lamp 4"),

    AUTO_POWER_ON("Auto Power On", "Starts the projector when mains power comes"),
    AUTO_POWER_OFF("Auto Power Off", "How long the projector stays on without a signal"),
    POWER_MANAGEMENT("Power Management", "What the projector does without a signal"),
    POWER_LOCK("Power Lock", "Whether the projector refuses to be switched on or off just now"),
    BLUE_BACKGROUND("Blue Background", "Shows blue rather than black without a signal"),
    STARTUP_LOGO("Startup Logo"),
    ON_SCREEN_DISPLAY("On-Screen Display"),
    MENU_POSITION("Menu Position"),
    LANGUAGE("Menu Language"),
    REMOTE_CODE("Remote Control Code"),
    KEY_LOCK("Key Lock", "Which keys are disabled"),
    FAN_SPEED("Fan Speed"),
    TRIGGER_OUT("Trigger Out", "The trigger output for a motorized screen"),
    PRESENTATION_TIMER("Presentation Timer"),
    PRESENTATION_TIMER_STATE("Presentation Timer State"),

    RUNNING_HOURS("Running Hours", "How long the projector has run in all"),
    AIR_PRESSURE("Air Pressure"),
    TEMPERATURE_WARNING("Temperature Warning", "Whether the first sensor is at or near its limit"),
    TEMPERATURE_WARNING_2("Temperature Warning 2"),
    OVERHEAT_SENSOR("Last Overheat Sensor", "Which sensor tripped when the projector last overheated"),
    OVERHEAT_TEMPERATURE("Last Overheat Temperature", "The first sensor's reading when the projector last overheated"),
    OVERHEAT_TEMPERATURE_2("Last Overheat Temp. 2"),
    POWER_FAILURE_POINTS("Power Failure Points", "The check points of the power supply that have failed"),

    SLOT_COUNT("Slots"),
    LAMP_COUNT("Lamps"),
    SLOT_BOARD("Board in Slot 1"),
    SLOT_BOARD_2("Board in Slot 2"),
    SLOT_BOARD_3("Board in Slot 3"),
    SLOT_BOARD_4("Board in Slot 4"),
    SLOT_ID("Board ID in Slot 1"),
    SLOT_ID_2("Board ID in Slot 2"),
    SLOT_ID_3("Board ID in Slot 3"),
    SLOT_ID_4("Board ID in Slot 4");

    private static final Map<String, Channel> BY_ID =
            Stream.of(values()).collect(Collectors.toMap(Channel::id, Function.identity()));

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String label;
    private final String description;

    Channel(String label) {
        this(label, "");
    }

    Channel(String label, String description) {
        this.label = label;
        this.description = description;
    }

    static Optional<Channel> withId(String typed) {
        return Optional.ofNullable(
                BY_ID.get(Typed.trim(typed).toLowerCase(Locale.ROOT).replace('_', '-')));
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
        return compareTo(SLOT_COUNT) >= 0;
    }

    /** The thing property's name: {@code slotCount}, {@code slotBoard1}, {@code slotId4}. */
    public String propertyName() {
        String numbered = this == SLOT_BOARD || this == SLOT_ID ? id + "-1" : id;
        return Pattern.compile("-(.)")
                .matcher(numbered)
                .replaceAll(hit -> hit.group(1).toUpperCase(Locale.ROOT));
    }

    /** The same channel for another lamp, sensor or slot, counted from 0. */
    Channel at(int index) {
        return index == 0 ? this : valueOf(name() + "_" + (index + 1));
    }
}
