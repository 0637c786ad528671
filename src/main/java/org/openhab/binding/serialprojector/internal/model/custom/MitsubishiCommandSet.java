package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.custom.Mistake.Cause;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** Mitsubishi's codes, in which letter case matters: {@code vP} reads the power, and {@code VP+} moves the picture. */
@NonNullByDefault
record MitsubishiCommandSet() implements CommandSet {
    private static final Pattern INPUT = Pattern.compile("_[a-z][0-9a-z]");
    private static final Pattern KEY = Pattern.compile("r[0-9a-f]{2}");
    private static final Pattern MENU_COMMAND = Pattern.compile("[A-Z][A-Z0-9+-]*");

    /** An input, a key, a step or a signed value; or the start of a frame, at which a projector may begin anew. */
    private static final Pattern NO_READ = Pattern.compile("_.*|r[0-9a-f]{2}|[A-Z].*[+-][0-9]*|0.*|.*00[!\"_r].*");

    private static final Pattern POWER = Pattern.compile("[!\"].*");
    private static final Pattern IRREVERSIBLE = Pattern.compile("(?i)RST");

    @Override
    public Request command(String typed) throws MistakeException {
        String code = permitted(typed);
        if (Stream.of(INPUT, KEY, MENU_COMMAND)
                .noneMatch(shape -> shape.matcher(code).matches())) {
            throw MistakeException.about(typed, Cause.NOT_A_COMMAND, "SC1, r54");
        }
        return Mitsubishi.command(code);
    }

    /** Here the _ may be left out, and letter case does not matter. */
    @Override
    public Request input(String typed) throws MistakeException {
        String code = permitted(typed).toLowerCase(Locale.ROOT).replaceFirst("^_?", "_");
        if (!INPUT.matcher(code).matches()) {
            throw MistakeException.about(typed, Cause.NOT_AN_INPUT, "_d1, _r1");
        }
        return Mitsubishi.command(code);
    }

    @Override
    public Request read(String typed) throws MistakeException {
        String code = permitted(typed);
        if (!CommandSet.isOneFrame(code) || NO_READ.matcher(code).matches() || setsAMenuValue(code)) {
            throw MistakeException.about(typed, Cause.NOT_A_READ, "SC, vSM");
        }
        return Mitsubishi.read(code);
    }

    @Override
    public String data(Request read, String typedReply) {
        return typedReply.replaceFirst("^(00)?" + Pattern.quote(read.body()) + "(?=.)", "");
    }

    @Override
    public Optional<String> impliedData(Request command, Request read) {
        if (command.switchesInput() && "vI".equals(read.body())) {
            return Optional.of(command.body().substring("_".length()));
        }
        return Optional.of(command.body())
                .filter(body -> body.matches(Pattern.quote(read.body()) + "[0-9+-].*"))
                .map(body -> body.substring(read.body().length()));
    }

    @Override
    public String rangeExample() {
        return "KS-15..+15";
    }

    /** A menu code asks for its value, and with a number sets it. Only the table tells LM1 from GSU1. */
    private static boolean setsAMenuValue(String code) {
        return Models.HC6000.channels().stream()
                .flatMap(row -> Stream.ofNullable(row.readout()))
                .map(readout -> readout.request().body())
                .anyMatch(read -> !read.startsWith("v") && code.matches(Pattern.quote(read) + "[0-9].*"));
    }

    /** Without the frame's 00, which may be typed or left out. No code has a space in it. */
    private static String permitted(String typed) throws MistakeException {
        String code = CommandSet.bare(typed).replaceAll("\\p{Zs}", "").replaceFirst("^00", "");
        if (code.length() > LONGEST_CODE) {
            throw MistakeException.about(code, Cause.TOO_LONG, LONGEST_CODE);
        }
        if (POWER.matcher(code).matches()) {
            throw MistakeException.about(code, Cause.POWER);
        }
        if (IRREVERSIBLE.matcher(code).find() || Secrets.isSecret(code)) {
            throw MistakeException.about(code, Cause.IRREVERSIBLE);
        }
        return code;
    }
}
