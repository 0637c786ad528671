package org.openhab.binding.serialprojector.internal.protocol;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Mitsubishi's set: every frame starts with {@code 00}, a command is echoed, and a read is echoed with its data. */
@NonNullByDefault
public final class Mitsubishi implements Dialect {
    public static final Mitsubishi DIALECT = new Mitsubishi();

    private static final String PREFIX = "00";
    private static final Duration GAP = Duration.ofMillis(400);
    // Assumed, since the manual gives no time-out.
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Map<String, Boolean> POWER_CODES = Map.of("!", true, "\"", false);

    // A setting's code with no value reads it. Resets and passwords look the same, and do not.
    private static final Pattern READ = Pattern.compile("v.*|(?!.*RST|PASS|PSLOCK)[A-Z]+");

    private Mitsubishi() {}

    public static Request command(String code) {
        return new Request(DIALECT, Request.Kind.COMMAND, code);
    }

    public static Request read(String code) {
        return new Request(DIALECT, Request.Kind.READ, code);
    }

    @Override
    public String prefix(int address) {
        return PREFIX;
    }

    @Override
    public Optional<Reply> parse(Request request, String frame) {
        if (frame.equals(Frames.NAK)) {
            return Optional.of(
                    request.kind() == Request.Kind.RAW
                            ? new Reply.Data(Frames.NAK_NAME)
                            : new Reply.Refused(ErrorCode.NAK, Frames.NAK_NAME));
        }
        String echo = PREFIX + request.body();
        if (!frame.startsWith(echo) || !Frames.isPrintable(frame)) {
            return Optional.empty();
        }
        String rest = frame.substring(echo.length());
        if (request.kind() == Request.Kind.RAW) {
            return Optional.of(new Reply.Data(frame));
        }
        if (":N".equals(rest)) {
            return Optional.of(new Reply.Refused(ErrorCode.UNEXPLAINED, rest));
        }
        if (request.kind() == Request.Kind.READ) {
            // Assumed: a bare echo is the whole reply of a projector that has no value to give, as when it is off.
            return Optional.of(rest.isEmpty() ? new Reply.Refused(ErrorCode.WRONG_MODE, "") : new Reply.Data(rest));
        }
        // Only the password lock must say whether it worked, by one more digit. Assumed: PASS may add that digit too,
        // and 1 means the right password.
        boolean locks = request.body().startsWith("PSLOCK");
        if (request.isSecret() && "0".equals(rest)) {
            return Optional.of(new Reply.Refused(ErrorCode.WRONG_PASSWORD, ""));
        }
        boolean accepted = rest.isEmpty() ? !locks : request.isSecret() && "1".equals(rest);
        return accepted ? Optional.of(new Reply.Accepted()) : Optional.empty();
    }

    @Override
    public Duration gap(Request answered, Request next) {
        return GAP;
    }

    @Override
    public boolean switchesInput(Request command) {
        return command.body().startsWith("_");
    }

    @Override
    public Optional<Boolean> switchesPower(Request command) {
        return Optional.ofNullable(POWER_CODES.get(command.body()));
    }

    @Override
    public Duration patience() {
        return PATIENCE;
    }

    @Override
    public boolean isKey(Request command) {
        return command.body().matches("r[0-9a-f]{2}");
    }

    @Override
    public boolean answersWhenOff() {
        return false;
    }

    @Override
    public boolean echoes() {
        return true;
    }

    /** No function code starts with a zero, so the prefix may be typed or left out. */
    @Override
    public Request raw(String text) {
        boolean prefixed = text.startsWith(PREFIX) && text.length() > PREFIX.length();
        return new Request(this, Request.Kind.RAW, prefixed ? text.substring(PREFIX.length()) : text);
    }

    @Override
    public boolean onlyAsks(Request raw) {
        return READ.matcher(raw.body()).matches();
    }
}
