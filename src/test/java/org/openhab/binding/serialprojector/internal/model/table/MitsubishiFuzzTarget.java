package org.openhab.binding.serialprojector.internal.model.table;

import java.util.List;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;

/** Any bytes as replies in Mitsubishi's set. */
public final class MitsubishiFuzzTarget {
    public static final long RUNS = 10_000;
    public static final List<String> SEEDS = List.of(
            "1\r05\rd1",
            "-05\r041030\r+10+00-05",
            "00vPK1\r00SCR1\r00SHLS10",
            "00KS+05:N\r00vP 1",
            "00PSLOCK11234121",
            "00PASS12340",
            "SS123400PASS1234");

    static final ReplyFuzzer FUZZER = new ReplyFuzzer(
            Mitsubishi.DIALECT,
            read -> "00" + read.body(),
            Mitsubishi.command("KS+05"),
            Mitsubishi.command("PASS1234"),
            Mitsubishi.command("PSLOCK1123412"),
            Mitsubishi.DIALECT.raw("vP"));

    private MitsubishiFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        FUZZER.feed(data);
    }
}
