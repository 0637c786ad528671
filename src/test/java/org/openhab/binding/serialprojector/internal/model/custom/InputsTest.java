package org.openhab.binding.serialprojector.internal.model.custom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Domain;

class InputsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "S_VIDEO=C24:1,HDMI_1=C36:HDMI 1",
                " s-video = c24 : 1 , hdmi 1 = C36 : hdmi 1 ",
                "S_VIDEO=C24:1;HDMI_1=C36:HDMI 1;",
                "[S_VIDEO=C24:1, HDMI_1=C36:HDMI 1]",
                "S\u00A0VIDEO=“C24”[CR]:“1”[CR], HDMI 1=C36\\r:HDMI_1",
                "\uFEFFS_VIDEO=C24:1\r\n\r\nHDMI_1=C36:HDMI 1\r\n"
            })
    void sanyoInputsAreTakenAsPeopleTypeThem(String typed) {
        Feature input = input(Models.SANYO_GENERIC, typed);

        assertThat(input.wireCodes()).isEqualTo("S_VIDEO=C24, HDMI_1=C36; read CR1");
        assertThat(shown(input, "1", "HDMI 1", "2")).containsExactly("S_VIDEO", "HDMI_1", "UNDEF");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"DVI=_d1:d1", "DVI=d1:d1", "DVI=00_d1:d1", "DVI=00d1:d1", "dvi=_D1:D1", "DVI=d1:00vId1", "DVI=d1"
            })
    void soAreMitsubishiInputs(String typed) {
        Feature input = input(Models.MITSUBISHI_GENERIC, typed);

        assertThat(input.wireCodes()).isEqualTo("DVI=_d1; read vI");
        assertThat(shown(input, "d1")).containsExactly("DVI");
    }

    @Test
    void anInputMayHaveAWordOfOpenHabAsItsNameAndShareItsCommand() {
        assertThat(input(Models.SANYO_GENERIC, "refresh=C05:1, NULL=C05:2").wireCodes())
                .isEqualTo("REFRESH=C05, NULL=C05; read CR1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VGA                | VGA is not written as NAME=command:reply, with commas between the entries
            VGA=C50:           | VGA=C50: is not written as
            =C50:5             | =C50:5 is not written as
            VGA=C50:5:6        | VGA=C50:5:6 is not written as
            VGA=C50:5 PC=C51:6 | is not written as
            VGA=               | VGA= is not written as
            VGA=:5             | VGA is a new input, so it needs a command
            VGA=C50            | the reply for VGA is missing
            VGA=50:5           | 50 is not a valid command
            VGA=CR0:5          | CR0 is not a valid command
            V/A=C50:5          | V/A cannot be a name
            VGA=C00:5          | C00 switches the power
            VGA=c01:5          | C01 switches the power
            VGA=CF POWER OFF:5 | CF POWER OFF switches the power
            VGA=C40:6          | C40 resets or stores something
            VGA=A001C50:5      | A001C50 starts with an address
            VGA=CF KEYEMU UP:5 | CF KEYEMU UP is not a command that selects an input
            hdmi-1=C54:5       | HDMI_1 appears twice in inputs
            VGA=C50:4          | the reply 4 already stands for HDMI1
            """)
    void aWrongSanyoEntryIsLeftOutAndNamed(String entry, String reason) {
        Inputs inputs = Inputs.of(Models.SANYO_GENERIC, "HDMI1=C53:4, " + entry + ", VIDEO=C23:0");

        assertThat(inputs.mistakes())
                .singleElement()
                .satisfies(mistake -> assertThat(mistake.message())
                        .startsWith("The entry " + entry + " of inputs is not in use: ")
                        .contains(reason));
        assertThat(inputs.model().input().wireCodes()).isEqualTo("HDMI1=C53, VIDEO=C23; read CR1");
    }

    @ParameterizedTest
    @CsvSource({"!, POWER", "00\", POWER", "RSTALL, IRREVERSIBLE", "r54, NOT_AN_INPUT", "SC1, NOT_AN_INPUT"})
    void aMitsubishiEntryCanOnlySelectAnInput(String code, Mistake.Cause cause) {
        assertThat(Inputs.of(Models.MITSUBISHI_GENERIC, "PC=" + code + ":r1").mistakes())
                .extracting(Mistake::cause)
                .containsExactly(cause);
    }

    @Test
    void entriesAfterTheFiftiethAreLeftOut() {
        Inputs inputs = Inputs.of(
                Models.SANYO_GENERIC,
                IntStream.rangeClosed(1, 999)
                        .mapToObj(n -> "I" + n + "=C05:" + n)
                        .collect(Collectors.joining(",")));

        assertThat(inputs.model().feature("input-number").orElseThrow().domain())
                .isEqualTo(new Domain.Range(1, 50));
        assertThat(inputs.mistakes())
                .extracting(Mistake::message)
                .containsExactly("The entry I51=C05:51 of inputs is not in use: inputs has more than 50 entries.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INPUT2=:5                | C05 C06 C07 C08     | INPUT1 UNDEF INPUT3 NETWORK INPUT2
            input 2 = : 5            | C05 C06 C07 C08     | INPUT1 UNDEF INPUT3 NETWORK INPUT2
            INPUT2=C23               | C05 C23 C07 C08     | INPUT1 INPUT2 INPUT3 NETWORK UNDEF
            INPUT2=C23:5             | C05 C23 C07 C08     | INPUT1 UNDEF INPUT3 NETWORK INPUT2
            INPUT2=:3                | C05 C06 C07 C08     | INPUT1 UNDEF INPUT2 NETWORK UNDEF
            INPUT2=:3, INPUT3=:2     | C05 C06 C07 C08     | INPUT1 INPUT3 INPUT2 NETWORK UNDEF
            HDMI=C36:5               | C05 C06 C07 C08 C36 | INPUT1 INPUT2 INPUT3 NETWORK HDMI
            HDMI=C36:4, NETWORK=:5   | C05 C06 C07 C08 C36 | INPUT1 INPUT2 INPUT3 HDMI NETWORK
            """)
    void anEntryCorrectsOrAddsOneInputOfANamedModel(String typed, String commands, String repliesFromOneToFive) {
        Feature input = input(Models.LC_X85, typed);

        assertThat(((Domain.Options) input.domain()).names()).startsWith("INPUT1", "INPUT2", "INPUT3", "NETWORK");
        assertThat(Inputs.commandsOf(Inputs.of(Models.LC_X85, typed).model()).values())
                .map(Object::toString)
                .containsExactly(commands.split(" "));
        assertThat(shown(input, "1", "2", "3", "4", "5")).containsExactly(repliesFromOneToFive.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INPUT1=:5, INPUT2=:5  | the reply 5 already stands for INPUT1
            INPUT1=:5, input1=C23 | INPUT1 appears twice in inputs
            PC=C50:2              | the reply 2 already stands for INPUT2
            IMPUT2=:5             | IMPUT2 is a new input, so it needs a command
            INPUT2=C40:5          | C40 resets
            """)
    void aWrongEntryChangesNothingOfANamedModel(String typed, String reason) {
        Inputs inputs = Inputs.of(Models.LC_X85, typed);

        assertThat(inputs.mistakes())
                .map(Mistake::reason)
                .singleElement()
                .asString()
                .startsWith(reason);
        assertThat(inputs.model().input().wireCodes())
                .isEqualTo(Models.LC_X85.input().wireCodes());
        assertThat(shown(inputs.model().input(), "2")).containsExactly("INPUT2");
    }

    private static Feature input(Model table, String typed) {
        Inputs inputs = Inputs.of(table, typed);
        assertThat(inputs.mistakes()).isEmpty();
        return inputs.model().input();
    }

    private static Stream<String> shown(Feature row, String... replies) {
        return Stream.of(replies)
                .map(data -> row.readout().decode().apply(data).orElseThrow().toString());
    }
}
