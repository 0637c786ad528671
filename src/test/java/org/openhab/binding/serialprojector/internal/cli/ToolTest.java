package org.openhab.binding.serialprojector.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.probe.Ports;

class ToolTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | Commands:",
                "rnu | Unknown command: rnu",
                "run --port simulator | Missing required option: '--model=MODEL'",
                "channels --model epson | The models are eiki-lc-hdt2000, eiki-eip-sxg20,",
                "run --model eiki-lc-x85 --port ttyUSB0 | --port is not a port such as /dev/ttyUSB0",
                "run --model eiki-lc-x85 --port COM1 --link power,lamp-hour | has no channel lamp-hour.",
                "run --model eiki-lc-x85 --port COM1 --link power, input | Write a list with commas and no spaces",
                "run --model eiki-lc-x85 --port COM1 --address 1 | --address must be empty",
                "run --model eiki-lc-xt4 --port COM1 --address 1,1000 | --address must be a whole number from 1 to 999",
                "run --model eiki-lc-xt4 --port COM1 --baud-rate 4800 | --baud-rate 4800 is not one that",
                "run --model eiki-lc-xt4 --port COM1 --hold-time 1 | --hold-time must be a whole number from 10",
                "run --model eiki-lc-xt4 --port COM1 --refresh-interval 5s | --refresh-interval must be",
                "run --model eiki-lc-xt4 --port COM1 --extra-gap=-1 | --extra-gap must be",
                "probe | Missing required parameter: 'PORT'",
                "probe tcp://host | needs a TCP port number",
                "probe COM1 --addresses 5-2 | from 5 to 999, not 2",
                "simulate --model eiki-lc-x85 --listen 70000 | --listen must be a port from 0 to 65535",
                "simulate --model eiki-lc-x85 --listen 127.0.0.1 | --listen must be",
                "simulate --model mitsubishi-hc6000 --address 1,2 | cannot be part of a daisy chain"
            })
    void aWrongCallSaysWhyAndExitsWith2(String arguments, String message) {
        Call call = Call.of(arguments);
        assertThat(call.errors()).contains(message).doesNotContain("Exception");
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "probe COM1 --pasword s3cret",
                "probe COM1 --pasword=s3cret",
                "probe COM1 --password a s3cret",
                "probe COM1 --password s3cret --password s3cret",
                "probe COM1 --addresses --password=s3cret",
                "probe COM1 --password s3cret\u00e4",
                "--password=s3cret probe COM1"
            })
    void aWrongCallNeverRepeatsThePassword(String arguments) {
        Call call = Call.of(arguments);
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.errors()).isNotEmpty().doesNotContain("cret");
    }

    @ParameterizedTest
    @CsvSource({"--help, simulate", "run --help, --refresh-interval", "probe -h, --addresses", "-V, Serial Projector"})
    void helpAndVersionGoToStandardOutput(String arguments, String expected) {
        Call call = Call.of(arguments);
        assertThat(call.out()).anyMatch(line -> line.contains(expected));
        assertThat(call.exitCode()).isZero();
    }

    @Test
    void portsAreListedOneALine() {
        Call.Machine machine = new Call.Machine();
        machine.ports = List.of(new Ports.Entry("/dev/ttyUSB0", "FTDI FT232R"), new Ports.Entry("/dev/ttyS0", "ttyS0"));
        assertThat(machine.call("ports"))
                .isEqualTo(new Call(0, List.of("/dev/ttyUSB0\tFTDI FT232R", "/dev/ttyS0\tttyS0"), List.of()));
    }

    @Test
    void withoutPortsOnlyStandardErrorSpeaks() {
        Call call = Call.of("ports");
        assertThat(call.out()).isEmpty();
        assertThat(call.errors()).contains("No serial ports were found");
    }

    @Test
    void channelsGivesWireCodesThenWhatIsLeftOut() {
        assertThat(Call.of("channels --model EIKI-LC-X85").out())
                .map(line -> line.replaceAll(" +", " "))
                .containsSubsequence(
                        "power setting ON or OFF [ON=C00, OFF=C01; read CR0]",
                        "lamp-hours reading h [read CR3]",
                        "zoom press,advanced one of IN, OUT [IN=C47, OUT=C46]",
                        "sendRaw <text> [the text]",
                        "Left out: commands, and why",
                        "C02: It only opens a dialog that asks whether to switch off. The binding uses C01.")
                .noneMatch(line -> line.startsWith("broadcast"));
    }

    static List<Model> models() {
        return Models.all();
    }

    @ParameterizedTest
    @MethodSource("models")
    void channelsLeavesNoRowOut(Model model) {
        assertThat(Call.of("channels --model " + model.id()).out())
                .map(line -> line.split(" ")[0])
                .containsAll(
                        model.channels().stream().map(row -> row.channel().id()).toList())
                .containsAll(Dispatcher.actionsOf(model));
    }
}
