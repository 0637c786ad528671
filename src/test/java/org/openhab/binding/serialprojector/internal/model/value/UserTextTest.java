package org.openhab.binding.serialprojector.internal.model.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Action;

class UserTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"HDMI2", "hdmi 2", " Hdmi-2\t", "hdmi_2\r\n", "\uFEFFHDMI2", "HDMI\u00a02\u00a0"})
    void anOptionIsFoundAsPeopleTypeIt(String typed) throws InvalidValueException {
        assertThat(Domain.options("HDMI1", "HDMI2").parse(typed)).hasToString("HDMI2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "HDMI", "HDMI12", "HDMI\r2", "NONE"})
    void anythingElseNamesTheOptionsThatCanBeChosen(String typed) {
        Domain options = new Domain.Options(List.of("HDMI1", "HDMI2"), List.of("NONE"));

        assertThatThrownBy(() -> options.parse(typed)).hasMessage("the value must be one of HDMI1, HDMI2");
    }

    @ParameterizedTest
    @CsvSource({
        "12, 12",
        "012, 12",
        "+12, 12",
        "12.0, 12",
        "12., 12",
        "1.2E1, 12",
        "12 %, 12",
        "12 one, 12",
        "-0, 0",
        "-30, -30",
        "\u221230, -30"
    })
    void aWholeNumberIsTakenInEveryForm(String typed, int number) throws InvalidValueException {
        assertThat(new Domain.Range(-30, 30).parse(typed)).isEqualTo(new Value.Whole(number));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "31",
                "-31",
                "1.5",
                "1,0",
                "1 2",
                "0x10",
                "NaN",
                "4294967297",
                "1E999",
                "1E-999",
                "1E9999999999",
                "12 h"
            })
    void aNumberIsNeverRoundedOrWrapped(String typed) {
        assertThatThrownBy(() -> new Domain.Range(-30, 30).parse(typed))
                .hasMessage("the value must be a whole number from -30 to 30");
    }

    @Test
    void aQuoteIsShortAndOnOneLine() {
        assertThat(UserText.quote("a\r\nb\u2028c")).isEqualTo("a??b?c");
        assertThat(UserText.quote("x".repeat(1000))).isEqualTo("x".repeat(40) + "...");
    }

    @ParameterizedTest
    @ValueSource(strings = {"123", "123412341", "1235", "1234\r00RSTALL"})
    void aWrongPasswordIsDescribedAndNotRepeated(String password) {
        Action enter = HC6000.action("enterPassword").orElseThrow();

        assertThatThrownBy(() -> enter.requestsFor(List.of(password)))
                .hasMessage("password must be 4 to 8 digits, each from 1 to 4");
    }
}
