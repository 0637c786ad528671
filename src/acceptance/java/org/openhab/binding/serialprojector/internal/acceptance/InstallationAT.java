package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Browser;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;

/** The jar in the addons folder, and nothing else installed. */
class InstallationAT {
    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private final Rest rest = OPENHAB.rest();

    @Test
    void theBundleIsActive() {
        assertThat(OPENHAB.console("bundle:list -s --no-format"))
                .filteredOn(line -> line.contains("org.openhab.binding.serialprojector"))
                .singleElement()
                .asString()
                .contains("Active");
    }

    @Test
    void aCommandToAnItemReachesTheProjectorAndIsReadBack() {
        Simulation hall = OPENHAB.simulate("eiki-lc-x85");
        hall.projector().startOn();
        rest.addThing("serialprojector:eiki-lc-x85:hall", "Hall", Map.of("port", hall.port()));
        rest.link("Hall_Input", "String", "serialprojector:eiki-lc-x85:hall:input");
        eventually().until(() -> rest.state("Hall_Input"), "INPUT1"::equals);

        rest.command("Hall_Input", "INPUT2");

        eventually().until(() -> rest.state("Hall_Input"), "INPUT2"::equals);
        assertThat(hall.projector().input()).isEqualTo(2);
    }

    @Test
    @Tag(Needs.FILES)
    void aThingFromAFileGoesOnline() {
        String port = OPENHAB.simulate("mitsubishi-hc6000").port();

        OPENHAB.writeConf(
                "things/cinema.things", "Thing serialprojector:mitsubishi-hc6000:cinema [ port=\"" + port + "\" ]");

        eventually().until(() -> rest.status("serialprojector:mitsubishi-hc6000:cinema"), "ONLINE"::equals);
    }

    @Test
    @Tag(Needs.MAIN_UI)
    void mainUiOffersTheThingTypes() {
        Browser browser = OPENHAB.browser().signIn().open("/settings/things/add/serialprojector");

        eventually()
                .untilAsserted(() -> assertThat(browser.find("body").getText()).contains("LC-X85", "HC6000"));
    }

    /** Guards the harness: an openHAB under test must not show up in the tester's home network. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void everySocketIsOnLoopback() throws IOException {
        Path process = Path.of("/proc/" + OPENHAB.pid());
        List<String> open = new ArrayList<>();
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            descriptors.forEach(descriptor -> open.add(target(descriptor)));
        }
        List<String> addresses = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = process.resolve("net").resolve(table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] columns = line.trim().split("\\s+");
                if (open.contains("socket:[" + columns[9] + "]")) {
                    addresses.add(columns[1]);
                }
            }
        }
        // 127.0.0.1 as the kernel prints it, alone or mapped into IPv6.
        assertThat(addresses).isNotEmpty().allMatch(address -> address.contains("0100007F:"));
    }

    /** Guards the harness too, also where the openHAB under test lacks what has to be left out. */
    @Test
    void karafKnowsWhatToLeaveOut() {
        assertThat(OPENHAB.console("feature:list --show-blacklisted --no-format"))
                .filteredOn(line -> line.matches("(ssh|openhab-core-io-transport-mdns)\\s.*"))
                .isNotEmpty()
                .allMatch(line -> line.contains("Uninstalled") && line.trim().endsWith("yes"));
    }

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException e) {
            return "closed meanwhile";
        }
    }
}
