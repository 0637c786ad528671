package org.openhab.binding.serialprojector.internal.transcript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.MITSUBISHI_GENERIC;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;
import static org.openhab.binding.serialprojector.internal.transcript.Tables.rows;
import static org.openhab.binding.serialprojector.internal.transcript.Transcript.ACK;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.model.Model;

/** What a channel's command puts on the wire, and how it is read back. */
class CommandTranscriptTest {
    static Stream<Arguments> inputs() {
        return rows("""
                # C05 is the example of section 3; C07 that of 6.3; CR1 with the reply 1 that of 7.2
                basic         | INPUT1    | 1 | C05        | <ACK> | CR1      | 1
                basic         | INPUT2    | 2 | C06        | <ACK> | CR1      | 2
                basic         | INPUT3    | 3 | C07        | <ACK> | CR1      | 3
                HDT2000 SXG20 | INPUT4    | 4 | C08        | <ACK> | CR1      | 4
                X85           | NETWORK   | 4 | C08        | <ACK> | CR1      | 4
                XT4           | INPUT1    | 1 | CF INPUT 1 | 000   | CR INPUT | 000 1
                XT4           | INPUT2    | 2 | CF INPUT 2 | 000   | CR INPUT | 000 2
                XT4           | INPUT3    | 3 | CF INPUT 3 | 000   | CR INPUT | 000 3
                XT4           | INPUT4    | 4 | CF INPUT 4 | 000   | CR INPUT | 000 4
                HC6000        | COMPUTER  | 1 | 00_r1      | 00_r1 | 00vI     | 00vIr1
                HC6000        | COMPONENT | 2 | 00_c1      | 00_c1 | 00vI     | 00vIc1
                HC6000        | HDMI1     | 3 | 00_d1      | 00_d1 | 00vI     | 00vId1
                HC6000        | HDMI2     | 4 | 00_d2      | 00_d2 | 00vI     | 00vId2
                HC6000        | VIDEO     | 5 | 00_v1      | 00_v1 | 00vI     | 00vIv1
                HC6000        | SVIDEO    | 6 | 00_v2      | 00_v2 | 00vI     | 00vIv2
                """);
    }

    @ParameterizedTest
    @MethodSource
    void inputs(Model model, String name, String number, String frame, String reply, String read, String data) {
        Map.of("input", name, "input-number", number)
                .forEach((channel, command) -> Transcript.on(model)
                        .command(channel, command)
                        .expect(frame, reply)
                        .expect(read, data)
                        .answers(read, data)
                        .ends(Outcome.Kind.CONFIRMED)
                        .shows("input", name)
                        .shows("input-number", number));
    }

    static Stream<Arguments> settingsThatAreReadBack() {
        return rows("""
                # The example of section 3
                XT4    | brightness   | 32      | CF BRIGHT 032     | 000        | CR BRIGHT   | 000 032
                # 8.1 and 10.2.1 also give ACK for success
                XT4    | brightness   | 63      | CF BRIGHT 063     | <ACK>      | CR BRIGHT   | 000 063
                XT4    | keystone     | -127    | CF KEYSTONE -127  | 000        | CR KEYSTONE | 000 -127
                XT4    | keystone     | -5      | CF KEYSTONE -005  | 000        | CR KEYSTONE | 000 -005
                XT4    | keystone     | 0       | CF KEYSTONE  000  | 000        | CR KEYSTONE | 000 0
                XT4    | keystone     | 5       | CF KEYSTONE  005  | 000        | CR KEYSTONE | 000  005
                XT4    | keystone     | 127     | CF KEYSTONE  127  | 000        | CR KEYSTONE | 000 127
                XT4    | video-mute   | ON      | C0D               | <ACK>      | CR VMUTE    | 000 ON
                XT4    | video-mute   | OFF     | C0E               | <ACK>      | CR VMUTE    | 000 OFF
                XT4    | freeze       | ON      | C43               | <ACK>      | CR FREEZE   | 000 ON
                XT4    | freeze       | OFF     | C44               | <ACK>      | CR FREEZE   | 000 OFF
                XT4    | sharpness    | 15      | CF SHARP 015      | 000        | CR SHARP    | 000 015
                XT4    | video-system | 1080I60 | CF SYSTEM 1080I60 | 000        | CR SYSTEM   | 000 1080i60
                HC6000 | keystone     | -15     | 00KS-15           | 00KS-15    | 00KS        | 00KS-15
                HC6000 | keystone     | 0       | 00KS+00           | 00KS+00    | 00KS        | 00KS+00
                HC6000 | keystone     | 15      | 00KS+15           | 00KS+15    | 00KS        | 00KS+15
                HC6000 | input-level  | -5      | 00IPL-5           | 00IPL-5    | 00IPL       | 00IPL-5
                HC6000 | input-level  | 0       | 00IPL+0           | 00IPL+0    | 00IPL       | 00IPL+00
                # The note under example 3 of section 9
                HC6000 | tint         | 0       | 00S+00            | 00S+00     | 00S         | 00S+00
                """);
    }

    @ParameterizedTest
    @MethodSource
    void settingsThatAreReadBack(
            Model model, String channel, String value, String frame, String reply, String read, String data) {
        Transcript.on(model)
                .command(channel, value)
                .expect(frame, reply)
                .expect(read, data)
                .answers(read, data)
                .ends(Outcome.Kind.CONFIRMED)
                .shows(channel, value);
    }

    static Stream<Arguments> settingsWithoutARead() {
        return rows("""
                basic | video-mute | ON  | C0D
                basic | video-mute | OFF | C0E
                basic | freeze     | ON  | C43
                basic | freeze     | OFF | C44
                X85   | mute       | ON  | C0B
                X85   | mute       | OFF | C0C
                """);
    }

    @ParameterizedTest
    @MethodSource
    void settingsWithoutARead(Model model, String channel, String value, String frame) {
        Transcript.on(model)
                .command(channel, value)
                .expect(frame, ACK)
                .ends(Outcome.Kind.SENT)
                .shows(channel, value);
    }

    static Stream<Arguments> keystoneSteps() {
        return rows("""
                basic | UP        | C8E             | <ACK>
                basic | DOWN      | C8F             | <ACK>
                basic | RIGHT     | C90             | <ACK>
                basic | LEFT      | C91             | <ACK>
                XT4   | UP        | CF KEYSTONE UP  | 000
                XT4   | DOWN      | CF KEYSTONE DN  | 000
                XT4   | UP_FAST   | CF KEYSTONE FUP | 000
                XT4   | DOWN_FAST | CF KEYSTONE FDN | 000
                XT4   | RESET     | CF KEYSTONE RST | 000
                """);
    }

    @ParameterizedTest
    @MethodSource
    void keystoneSteps(Model model, String button, String frame, String reply) {
        Transcript.on(model)
                .command("keystone-step", button)
                .expect(frame, reply)
                .ends(Outcome.Kind.SENT);
    }

    static Stream<Arguments> refusalsBecomePlainWords() {
        return rows("""
                # Section 7. What a lock-out can cause is tried three times
                XT4    | tint     | 5  | CF TINT 005 | 101       | 3 | the present input or mode (reply 101)
                XT4    | tint     | 5  | CF TINT 005 | 102       | 1 | the value is out of range (reply 102)
                XT4    | tint     | 5  | CF TINT 005 | 103       | 1 | the board or option that this needs (reply 103)
                XT4    | tint     | 5  | CF TINT 005 | ?         | 3 | does not know this command or value
                basic  | freeze   | ON | C43         | ?         | 3 | does not know this command or value
                # From related models
                XT4    | tint     | 5  | CF TINT 005 | 201       | 1 | is already at the limit (reply 201)
                XT4    | tint     | 5  | CF TINT 005 | 402       | 1 | is waiting for its PIN (reply 402)
                XT4    | tint     | 5  | CF TINT 005 | 777       | 3 | refused it (reply 777)
                HC6000 | keystone | 5  | 00KS+05     | 00KS+05:N | 3 | refused it
                """);
    }

    @ParameterizedTest
    @MethodSource
    void refusalsBecomePlainWords(
            Model model, String channel, String value, String frame, String reply, int tries, String why) {
        Transcript wire = Transcript.on(model).command(channel, value);
        for (int i = 0; i < tries; i++) {
            wire.expect(frame, reply);
        }
        wire.ends(Outcome.Kind.FAILED);

        assertThat(wire.unit().state("last-error")).contains(channel, why);
        assertThat(wire.unit().shown(channel)).isEmpty();
    }

    static Stream<Arguments> aValueThatTheManualDoesNotHaveSendsNothing() {
        return rows("""
                XT4           | keystone      | 128    | from -127 to 127
                XT4           | sharpness     | 16     | from 0 to 15
                XT4           | keystone-step | LEFT   | one of UP, DOWN
                HC6000        | keystone      | -16    | from -15 to 15
                HC6000        | input-number  | 7      | from 1 to 6
                EIKI          | input-number  | 0      | from 1 to 4
                X85           | input         | INPUT4 | NETWORK
                HDT2000 SXG20 | input         | INPUT1<CR>C01 | one of INPUT1
                """);
    }

    @ParameterizedTest
    @MethodSource
    void aValueThatTheManualDoesNotHaveSendsNothing(Model model, String channel, String value, String why) {
        Transcript wire = Transcript.on(model).command(channel, value).ends(Outcome.Kind.FAILED);

        assertThat(wire.unit().state("last-error")).contains(why);
    }

    @Test
    void aGenericSanyoUsesTheCodesThatTheUserGave() {
        Transcript.withInputs(SANYO_GENERIC, "VIDEO=C23:0, HDMI=C36:HDMI 1")
                .command("input", "HDMI")
                .expect("C36", ACK)
                .answers("CR1", "HDMI 1")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("input-number", "2");
    }

    @Test
    void aGenericMitsubishiUsesTheCodesThatTheUserGave() {
        Transcript.withInputs(MITSUBISHI_GENERIC, "PC=_r1:r1, DVI=_d1:d1")
                .command("input", "DVI")
                .expect("00_d1", "00_d1")
                .answers("00vI", "00vId1")
                .ends(Outcome.Kind.CONFIRMED)
                .shows("input-number", "2");
    }
}
