package org.openhab.binding.serialprojector.internal.transcript;

import static org.openhab.binding.serialprojector.internal.model.table.Models.PLV_Z4;
import static org.openhab.binding.serialprojector.internal.transcript.Transcript.ACK;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.serialprojector.internal.control.Outcome;

/** The PLV-Z4 against the bytes that its manual prints. */
class PlvZ4TranscriptTest {
    /** 7.26 to 7.29, 7.40 to 7.42, and 8.4. */
    @ParameterizedTest
    @CsvSource({
        "VIDEO, 1, C23, 0",
        "SVIDEO, 2, C24, 1",
        "COMPONENT1, 3, C25, 2",
        "COMPONENT2, 4, C26, 3",
        "HDMI, 5, C53, 4",
        "VGA, 6, C50, 5",
        "SCART, 7, C51, 6"
    })
    void inputs(String name, String number, String frame, String data) {
        Transcript.on(PLV_Z4)
                .command("input", name)
                .expect(frame, ACK)
                .expect("CR1", data)
                .answers("CR1", data)
                .ends(Outcome.Kind.CONFIRMED)
                .shows("input", name)
                .shows("input-number", number);
    }

    @ParameterizedTest
    @CsvSource({
        "video-mute, ON, C0D",
        "aspect, NATURAL_WIDE2, C2E",
        "aspect, CAPTION_IN, C63",
        "image-mode, PURE_CINEMA, C13",
        "image-mode, POWERFUL, C1A",
        "power-management, ON, C2A",
        "d4-control, OFF, C68",
        "lamp-mode, ECO, C75",
        "logo-mode, USER, C7C",
        "key, ENTER, C3F",
        "keystone-step, DOWN, C8F"
    })
    void commandsWithoutARead(String channel, String value, String frame) {
        Transcript.on(PLV_Z4).command(channel, value).expect(frame, ACK).ends(Outcome.Kind.SENT);
    }

    /** 7.52 to 7.55, and 8.6. */
    @Test
    void theMountingTakesTwoCommands() {
        Transcript.on(PLV_Z4)
                .command("mounting", "CEILING")
                .expect("C76", ACK)
                .expect("C79", ACK)
                .expect("CR4", "00")
                .answers("CR4", "00")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("mounting", "CEILING");
    }

    @Test
    void theLogoIsCapturedOnce() {
        Transcript.on(PLV_Z4).act("captureLogo").expect("C7D", ACK).ends(Outcome.Kind.SENT);
    }

    /** 8.3. */
    @ParameterizedTest
    @CsvSource({
        "00, ON, NONE",
        "80, STANDBY, NONE",
        "40, WARMING_UP, NONE",
        "20, COOLING_DOWN, NONE",
        "10, FAULT, POWER",
        "28, COOLING_DOWN, TEMPERATURE",
        "88, STANDBY, TEMPERATURE",
        "24, COOLING_DOWN, NONE",
        "04, POWER_SAVE, NONE",
        "21, COOLING_DOWN, LAMP",
        "81, STANDBY, LAMP"
    })
    void statuses(String data, String state, String fault) {
        Transcript.starting(PLV_Z4, data).shows("power-state", state).shows("fault", fault);
    }

    /** The examples of 8.5 and 8.7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lamp-hours                                | CR3 | 00410                | 410 h
            temperature, temperature-2, temperature-3 | CR6 | ' 31.5   35.2   32.8' | 31.5 °C, 35.2 °C, 32.8 °C
            temperature, temperature-2, temperature-3 | CR6 | -05.5 E00.0 ----     | -5.5 °C, UNDEF, UNDEF
            """)
    void readings(String channels, String read, String reply, String states) {
        Transcript.on(PLV_Z4).reads(channels, read, reply, states);
    }
}
