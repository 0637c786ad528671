package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.binding.serialprojector.internal.protocol.Frames;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** What one family's codes look like. Only text of a known shape becomes a command. */
@NonNullByDefault
sealed interface CommandSet permits SanyoCommandSet, MitsubishiCommandSet {
    int LONGEST_CODE = 40;

    /** The end of a frame, as manuals print it. */
    Pattern FRAME_END = Pattern.compile("(?i:\\[CR]|<CR>|\\(CR\\)|\\\\r)");

    /** The marks around a code that was copied from a manual. */
    Pattern COPIED = Pattern.compile("[“”„‘’]|" + FRAME_END.pattern() + "\\z");

    static CommandSet of(Model model) {
        return model.family().dialect() instanceof Mitsubishi ? new MitsubishiCommandSet() : new SanyoCommandSet();
    }

    static String bare(String typed) {
        return UserText.trim(COPIED.matcher(UserText.trim(typed)).replaceAll(""));
    }

    static boolean isOneFrame(String code) {
        return !code.isEmpty()
                && Frames.isPrintable(code)
                && !FRAME_END.matcher(code).find();
    }

    /** @throws MistakeException also for the power, and for what cannot be undone */
    Request command(String typed) throws MistakeException;

    /** A command that may stand in {@code inputs}. */
    Request input(String typed) throws MistakeException;

    /** Any one frame but those known to be commands, since a read is repeated for ever. */
    Request read(String typed) throws MistakeException;

    /** The data in a reply, which may have been typed with its frame. */
    String data(Request read, String typedReply);

    /** The data that the read gives after this command, where the command spells it out. */
    Optional<String> impliedData(Request command, Request read);

    String rangeExample();
}
