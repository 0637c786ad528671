package org.openhab.binding.serialprojector.internal.model.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Clue;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;

/** The related models: what their family shares. */
@NonNullByDefault
final class GenericModels {
    static final String SANYO = "sanyo-generic";
    static final String MITSUBISHI = "mitsubishi-generic";

    private GenericModels() {}

    /** Assumed: the codes and waiting times of the EIKIs and the PLV-Z4. The PLV-Z2000 may lack keystone. */
    static Model sanyo() {
        return new Table(SANYO, "Sanyo-Compatible Model", Sanyo.FAMILY, Sanyo.timings(false))
                .recognisedBy(
                        Sanyo.lamps(1, 2, 3, 4),
                        Sanyo.sensors(1, 2, 3),
                        new Clue.Names(SanyoBasic.read("CR5"), false),
                        new Clue.Names(Sanyo.expandRead("MODELNM"), true))
                .addressable()
                .input(noInputs(SanyoBasic.read("CR1")))
                .rows(Sanyo.lampHours(4))
                .rows(Sanyo.temperatures(3))
                .rows(Sanyo.onOff(Channel.VIDEO_MUTE, "C0D", "C0E"))
                .rowsAsIn(Models.PLV_Z4, Channel.KEYSTONE_STEP)
                .rows(Sanyo.buttons(
                                Channel.KEY,
                                "MENU=C1C",
                                "MENU_OFF=C1D",
                                "UP=C3C",
                                "DOWN=C3D",
                                "LEFT=C3B",
                                "RIGHT=C3A",
                                "ENTER=C3F")
                        .causing(Effect.CHANGES_OTHERS))
                .main(Channel.VIDEO_MUTE, Channel.KEY, Channel.KEYSTONE_STEP, Channel.LAMP_HOURS, Channel.TEMPERATURE)
                .leftOut("All other codes", "They differ between models. The report finds those that fit yours.")
                .build();
    }

    /** Assumed: the HC6000's codes. A model that lacks one does not answer it, as the HC900 does with vLE. */
    static Model mitsubishi() {
        return new Table(MITSUBISHI, "Other Mitsubishi Model", MitsubishiFamily.FAMILY, MitsubishiFamily.TIMINGS)
                .recognisedBy(new Clue.Names(Mitsubishi.read("vMDL"), true))
                .input(noInputs(Mitsubishi.read("vI")))
                .rowsAsIn(Models.HC6000, Channel.POWER_LOCK, Channel.SIGNAL, Channel.LAMP_MODE, Channel.LAMP_HOURS)
                .rows(Rows.buttons(
                                Channel.KEY,
                                Mitsubishi::command,
                                "MENU=r54",
                                "UP=r53",
                                "DOWN=r2b",
                                "LEFT=r4f",
                                "RIGHT=r59",
                                "ENTER=r10")
                        .causing(Effect.CHANGES_OTHERS))
                .main(Channel.KEY, Channel.SIGNAL, Channel.LAMP_MODE, Channel.LAMP_HOURS)
                .leftOut("All other codes", "They differ between models. The report finds those that fit yours.")
                .build();
    }

    /** The input channels are there, but have no options until the owner names some. */
    private static Feature.Setting noInputs(Request read) {
        return Rows.choice(Channel.INPUT, read::withBody)
                .readBy(read, Codec.options().withUnlistedWords());
    }
}
