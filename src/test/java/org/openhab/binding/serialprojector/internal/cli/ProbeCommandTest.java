package org.openhab.binding.serialprojector.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.probe.ProbeBench;
import org.openhab.binding.serialprojector.internal.transport.TransportException;

class ProbeCommandTest {
    private final ProbeBench bench = new ProbeBench();

    @Test
    void printsAThingThatIsReadyToPaste() {
        bench.plugChain(9600, Map.of(2, "eiki-eip-sxg20"));

        Call call = probe("/dev/ttyUSB0 --addresses 1-3");

        assertThat(call.out())
                .containsSequence(
                        "Likely model: eiki-eip-sxg20",
                        "Protocol: Sanyo",
                        "Speed: 9600 baud",
                        "Address: 2",
                        "Seen: power STANDBY; 2 lamps; 3 temperature sensors; knows CR7; CR1 is 1",
                        "Thing serialprojector:eiki-eip-sxg20:ttyUSB0-a2 \"EIKI EIP-SXG20 #2\""
                                + " [ port=\"/dev/ttyUSB0\", baudRate=9600, address=2 ]");
        assertThat(call.err()).contains("Trying address 3 at 9600 baud");
        assertThat(call.exitCode()).isZero();
    }

    @Test
    void namesNoSpeedOnTcpAndNeverThePin() {
        bench.plug("sanyo-generic", 19200);

        Call call = probe("127.0.0.1:10000 --password 8765");

        assertThat(call.out())
                .contains("Speed: set by the other end", "// Add the parameter password, with the PIN in quotes.")
                .anyMatch(line -> line.endsWith("[ port=\"tcp://127.0.0.1:10000\" ]"))
                .anyMatch(line -> line.contains("make a report"));
        assertThat(call.toString()).doesNotContain("8765").doesNotContain("baud");
    }

    @Test
    void aBackslashInThePortIsEscaped() {
        bench.plug("mitsubishi-hc6000", 9600);
        assertThat(probe("\\\\.\\CNCA0").out()).anyMatch(line -> line.contains("port=\"\\\\\\\\.\\\\CNCA0\""));
    }

    @Test
    void silenceNamesWhatToCheck() {
        Call call = probe("COM3");
        assertThat(call.errors()).contains("No answer on COM3", "crossed", "19200", "by hand", "serial console");
        assertThat(call.out()).isEmpty();
        assertThat(call.exitCode()).isEqualTo(1);
    }

    @Test
    void aPortThatDoesNotOpenGetsOnlyItsOwnCause() {
        bench.failToOpen(TransportException.Kind.PORT_IN_USE);
        Call call = probe("COM3");
        assertThat(call.errors()).contains("COM3 is in use").doesNotContain("cable");
        assertThat(call.exitCode()).isEqualTo(1);
    }

    private Call probe(String arguments) {
        Projectors projectors = mock(Projectors.class);
        when(projectors.connector()).thenReturn(bench);
        Call.Machine machine = new Call.Machine();
        machine.projectors = () -> projectors;
        machine.clock = bench;
        return machine.call("probe " + arguments);
    }
}
