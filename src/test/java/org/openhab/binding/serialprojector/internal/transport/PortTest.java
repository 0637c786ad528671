package org.openhab.binding.serialprojector.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.serialprojector.internal.transport.InvalidPortException.Reason;

class PortTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /dev/ttyUSB0                     | /dev/ttyUSB0
            '  /dev/ttyUSB0/ '               | /dev/ttyUSB0
            '\u00a0/dev/ttyUSB0\u202f\t'     | /dev/ttyUSB0
            ' \ufeffCOM3\u200b'              | COM3
            /dev/serial/by-path/pci-0:14.0:1 | /dev/serial/by-path/pci-0:14.0:1
            /dev/cu.My Adapter               | /dev/cu.My Adapter
            com3                             | COM3
            COM03:                           | COM3
            \\\\.\\COM10                     | COM10
            \\\\.\\cnca0                     | \\\\.\\CNCA0
            TCP://Beamer.Local:4001/         | tcp://beamer.local:4001
            socket://10.0.0.2:23             | tcp://10.0.0.2:23
            'tcp:// moxa_1 : 65535'          | tcp://moxa_1:65535
            beamer:1                         | tcp://beamer:1
            192.168.001.010:10000            | tcp://192.168.1.10:10000
            [::1]:4001                       | tcp://[::1]:4001
            tcp://[FE80::1%Eth0]:4001        | tcp://[fe80::1%Eth0]:4001
            RFC2217://[fd00::20]:2217        | rfc2217://[fd00::20]:2217
            Simulator                        | simulator
            """)
    void typedFormGivesTheCleanForm(String typed, String clean) throws Exception {
        assertThat(Port.parse(typed)).hasToString(clean).isEqualTo(Port.parse(clean));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | PORT_MISSING
            ' \u00a0'                 | PORT_MISSING
            telnet://beamer:23        | PORT_UNKNOWN_SCHEME
            ://beamer:23              | PORT_UNKNOWN_SCHEME
            tcp://beamer              | PORT_WITHOUT_NUMBER
            rfc2217://beamer:/        | PORT_WITHOUT_NUMBER
            192.168.1.20              | PORT_WITHOUT_NUMBER
            [::1]                     | PORT_WITHOUT_NUMBER
            beamer:0                  | PORT_BAD_NUMBER
            beamer:65536              | PORT_BAD_NUMBER
            beamer:99999999999        | PORT_BAD_NUMBER
            beamer:-1                 | PORT_BAD_NUMBER
            beamer:telnet             | PORT_BAD_NUMBER
            tcp://beamer:23/path      | PORT_BAD_NUMBER
            [::1]4001                 | PORT_BAD_NUMBER
            ::1                       | PORT_WITHOUT_BRACKETS
            tcp://fd00::20:4001       | PORT_WITHOUT_BRACKETS
            fd00::20:10000            | PORT_WITHOUT_BRACKETS
            ttyUSB0                   | PORT_INVALID
            dev/ttyUSB0               | PORT_INVALID
            cu.usbserial              | PORT_INVALID
            4001                      | PORT_INVALID
            COM0                      | PORT_INVALID
            COM3:9600                 | PORT_INVALID
            /                         | PORT_INVALID
            //beamer:23               | PORT_INVALID
            tcp://                    | PORT_INVALID
            tcp://:23                 | PORT_INVALID
            tcp:beamer:23             | PORT_INVALID
            tcp://me:secret@beamer:23 | PORT_INVALID
            192.168.1.256:23          | PORT_INVALID
            192.168.1:23              | PORT_INVALID
            [beamer]:23               | PORT_INVALID
            [::1:23                   | PORT_INVALID
            /dev/tty\1USB0            | PORT_INVALID
            """)
    void whatIsAmbiguousIsRefusedWithItsCause(String typed, Reason reason) {
        assertThatExceptionOfType(InvalidPortException.class)
                .isThrownBy(() -> Port.parse(typed))
                .withMessageNotContaining("secret")
                .extracting(InvalidPortException::reason)
                .isEqualTo(reason);
    }

    @Test
    void anyTextIsRefusedOrHasAStableCleanForm() throws Exception {
        String[] pieces =
                "tcp://,rfc2217://,/,:,::,[,],%,.,com,3,0,a,F, ,\u00a0,\\\\.\\,:23,10.0.0.1,[::1]".split(",", -1);
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, pieces.length).forEach(index -> text.append(pieces[index]));
            Port port;
            try {
                port = Port.parse(text.toString());
            } catch (InvalidPortException e) {
                continue;
            }
            accepted++;
            assertThat(Port.parse(port.toString())).as("from '%s'", text).isEqualTo(port);
        }
        assertThat(accepted).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource({
        "tcp://beamer:23, rfc2217://BEAMER.:23, true",
        "localhost:23, 127.0.0.1:23, true",
        "localhost:23, [0:0::1]:23, true",
        "[::ffff:127.0.0.1]:23, [::1]:23, true",
        "[fd00::20]:23, [FD00:0::0020]:23, true",
        "com3, \\\\.\\COM3, true",
        "beamer:23, beamer:24, false",
        "127.0.0.1:23, 127.0.0.2:23, false",
        "COM3, COM4, false"
    })
    void identityIsEqualForNamesOfOnePort(String one, String other, boolean same) throws Exception {
        assertThat(Port.parse(one).identity().equals(Port.parse(other).identity()))
                .isEqualTo(same);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void identityFollowsALinkToWhereItLeadsNow(@TempDir Path folder) throws Exception {
        Path first = Files.createFile(folder.resolve("first"));
        Path unplugged = folder.resolve("unplugged");
        Path link = Files.createSymbolicLink(folder.resolve("link"), first);
        Port port = new Port.Serial(link.toString());
        assertThat(port.identity()).isEqualTo(new Port.Serial(first.toString()).identity());

        Files.delete(link);
        Files.createSymbolicLink(link, Path.of("unplugged"));
        assertThat(port.identity()).isEqualTo(new Port.Serial(unplugged.toString()).identity());
    }

    @Test
    void simulatorHasNoTransportHere() {
        assertThatIllegalArgumentException().isThrownBy(() -> Transports.create(new Port.Simulator(), 9600, null));
    }
}
