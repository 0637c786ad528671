package org.openhab.binding.serialprojector.internal.protocol;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sanyo's basic set, as EIKI uses it: {@code C05} is acknowledged, {@code CR1} is answered with the bare data. */
@NonNullByDefault
public final class SanyoBasic implements Dialect {
    public static final SanyoBasic DIALECT = new SanyoBasic();
    /** The address that every unit on a chain obeys and none answers. */
    public static final int EVERY_UNIT = 0xFFF;

    private static final Duration GAP = Duration.ofMillis(500);
    private static final Duration REPEAT_GAP = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    // Assumed: an addressed unit replies within a second. The manuals promise 60 ms on a chain, but allow 5 s in
    // another section. The others on the chain are waiting.
    private static final Duration ADDRESSED_TIMEOUT = Duration.ofSeconds(1);

    private static final Map<String, Boolean> POWER_CODES = Map.of("C00", true, "C01", false, "C02", false);

    private SanyoBasic() {}

    public static Request command(String code) {
        return new Request(DIALECT, Request.Kind.COMMAND, code);
    }

    public static Request read(String code) {
        return new Request(DIALECT, Request.Kind.READ, code);
    }

    @Override
    public String prefix(int address) {
        if (address == 0) {
            return "";
        }
        return address == EVERY_UNIT ? "AFFF" : "A" + Digits.padded(address, 3);
    }

    @Override
    public Optional<Reply> parse(Request request, String frame) {
        return switch (request.kind()) {
            case RAW -> SanyoCodes.anyReply(frame);
            case COMMAND, HELD -> SanyoCodes.verdict(frame);
            case READ ->
                SanyoCodes.knownRefusal(frame)
                        .or(() -> Frames.isPrintable(frame) ? Optional.of(new Reply.Data(frame)) : Optional.empty());
        };
    }

    @Override
    public Duration gap(Request answered, Request next) {
        return answered.kind() == Request.Kind.HELD && answered.equals(next) ? REPEAT_GAP : GAP;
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
    public Duration timeout(boolean addressed) {
        return addressed ? ADDRESSED_TIMEOUT : PATIENCE;
    }

    @Override
    public Optional<String> mistakeIn(String text) {
        if (text.matches("(?i)C[RF]_.*")) {
            return Optional.of("the manuals print a space as _. Write a space, as in CR VOLUME");
        } else if (text.endsWith("[CR]")) {
            return Optional.of("the binding adds the [CR] itself, so leave it out");
        }
        return text.matches("(C[RF] )?\\S*[a-z].*")
                ? Optional.of("codes are written in capital letters, as in CR3")
                : Optional.empty();
    }

    @Override
    public Request raw(String text) {
        boolean expand = text.startsWith("CF ") || text.startsWith("CR ");
        return new Request(expand ? SanyoExpand.DIALECT : DIALECT, Request.Kind.RAW, text);
    }

    @Override
    public boolean onlyAsks(Request raw) {
        return raw.body().startsWith("CR");
    }
}
