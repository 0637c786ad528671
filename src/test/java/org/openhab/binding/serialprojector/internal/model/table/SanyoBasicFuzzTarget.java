package org.openhab.binding.serialprojector.internal.model.table;

import java.util.List;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;

/** Any bytes as replies in Sanyo's basic set. */
public final class SanyoBasicFuzzTarget {
    public static final long RUNS = 20_000;
    public static final List<String> SEEDS = List.of(
            "\u0006\r?\r-", "00\r8C\r2", "HDMI 1", "0F", "11", "00410 00410", " 31.5  35.2 -05.5", "E00.0 -----");

    static final ReplyFuzzer FUZZER =
            new ReplyFuzzer(SanyoBasic.DIALECT, read -> "", SanyoBasic.command("C05"), SanyoBasic.DIALECT.raw("CR0"));

    private SanyoBasicFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        FUZZER.feed(data);
    }
}
