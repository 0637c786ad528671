package org.openhab.binding.serialprojector.internal.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.serialprojector.internal.model.table.Models;

class ProbeTargetTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' /dev/ttyUSB0 ' | /dev/ttyUSB0 | []",
                "com3 1-3 | COM3 | [1, 2, 3]",
                "COM3, 002 , 1.0,2 | COM3 | [1, 2]",
                "'TCP://Host:4001\t7 \u2013 8;999' | tcp://host:4001 | [7, 8, 999]",
                "[::1]: 4001 2 | tcp://[::1]:4001 | [2]",
                "/dev/my adapter 4 | /dev/my adapter | [4]"
            })
    void readsAPortAndAddressesAsPeopleTypeThem(String typed, String port, String addresses) throws Exception {
        ProbeTarget target = ProbeTarget.parse(typed);
        assertThat(target.portName()).isEqualTo(port);
        assertThat(target.addresses()).hasToString(addresses);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "COM3 0 | from 1 to 999, not 0",
                "COM3 9600 | from 1 to 999, not 9600",
                "COM3 10-1 | from 10 to 999, not 1",
                "COM3 1- | not 1-",
                "COM3 1,x | not x",
                "192.168.1.20 4001 | needs a TCP port number",
                "1-10 | is not a port"
            })
    void namesWhatIsWrong(String typed, String message) {
        assertThatThrownBy(() -> ProbeTarget.parse(typed)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "/dev/ttyUSB0, 0, ttyUSB0",
        "/dev/serial/by-id/usb-FTDI_FT232R.1-if00, 12, usb-FTDI_FT232R-1-if00-a12",
        "tcp://[fd00::20]:4001, 0, tcp-fd00-20-4001",
        "\\\\.\\CNCA0, 0, CNCA0"
    })
    void aThingIdHoldsOnlyWhatAUidMay(String port, int address, String id) {
        assertThat(new ProbeFinding(port, 0, address, List.of(Models.LC_XT4), List.of()).thingId())
                .isEqualTo(id);
    }
}
