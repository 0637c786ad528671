package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.model.Channel.ASPECT;
import static org.openhab.binding.serialprojector.internal.model.Channel.D4_CONTROL;
import static org.openhab.binding.serialprojector.internal.model.Channel.IMAGE_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.INPUT;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEY;
import static org.openhab.binding.serialprojector.internal.model.Channel.KEYSTONE_STEP;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_HOURS;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LAMP_STATE;
import static org.openhab.binding.serialprojector.internal.model.Channel.LOGO_MODE;
import static org.openhab.binding.serialprojector.internal.model.Channel.MOUNTING;
import static org.openhab.binding.serialprojector.internal.model.Channel.POWER_MANAGEMENT;
import static org.openhab.binding.serialprojector.internal.model.Channel.TEMPERATURE;
import static org.openhab.binding.serialprojector.internal.model.Channel.VIDEO_MUTE;
import static org.openhab.binding.serialprojector.internal.model.table.Sanyo.buttons;
import static org.openhab.binding.serialprojector.internal.model.table.Sanyo.choice;
import static org.openhab.binding.serialprojector.internal.model.table.Sanyo.onOff;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoBasic.command;
import static org.openhab.binding.serialprojector.internal.protocol.SanyoBasic.read;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Clue;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature.Setting;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.ServiceSetting;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/**
 * The PLV-Z4's table. Assumed: in power save it takes only power commands, as an EIKI does. Section 7.4 says instead
 * that only keys work then.
 */
@NonNullByDefault
final class SanyoPlvZ4 {
    private SanyoPlvZ4() {}

    static Model model() {
        return new Table("sanyo-plv-z4", "Sanyo PLV-Z4", Sanyo.FAMILY, Sanyo.timings(false))
                // Assumed: no other model fits these clues. A PLV-Z2000 or an old PLC model may.
                .recognisedBy(
                        Sanyo.lamps(1),
                        // In standby there are no temperatures to count (7.4, 8.7).
                        new Clue.Says(read("CR6"), data -> data.matches("[ I-]+| *\\S+ +\\S+ +\\S+ *")),
                        Sanyo.LAMP_READ.not(),
                        Sanyo.NO_VOLUME_READ,
                        new Clue.Says(read("CR1"), data -> data.matches(" *[0-6] *")))
                .deafInStandbyUnless(new ServiceSetting("Super Standby", 100, 4, 0))
                .input(input())
                .rows(Sanyo.lampHours(1))
                .rows(Sanyo.temperatures(3))
                .rows(
                        // Assumed: any other command brings the picture back, as any button of the handset does.
                        onOff(VIDEO_MUTE, "C0D", "C0E").causing(Effect.LASTS_UNTIL_NEXT_BUTTON),
                        choice(
                                ASPECT,
                                "NORMAL=C0F",
                                "FULL=C10",
                                "ZOOM=C2C",
                                "NATURAL_WIDE1=C2D",
                                "NATURAL_WIDE2=C2E",
                                "CAPTION_IN=C63",
                                "FULL_THROUGH=C65",
                                "NORMAL_THROUGH=C66"),
                        choice(
                                        IMAGE_MODE,
                                        "LIVING=C11",
                                        "CREATIVE_CINEMA=C12",
                                        "PURE_CINEMA=C13",
                                        "IMAGE1=C14",
                                        "IMAGE2=C15",
                                        "IMAGE3=C16",
                                        "IMAGE4=C17",
                                        "VIVID=C18",
                                        "DYNAMIC=C19",
                                        "POWERFUL=C1A",
                                        "NATURAL=C1B")
                                .causing(Effect.CHANGES_OTHERS),
                        buttons(
                                        KEY,
                                        "MENU=C1C",
                                        "MENU_OFF=C1D",
                                        "DISPLAY_CLEAR=C1E",
                                        "UP=C3C",
                                        "DOWN=C3D",
                                        "LEFT=C3B",
                                        "RIGHT=C3A",
                                        "ENTER=C3F",
                                        "AUTO_PC=C89")
                                .causing(Effect.CHANGES_OTHERS),
                        choice(POWER_MANAGEMENT, "OFF=C2B", "ON=C2A"),
                        onOff(D4_CONTROL, "C67", "C68"),
                        choice(LAMP_MODE, "AUTO1=C72", "AUTO2=C73", "NORMAL=C74", "ECO=C75"),
                        mounting(),
                        choice(LOGO_MODE, "OFF=C7A", "DEFAULT=C7B", "USER=C7C"),
                        buttons(KEYSTONE_STEP, "UP=C8E", "DOWN=C8F"),
                        Rows.reading(LAMP_STATE, read("CR0"), SanyoReadings.lampFromStatus(Sanyo.FAMILY.power()))
                                .polled(Poll.WITH_STATUS))
                // Assumed: 10 s. Section 7.4 does not say how long the capture takes.
                .actions(Action.of("captureLogo", command("C7D")).lockingOutFor(Duration.ofSeconds(10)))
                .main(VIDEO_MUTE, KEY, ASPECT, IMAGE_MODE, LAMP_MODE, LAMP_HOURS, TEMPERATURE)
                .leftOut("C02", "It only opens a dialog that asks whether to switch off. The binding uses C01.")
                .leftOut(
                        "A second C00 (power ON) during the warm-up",
                        "It would cut short the countdown that the projector shows as it starts.")
                .build();
    }

    /** CR1 counts them from 0, in this order. */
    private static Setting input() {
        Setting input = choice(
                INPUT,
                "VIDEO=C23",
                "SVIDEO=C24",
                "COMPONENT1=C25",
                "COMPONENT2=C26",
                "HDMI=C53",
                "VGA=C50",
                "SCART=C51");
        return input.readBy(
                read("CR1"),
                Codec.numbered(((Domain.Options) input.domain()).names().toArray(String[]::new)));
    }

    private static Setting mounting() {
        Function<Value, List<Step>> write = mounting -> List.of(
                Step.send(command(mounting.toString().contains("CEILING") ? "C76" : "C77")),
                Step.send(command(mounting.toString().contains("REAR") ? "C78" : "C79")));
        String codes = "C76 (ceiling on) or C77 (ceiling off), then C78 (rear on) or C79 (rear off)";
        return new Setting(MOUNTING, Sanyo.MOUNTINGS.domain(), write, null, Effect.NONE, codes)
                .readBy(read("CR4"), Sanyo.MOUNTINGS)
                .polled(Poll.RARELY);
    }
}
