package org.openhab.binding.serialprojector.internal.transcript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.transcript.Tables.rows;
import static org.openhab.binding.serialprojector.internal.transcript.Transcript.ACK;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.model.Model;

/** Frames on a daisy chain: section 8 of the basic manuals, and 10 of the LC-XT4's. */
class AddressTranscriptTest {
    static Stream<Arguments> commandsAndReadsCarryTheAddress() {
        return rows("""
                # A001C05 and A001CR0 are the examples of 8.1 and 10.1
                HDT2000 SXG20 | 1   | A001CR0 | A001C05        | <ACK> | A001CR1      | 1
                HDT2000 SXG20 | 10  | A010CR0 | A010C05        | <ACK> | A010CR1      | 1
                HDT2000 SXG20 | 999 | A999CR0 | A999C05        | <ACK> | A999CR1      | 1
                XT4           | 1   | A001CR0 | A001CF INPUT 1 | <ACK> | A001CR INPUT | 000 1
                XT4           | 255 | A255CR0 | A255CF INPUT 1 | 000   | A255CR INPUT | 000 1
                """);
    }

    @ParameterizedTest
    @MethodSource
    void commandsAndReadsCarryTheAddress(
            Model model, int address, String status, String frame, String reply, String read, String data) {
        Transcript.on(model, address)
                .expect(status, "00")
                .command("input", "INPUT1")
                .expect(frame, reply)
                .answers(read, data)
                .ends(Outcome.Kind.CONFIRMED)
                .shows("input", "INPUT1");
    }

    /** The LC-XT4's input channel uses the expand set, so its example of 10.1 is a raw command. */
    @Test
    void aRawCommandCarriesTheAddress() {
        assertThat(Transcript.on(LC_XT4, 1)
                        .sendRaw("C05")
                        .expect("A001C05", ACK)
                        .outcome()
                        .text())
                .isEqualTo("ACK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"?", "-", " - "})
    void anAddressedUnitMayRefuseWithADash(String reply) {
        Outcome outcome = Transcript.on(LC_XT4, 2)
                .command("tint", "5")
                .threeTimes(wire -> wire.expect("A002CF TINT 005", reply))
                .outcome();

        assertThat(outcome.text()).contains("does not know this command");
    }

    static Stream<Arguments> aBroadcastIsOneFrameThatNobodyAnswers() {
        return rows("""
                chained       | power    | OFF    | AFFFC01              | CR0         | 20
                HDT2000 SXG20 | input    | INPUT2 | AFFFC06              | CR1         | 2
                XT4           | keystone | -5     | AFFFCF KEYSTONE -005 | CR KEYSTONE | 000 -005
                """);
    }

    @ParameterizedTest
    @MethodSource
    void aBroadcastIsOneFrameThatNobodyAnswers(
            Model model, String channel, String value, String frame, String read, String data) {
        Transcript wire = Transcript.on(model, 1, 2).broadcast(channel, value).expectUnanswered(frame);
        int askedBefore = wire.timesHeard("A002" + read);

        wire.answers("A001" + read, data).answers("A002" + read, data).ends(Outcome.Kind.CONFIRMED);

        wire.shows(channel, value);
        assertThat(wire.timesHeard("A002" + read)).isGreaterThan(askedBefore);
    }
}
