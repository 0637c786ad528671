package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.protocol.Mitsubishi.command;
import static org.openhab.binding.serialprojector.internal.protocol.Mitsubishi.read;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Family;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Timings;

/** What Mitsubishi's HC models have in common. */
@NonNullByDefault
final class MitsubishiFamily {
    /** The times for a signal switch and the splash screen are guesses. The silences are from a related manual. */
    static final Timings TIMINGS = new Timings(
                    Duration.ofSeconds(10),
                    Duration.ofSeconds(3),
                    Duration.ofMinutes(1),
                    Duration.ofMinutes(2),
                    Duration.ofMinutes(1),
                    false)
            .silentWhileSwitching(Duration.ofSeconds(10));

    private static final Map<String, PowerStatus> STATUSES =
            Map.of("1", PowerStatus.of(PowerState.ON), "0", PowerStatus.of(PowerState.STANDBY));

    private MitsubishiFamily() {}

    static Family family(@Nullable Readout lockRead) {
        Predicate<String> digit = Pattern.compile(" *[0-9] *").asMatchPredicate();
        PowerControl power = new PowerControl(command("!"), command("\""), read("vP"), digit, STATUSES, lockRead);
        return new Family("Mitsubishi", power, List.of(9600), Set::of);
    }
}
