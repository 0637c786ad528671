package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.custom.Mistake.Cause;
import org.openhab.binding.serialprojector.internal.model.table.SanyoRelatives;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.protocol.SanyoExpand;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** Sanyo's basic and expand codes. */
@NonNullByDefault
record SanyoCommandSet() implements CommandSet {
    private static final Pattern BASIC_COMMAND = Pattern.compile("C[0-9A-F]{2}");
    private static final Pattern ANY_COMMAND = Pattern.compile(BASIC_COMMAND.pattern() + "|CF ");
    private static final Pattern EXPAND = Pattern.compile("C[FR]( [A-Z0-9+./-]+)+");
    private static final Pattern ADDRESS = Pattern.compile("A([0-9]{3}|FFF) ?C.*");
    private static final Pattern POWER = Pattern.compile("C0[012]|CF (POWER|KEYEMU (POWER|ON|OFF|STANDBY))\\b.*");

    private static final Pattern IRREVERSIBLE_EXPAND =
            Pattern.compile(" (RST[0-9]*|RESET|STR[0-9]+|FDEFAULT|LAMPH|FILH|FILCTL|CAPTURE|SECURITY)\\b"
                    + "|STORE|MODEFREE|PJLOCK|LOGOLOCK");

    @Override
    public Request command(String typed) throws MistakeException {
        String code = spelled(typed);
        if (POWER.matcher(code).matches()) {
            throw MistakeException.about(code, Cause.POWER);
        }
        boolean expand = code.startsWith("CF ") && EXPAND.matcher(code).matches();
        if (!expand && !BASIC_COMMAND.matcher(code).matches()) {
            throw MistakeException.about(typed, Cause.NOT_A_COMMAND, "C0D, CF MUTE ON");
        }
        Request command =
                expand ? new Request(SanyoExpand.PACED, Request.Kind.COMMAND, code) : SanyoBasic.command(code);
        if (SanyoRelatives.cannotUndo(command)
                || IRREVERSIBLE_EXPAND.matcher(code).find()) {
            throw MistakeException.about(code, Cause.IRREVERSIBLE);
        }
        return command;
    }

    /** The codes of inputs differ between models, so any command that can be repeated passes. */
    @Override
    public Request input(String typed) throws MistakeException {
        Request command = command(typed);
        if (command.isKey()) {
            throw MistakeException.about(typed, Cause.NOT_AN_INPUT, "C05, CF INPUT 2");
        }
        return command;
    }

    @Override
    public Request read(String typed) throws MistakeException {
        String code = spelled(typed);
        boolean expand = code.startsWith("CR ");
        // A keyword may look like a basic command, as in CR CEC.
        boolean hasCommand = !(expand && EXPAND.matcher(code).matches())
                && ANY_COMMAND.matcher(code).find();
        if (hasCommand || !CommandSet.isOneFrame(code)) {
            throw MistakeException.about(typed, Cause.NOT_A_READ, "CR4, CR MUTE");
        }
        return expand ? new Request(SanyoExpand.ANY_REPLY, Request.Kind.READ, code) : SanyoBasic.read(code);
    }

    @Override
    public String data(Request read, String typedReply) {
        return read.dialect() instanceof SanyoExpand ? typedReply.replaceFirst("^000[ _□]+", "") : typedReply;
    }

    @Override
    public Optional<String> impliedData(Request command, Request read) {
        String start = read.body().replaceFirst("^CR", "CF") + " ";
        return Optional.of(command.body())
                .filter(body -> body.startsWith(start))
                .map(body -> body.substring(start.length()));
    }

    @Override
    public String rangeExample() {
        return "CF VOLUME 000..063";
    }

    /** The manuals print a space as _ or as a box. */
    private static String spelled(String typed) throws MistakeException {
        String code = CommandSet.bare(typed).replaceAll("[\\p{Zs}_□]+", " ").toUpperCase(Locale.ROOT);
        if (code.length() > LONGEST_CODE) {
            throw MistakeException.about(code, Cause.TOO_LONG, LONGEST_CODE);
        }
        if (ADDRESS.matcher(code).matches()) {
            throw MistakeException.about(code, Cause.ADDRESSED);
        }
        if (Secrets.isSecret(code)) {
            throw MistakeException.about(code, Cause.IRREVERSIBLE);
        }
        return code;
    }
}
