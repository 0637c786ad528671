package org.openhab.binding.serialprojector.internal.model.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.serialprojector.internal.model.table.Models.MITSUBISHI_GENERIC;
import static org.openhab.binding.serialprojector.internal.model.table.Models.SANYO_GENERIC;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.Value;

class GenericInputsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "S_VIDEO=C24:1,HDMI_1=C36:HDMI 1",
                " s-video = c24 : 1 , hdmi 1 = C36 : hdmi 1 ",
                "S_VIDEO=C24:1;HDMI_1=C36:HDMI 1;",
                "\uFEFFS_VIDEO=C24:1\r\n\r\nHDMI_1=C36:HDMI 1\r\n"
            })
    void sanyoInputsAreTakenAsPeopleTypeThem(String typed) throws InvalidValueException {
        Feature input =
                Models.withInputs(SANYO_GENERIC, typed).feature(Channel.INPUT).orElseThrow();

        assertThat(input.wireCodes()).isEqualTo("S_VIDEO C24, HDMI_1 C36; read CR1");
        assertThat(input.readout().decode().apply("1")).contains(new Value.Text("S_VIDEO"));
        assertThat(input.readout().decode().apply("HDMI 1")).contains(new Value.Text("HDMI_1"));
        assertThat(input.readout().decode().apply("2")).contains(Value.UNDEFINED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DVI=_d1:d1", "DVI=d1:d1", "DVI=00_d1:d1", "dvi=_D1:D1"})
    void soAreMitsubishiInputs(String typed) throws InvalidValueException {
        Feature input = Models.withInputs(MITSUBISHI_GENERIC, typed)
                .feature(Channel.INPUT)
                .orElseThrow();

        assertThat(input.wireCodes()).isEqualTo("DVI _d1; read vI");
        assertThat(input.readout().decode().apply("d1")).contains(new Value.Text("DVI"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VGA",
                "VGA=C50",
                "VGA=C50:",
                "=C50:5",
                "VGA=C50: ",
                "VGA=50:5",
                "VGA=CR0:5",
                "VGA=C50:5:6",
                "V/A=C50:5",
                // Power commands
                "VGA=C00:5",
                "VGA=c01:5",
                "VGA=C02:5",
                // The first entry's name or reply again
                "hdmi-1=C54:5",
                "VGA=C50:4"
            })
    void aWrongSanyoEntryIsQuoted(String entry) {
        assertThatThrownBy(() -> Models.withInputs(SANYO_GENERIC, "HDMI1=C53:4, " + entry))
                .hasMessage(entry.strip());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PC=!:r1", "PC=00\":r1", "PC=RSTALL:r1", "PC=r54:r1"})
    void aMitsubishiEntryCanOnlySelectAnInput(String entry) {
        assertThatThrownBy(() -> Models.withInputs(MITSUBISHI_GENERIC, entry)).hasMessage(entry);
    }
}
