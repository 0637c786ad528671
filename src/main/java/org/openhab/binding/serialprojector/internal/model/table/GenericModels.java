package org.openhab.binding.serialprojector.internal.model.table;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;

/** The related models: what their family shares, and the inputs that the user names. */
@NonNullByDefault
final class GenericModels {
    static final String SANYO = "sanyo-generic";
    static final String MITSUBISHI = "mitsubishi-generic";

    private static final Pattern ENTRY = Pattern.compile("([^=:]+)=([^=:]+):([^=:]+)");
    private static final Pattern NAME = Pattern.compile("[A-Z0-9][A-Z0-9_]{0,23}");
    private static final Pattern SANYO_COMMAND = Pattern.compile("C[0-9A-F]{2}");
    private static final Pattern MITSUBISHI_COMMAND = Pattern.compile("(?:00)?_?([a-z][0-9a-z])");
    private static final Pattern REPLY = Pattern.compile("[ -~]{1,32}");

    private GenericModels() {}

    /** With no inputs, the input channels are there but have no options. */
    static Model sanyo(Inputs inputs) {
        return new Table(SANYO, "Sanyo-Compatible Model", Sanyo.FAMILY, Sanyo.timings(false))
                .recognisedBy(Sanyo.lamps(1, 2, 3, 4), Sanyo.sensors(1, 2, 3))
                .addressable()
                .input(inputs.row(SanyoBasic::command, SanyoBasic.read("CR1")))
                .rows(Sanyo.lampHours(4))
                .rows(Sanyo.temperatures(3))
                .rowsAsIn(Models.PLV_Z4, Channel.VIDEO_MUTE, Channel.KEYSTONE_STEP)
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
                .leftOut("All other codes", "They mean different things on different models. sendRaw can send them.")
                .build();
    }

    static Model mitsubishi(Inputs inputs) {
        return new Table(MITSUBISHI, "Mitsubishi HC Projector", MitsubishiFamily.family(null), MitsubishiFamily.TIMINGS)
                .input(inputs.row(Mitsubishi::command, Mitsubishi.read("vI")))
                .rowsAsIn(Models.HC6000, Channel.SIGNAL, Channel.LAMP_MODE, Channel.LAMP_HOURS)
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
                .leftOut("All other codes", "Their values differ between models. sendRaw can send them.")
                .build();
    }

    /** Commands and replies, by the input's name. */
    record Inputs(Map<String, String> commands, Map<String, String> replies) {
        static final Inputs NONE = new Inputs(Map.of(), Map.of());

        /** Reads {@code NAME=command:reply, ...}. */
        static Inputs parse(String text, boolean sanyo) throws InvalidValueException {
            Inputs inputs = new Inputs(new LinkedHashMap<>(), new LinkedHashMap<>());
            for (String entry : text.split("[,;\r\n]")) {
                if (!UserText.trim(entry).isEmpty()) {
                    inputs.add(UserText.trim(entry), sanyo);
                }
            }
            return inputs;
        }

        private void add(String entry, boolean sanyo) throws InvalidValueException {
            Matcher parts = ENTRY.matcher(entry);
            if (!parts.matches()) {
                throw new InvalidValueException(UserText.quote(entry));
            }
            String name = UserText.trim(parts.group(1)).toUpperCase(Locale.ROOT).replaceAll("[ -]+", "_");
            String command = command(UserText.trim(parts.group(2)), sanyo);
            String reply = UserText.trim(parts.group(3));
            boolean repeated = replies.entrySet().stream()
                    .anyMatch(other -> UserText.fold(other.getKey()).equals(UserText.fold(name))
                            || other.getValue().equalsIgnoreCase(reply));
            if (repeated
                    || command.isEmpty()
                    || !NAME.matcher(name).matches()
                    || !REPLY.matcher(reply).matches()) {
                throw new InvalidValueException(UserText.quote(entry));
            }
            commands.put(name, command);
            replies.put(name, reply);
        }

        /** Empty unless the text can be an input command; a power command here would bypass the lamp's guards. */
        private static String command(String typed, boolean sanyo) {
            if (sanyo) {
                String code = typed.toUpperCase(Locale.ROOT);
                return SANYO_COMMAND.matcher(code).matches() && !code.matches("C0[012]") ? code : "";
            }
            Matcher code = MITSUBISHI_COMMAND.matcher(typed.toLowerCase(Locale.ROOT));
            return code.matches() ? "_" + code.group(1) : "";
        }

        private Feature.Setting row(Function<String, Request> command, Request read) {
            String[] entries = commands.entrySet().stream()
                    .map(e -> e.getKey() + "=" + e.getValue())
                    .toArray(String[]::new);
            return Rows.choice(Channel.INPUT, command, entries)
                    .readBy(read, Codec.options(replies).withUnlistedWords());
        }
    }
}
