package org.openhab.binding.serialprojector.internal.model.table;

import static org.openhab.binding.serialprojector.internal.protocol.Mitsubishi.command;
import static org.openhab.binding.serialprojector.internal.protocol.Mitsubishi.read;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Family;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Poll;
import org.openhab.binding.serialprojector.internal.model.PowerControl;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.PowerStatus;
import org.openhab.binding.serialprojector.internal.model.Timings;
import org.openhab.binding.serialprojector.internal.model.value.Codec;

/** What Mitsubishi's models have in common. */
@NonNullByDefault
final class MitsubishiFamily {
    /**
     * Assumed: the times for an input switch, the splash screen and the cooling, which no manual gives. The warm-up is
     * the time for which the HC6000 ignores commands. The two silences are from a related model's manual.
     */
    static final Timings TIMINGS = new Timings(
                    Duration.ofSeconds(10),
                    Duration.ofSeconds(3),
                    Duration.ofMinutes(1),
                    Duration.ofMinutes(2),
                    Duration.ofMinutes(1),
                    false)
            .silentWhileSwitching(Duration.ofSeconds(10))
            .coolingFor(Duration.ofMinutes(3));

    private static final Map<String, PowerStatus> STATUSES =
            Map.of("1", PowerStatus.of(PowerState.ON), "0", PowerStatus.of(PowerState.STANDBY));

    static final Feature.Reading POWER_LOCK = Rows.reading(
                    Channel.POWER_LOCK, read("vPK"), Codec.onOff("0", "1").decoder())
            .polled(Poll.WITH_STATUS);

    static final Family FAMILY = new Family(
            "Mitsubishi",
            new PowerControl(
                    command("!"),
                    command("\""),
                    read("vP"),
                    Pattern.compile(" *[0-9] *").asMatchPredicate(),
                    STATUSES,
                    POWER_LOCK.readout()),
            List.of(9600),
            Set::of);

    private MitsubishiFamily() {}
}
