package org.openhab.binding.serialprojector.internal.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sanyo's expand set: {@code CF BRIGHT 032} is answered {@code 000}, and {@code CR BRIGHT} {@code 000 032}. */
@NonNullByDefault
public final class SanyoExpand implements Dialect {
    /** Assumed: the LC-XT4 needs no gap after these replies. Its manual is unclear. */
    public static final SanyoExpand DIALECT = new SanyoExpand(Duration.ZERO, false);

    /** For other models than the LC-XT4: the manuals of Sanyo's PLC series ask for a gap. */
    public static final SanyoExpand PACED = new SanyoExpand(Duration.ofMillis(100), false);

    /** For an owner's reads, whose replies no manual of ours describes: the data may come without its 000. */
    public static final SanyoExpand ANY_REPLY = new SanyoExpand(PACED.gap, true);

    // The manual allows 8 s; the rest is for the way there and back.
    private static final Duration PATIENCE = Duration.ofMillis(8200);
    // Section 3 names the commands that take longer than a second. Assumed: the same holds after a broadcast.
    private static final Duration USUAL_WORK = Duration.ofSeconds(1);
    private static final Pattern SLOW = Pattern.compile("CF (IMAGE|IMAGEADJ|INPUT[1-4]?|SCREEN|SYSTEM) ");
    private static final String DATA = "000 ";
    private static final Map<String, Boolean> POWER_CODES = Map.of("CF POWER ON", true, "CF POWER OFF", false);
    private static final Pattern NOISE_AND_DATA = Pattern.compile(".*[^0-9]" + DATA);
    // Assumed: one spelling of each keyword works. The manuals print several, so each is tried.
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("AUTOLAMPCONTRL", "AUTOLAMPCTRL", "AUTOLAMPCONTROL"),
            List.of("PTIMER", "P-TIMER"),
            List.of("FLSCREEN", "FLSCREN"),
            List.of("INFPFAIL", "INFPPFAIL"),
            List.of("INPUT COMPUTER1", "INPUT CONPUTER1"));

    private final Duration gap;
    private final boolean takesBareData;

    private SanyoExpand(Duration gap, boolean takesBareData) {
        this.gap = gap;
        this.takesBareData = takesBareData;
    }

    public static Request command(String keyword, String parameter) {
        return new Request(DIALECT, Request.Kind.COMMAND, "CF " + keyword + " " + parameter);
    }

    public static Request read(String keyword) {
        return new Request(DIALECT, Request.Kind.READ, "CR " + keyword);
    }

    @Override
    public String prefix(int address) {
        // Assumed: an address starts with A here too. Two manuals print a C, which we take for a misprint.
        return SanyoBasic.DIALECT.prefix(address);
    }

    @Override
    public Optional<Reply> parse(Request request, String frame) {
        // Section 9.5.1: the one read that says ? on a computer input, where the others say 101.
        if (request.equals(read("SERSYS")) && "?".equals(frame)) {
            return Optional.of(new Reply.Refused(ErrorCode.WRONG_MODE, frame));
        }
        return switch (request.kind()) {
            case RAW -> SanyoCodes.anyReply(frame);
            case COMMAND, HELD -> SanyoCodes.verdict(frame);
            case READ ->
                frame.startsWith(DATA) && Frames.isPrintable(frame)
                        ? Optional.of(new Reply.Data(frame.substring(DATA.length())))
                        : SanyoCodes.refusal(frame).or(() -> bareData(frame));
        };
    }

    /** A frame with the 000 further on is a usual reply with noise in front. */
    private Optional<Reply> bareData(String frame) {
        return takesBareData
                        && Frames.isPrintable(frame)
                        && !NOISE_AND_DATA.matcher(frame).lookingAt()
                ? Optional.of(new Reply.Data(frame))
                : Optional.empty();
    }

    @Override
    public Duration gap(Request answered, Request next) {
        return gap;
    }

    /**
     * Assumed from section 10.3.1: an addressed unit may give the data alone. A bare value such as 120 then counts as
     * an error code, unless it starts with a sign or a space.
     */
    @Override
    public Optional<Reply> parseAddressed(Request request, String frame) {
        if (request.kind() != Request.Kind.READ || !Frames.isPrintable(frame)) {
            return parse(request, frame);
        }
        return parse(request, frame)
                .filter(reply -> !frame.startsWith(" "))
                .or(() -> Optional.of(new Reply.Data(frame)));
    }

    @Override
    public Duration workTime(Request command) {
        return SLOW.matcher(command.body()).lookingAt() ? PATIENCE : USUAL_WORK;
    }

    @Override
    public boolean switchesInput(Request command) {
        return command.body().matches("CF (INPUT[0-9]?|SOURCE) .*");
    }

    @Override
    public boolean isKey(Request command) {
        return command.body().startsWith("CF KEYEMU ");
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
    public List<String> spellings(Request request) {
        if (request.kind() != Request.Kind.RAW) {
            for (List<String> forms : SPELLINGS) {
                if (request.body().startsWith(forms.get(0), "CF ".length())) {
                    return forms;
                }
            }
        }
        return List.of();
    }

    @Override
    public boolean repliesWhenDone() {
        return true;
    }

    @Override
    public Request raw(String text) {
        return SanyoBasic.DIALECT.raw(text);
    }

    @Override
    public boolean onlyAsks(Request raw) {
        return SanyoBasic.DIALECT.onlyAsks(raw);
    }
}
