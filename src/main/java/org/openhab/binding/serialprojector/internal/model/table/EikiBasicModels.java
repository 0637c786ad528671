package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.model.Channel.ASPECT;
import static org.openhab.binding.serialprojector.internal.model.Channel.AUTO_POWER_ON;
import static org.openhab.binding.serialprojector.internal.model.Channel.BRIGHTNESS_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.FREEZE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_1_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_2_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT_3_SOURCE;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEY;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEYSTONE_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_HOURS;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_STATE;
import static org.openhab.binding.serialprojector.internal.model.Channel.MUTE;
import static org.openhab.binding.serialprojector.internal.model.Channel.POWER_MANAGEMENT;
import static org.openhab.binding.serialprojector.internal.model.Channel.PRESENTATION_TIMER;
import static org.openhab.binding.serialprojector.internal.model.Channel.TEMPERATURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.VIDEO_MUTE;
import static org.openhab.binding.serialprojector.internal.model.Channel.VOLUME_STEP;
import static org.openhab.binding.serialprojector.internal.model.table.Rows.reading;
import static org.openhab.binding.serialprojector.internal.model.table.Sanyo.buttons;
import static org.openhab.binding.serialprojector.internal.model.table.Sanyo.choice;
import static org.openhab.binding.serialprojector.internal.model.table.Sanyo.onOff;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoBasic.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Clue;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;

/** The tables of the EIKI models that have only the basic set. */
@NonNullByDefault
final class EikiBasicModels {
    private static final Clue FOUR_INPUTS = new Clue.Says(read("CR1"), data -> data.matches(" *[1-4] *"));

    private EikiBasicModels() {}

    static Model lcHdt2000() {
        return table("eiki-lc-hdt2000", "EIKI LC-HDT2000", false)
                .recognisedBy(Sanyo.lamps(2, 4), Sanyo.sensors(2), Sanyo.EXPAND_SET.not(), Sanyo.LAMP_READ, FOUR_INPUTS)
                .addressable()
                .input(Sanyo.input("INPUT4"))
                // Assumed: four lamps. The manual shows two in the reply to CR3, but four in that to CR7.
                .rows(Sanyo.lampHours(4))
                .rows(Sanyo.lampStates(4))
                .rows(Sanyo.temperatures(2))
                .rows(
                        Sanyo.keys(),
                        choice(ASPECT, "NORMAL=C0F", "FULL=C10"),
                        buttons(PRESENTATION_TIMER, "START=C8A", "EXIT=C8B"),
                        // Assumed: the manual lists the modes in ascending order. Their numbers are illegible.
                        reading(
                                LAMP_MODE,
                                read("CR7"),
                                SanyoReadings.lampMode(
                                        "FULL",
                                        "LAMPS_1_4",
                                        "LAMPS_2_3",
                                        "LAMPS_1_2_3",
                                        "LAMPS_1_2_4",
                                        "LAMPS_1_3_4",
                                        "LAMPS_2_3_4")))
                .main(FREEZE, ASPECT)
                .build();
    }

    static Model eipSxg20() {
        return table("eiki-eip-sxg20", "EIKI EIP-SXG20", false)
                .recognisedBy(Sanyo.lamps(2, 4), Sanyo.sensors(3), Sanyo.LAMP_READ, FOUR_INPUTS)
                .addressable()
                .input(Sanyo.input("INPUT4"))
                // Assumed: two lamps, although the manual's example for CR3 has four fields.
                .rows(Sanyo.lampHours(2))
                .rows(Sanyo.lampStates(2))
                .rows(Sanyo.temperatures(3))
                .rows(
                        Sanyo.keys(),
                        // Assumed: C10 is WIDE. The manual calls it both wide and full.
                        choice(ASPECT, "NORMAL=C0F", "WIDE=C10"),
                        buttons(PRESENTATION_TIMER, "START=C8A"),
                        reading(LAMP_MODE, read("CR7"), SanyoReadings.lampMode("FULL", "LAMP_1", "LAMP_2")))
                .main(FREEZE, ASPECT)
                .build();
    }

    static Model lcX85() {
        return table("eiki-lc-x85", "EIKI LC-X85", true)
                .recognisedBy(Sanyo.lamps(1), Sanyo.sensors(3), Sanyo.LAMP_READ, FOUR_INPUTS, Sanyo.NO_VOLUME_READ)
                .input(Sanyo.input("NETWORK"))
                // Assumed: the hours need no conversion. The manual mentions a factor, but does not give it.
                .rows(Sanyo.lampHours(1))
                .rows(Sanyo.temperatures(3))
                .rows(
                        Sanyo.keys("COLOR_MANAGEMENT=C4E"),
                        choice(ASPECT, "NORMAL=C0F", "WIDE=C10"),
                        buttons(PRESENTATION_TIMER, "START=C8A"),
                        // Assumed: a volume step ends the mute, as on Sanyo's PLC models.
                        buttons(VOLUME_STEP, "UP=C09", "DOWN=C0A").held().causing(Effect.ENDS_MUTE),
                        onOff(MUTE, "C0B", "C0C"),
                        buttons(BRIGHTNESS_STEP, "UP=C20", "DOWN=C21"),
                        source(INPUT_1_SOURCE, "ANALOG=C50", "SCART=C51", "DIGITAL=C52", "HDCP=C53"),
                        source(INPUT_2_SOURCE, "VIDEO=C23", "COMPONENT=C24", "RGB=C25"),
                        source(INPUT_3_SOURCE, "VIDEO=C33", "SVIDEO=C34", "COMPONENT=C35"),
                        onOff(AUTO_POWER_ON, "C28", "C29"),
                        choice(POWER_MANAGEMENT, "OFF=C2B", "READY=C2A", "SHUTDOWN=C2E"),
                        reading(LAMP_STATE, read("CR0"), SanyoReadings.lampFromStatus(Sanyo.FAMILY.power()))
                                .polled(Poll.WITH_STATUS))
                .main(MUTE, VOLUME_STEP)
                .leftOut("C02", "It only opens a dialog that asks whether to switch off. The binding uses C01.")
                .leftOut(
                        "CR7",
                        "It asks whether the lamp is lit, but the manuals disagree on what the reply 00 means."
                                + " The channel lamp-state therefore uses the power status.")
                .build();
    }

    private static Table table(String id, String label, boolean takesLensAndOffWhileWarming) {
        return new Table(id, label, Sanyo.FAMILY, Sanyo.timings(takesLensAndOffWhileWarming))
                .rows(Sanyo.basicPicture())
                .rows(Sanyo.lens())
                .main(VIDEO_MUTE, KEY, KEYSTONE_STEP, LAMP_HOURS, TEMPERATURE)
                .leftOut(
                        "A second C00 (power ON) during the warm-up",
                        "It would cut short the countdown that the projector shows as it starts.");
    }

    /** Assumed: choosing the kind of signal on an input also selects that input. */
    private static Feature source(Channel channel, String... entries) {
        return choice(channel, entries).causing(Effect.SELECTS_SOURCE);
    }
}
