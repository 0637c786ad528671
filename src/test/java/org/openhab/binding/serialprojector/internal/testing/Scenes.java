package org.openhab.binding.serialprojector.internal.testing;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.model.table.Models.PLV_Z4;

import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.simulator.Power;

/** What the scenario tests wish of each model, and how they look at the simulator. The codes are the manuals'. */
public final class Scenes {
    public static final String EVERY_MODEL = "org.openhab.binding.serialprojector.internal.testing.Room#models";
    public static final String EVERY_EIKI = "org.openhab.binding.serialprojector.internal.testing.Room#eikis";

    private Scenes() {}

    /** The name of the input that the simulator counts as the third. */
    public static String thirdInput(Model model) {
        return model == HC6000 ? "HDMI1" : model == PLV_Z4 ? "COMPONENT1" : "INPUT3";
    }

    /** A setting that the model has. On the three basic EIKI models it cannot be read back. */
    public static String settingChannel(Model model) {
        return model == HC6000 || model == LC_XT4 ? "brightness" : model == PLV_Z4 ? "video-mute" : "freeze";
    }

    public static String settingValue(Model model) {
        return model == HC6000 || model == LC_XT4 ? "12" : "ON";
    }

    public static Room set(Room room, Model model) {
        return room.command(settingChannel(model), settingValue(model));
    }

    public static boolean isSet(Room room, Model model) {
        if (model == HC6000) {
            return room.projector().value("QQ").equals("+12");
        }
        return model == LC_XT4
                ? room.projector().value("BRIGHT").equals("012")
                : room.projector().value(model == PLV_Z4 ? "VMUTE" : "FREEZE").equals("ON");
    }

    public static void assertLanded(Room room, Model model) {
        assertThat(room.errors()).isEmpty();
        assertThat(room.projector().power()).isEqualTo(Power.ON);
        assertThat(room.projector().input()).isEqualTo(3);
        assertThat(isSet(room, model)).as("the setting holds").isTrue();
        assertThat(room.state("input")).isEqualTo(thirdInput(model));
        assertThat(room.state("input-number")).isEqualTo("3");
        assertThat(room.state(settingChannel(model))).isEqualTo(settingValue(model));
        assertThat(room.projector().violations()).isEmpty();
        assertThat(room.projector().countdownsCut()).isZero();
    }

    /** Switches a projector that is on off by its remote control, and waits until the binding has seen it. */
    public static Room cooling(Model model) {
        Room room = Room.with(model).on();
        room.projector().remotePower(false);
        room.runUntil(() -> "COOLING_DOWN".equals(room.state("power-state")), ofSeconds(7));
        return room;
    }
}
