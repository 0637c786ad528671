package org.openhab.binding.serialprojector.internal.model.table;

import java.util.List;
import org.openhab.binding.serialprojector.internal.protocol.SanyoExpand;

/** Any bytes as replies in the LC-XT4's expand set. */
public final class SanyoExpandFuzzTarget {
    public static final long RUNS = 10_000;
    public static final List<String> SEEDS = List.of(
            "000\r101\r?",
            "000 003\r1\r-127",
            "1344\r0031\r0853",
            "ON\rNORMAL\rAUTO",
            "STAND\rSTD\rXGA1",
            "FFFFS\r1080i60\rANALOG",
            "4NYYN\r4IOXI\rFULL",
            "NML\rENG\rNOR",
            "NONE\r01\rS W",
            "7FFFFFFFFFFF",
            " 31.5F -05.5S");

    static final ReplyFuzzer FUZZER = new ReplyFuzzer(
            SanyoExpand.DIALECT,
            read -> "000 ",
            SanyoExpand.command("BRIGHT", "032"),
            SanyoExpand.DIALECT.raw("CR BRIGHT"));

    private SanyoExpandFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        FUZZER.feed(data);
    }
}
