package org.openhab.binding.serialprojector.internal.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the demo fails. A whole evening takes half a minute of real time, so running {@code ./demo} is its test. */
class DemoIT {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --model epson                              | --model epson is not one of eiki-lc-hdt2000,
            --port simulator                           | --port needs --model
            --model eiki-lc-x85 --port tcp://127.0.0.1 | port needs a TCP port number
            --model eiki-lc-x85 --address 2            | cannot be part of a daisy chain
            --input HDMI2                              | --input HDMI2 is not one of INPUT1,
            """)
    void aWrongCallNamesItsCauseAndStartsNothing(String arguments, String message) {
        assertThat(run(arguments.split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.size()).isZero();
    }

    @Test
    void aMissingPortEndsTheEveningBeforeAnyCommand(@TempDir Path folder) {
        String port = folder.resolve("ttyUSB7").toString();

        assertThat(run("--model", "eiki-lc-x85", "--port", port)).isEqualTo(1);
        assertThat(err.toString()).contains("No such port: " + port);
        assertThat(out.toString(StandardCharsets.UTF_8)).doesNotContain("command");
    }

    private int run(String... arguments) {
        return Demo.commandLine(new PrintStream(out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
