package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Log;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;
import org.openhab.binding.serialprojector.internal.simulator.Power;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedChain;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatorServer;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;

/** Two nights in examples/school. Only the ports and the times are changed. */
@Tag(Needs.FILES)
class SchoolAT {
    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private static final String EVERYONE = "Hall Left, Hall Right, Lab, Library";

    /** It never comes, so that the real ten o'clock cannot disturb the test. */
    private static final String NIGHT = "0 0 22 * * ? 2099";

    private final Rest rest = OPENHAB.rest();
    private final Log log = OPENHAB.log().fromNow();
    private final CopiedExamples examples = new CopiedExamples(OPENHAB);
    private final InstantSource clock = Simulators.monotonicClock();
    private final SimulatedEiki left = inHall(1);
    private final SimulatedEiki right = inHall(2);
    private final SimulatorServer hallServer =
            new SimulatorServer(new SimulatedChain(List.of(left, right)), clock, new InetSocketAddress("127.0.0.1", 0));
    private final Simulation labServer = OPENHAB.simulate("eiki-lc-x85");
    private final Simulation libraryServer = OPENHAB.simulate("eiki-lc-x85");
    private final SimulatedEiki lab = (SimulatedEiki) labServer.projector();
    private final SimulatedEiki library = (SimulatedEiki) libraryServer.projector();
    private final List<SimulatedEiki> all = List.of(left, right, lab, library);

    SchoolAT() throws IOException {}

    @AfterEach
    void deleteTheFiles() throws IOException {
        hallServer.close();
        rest.send("DELETE", "items/Readings", null);
        examples.delete();
    }

    @Test
    void theOverviewAndTheNightsListNameTheRightProjectors() throws IOException {
        all.forEach(SimulatedEiki::startOn);
        examples.add("examples/school")
                .replace("tcp://hall.example:4001", "tcp://127.0.0.1:" + hallServer.port())
                .replace("tcp://lab.example:4001", labServer.port())
                .replace("tcp://library.example:4001", libraryServer.port())
                .replace("expire=\"5m", "expire=\"15s")
                .replace("0 0 22 * * ?", NIGHT)
                .copy();
        shows("Lab_State", "ON");
        linkTheReadingsToOneItem();
        examples.awaitRules();
        assertThat(examples.complaints()).isEmpty();
        assertThat(rest.object("sitemaps/school/school").toString()).contains("School_NotOffNames", "School_Power");
        shows("School_OnNames", EVERYONE);
        List.of("School_OfflineNames", "School_HotNames", "School_LampDueNames").forEach(item -> shows(item, ""));

        someThenAllAreHotOrDueForALamp();
        aGoodNightRaisesNoAlarm();
        aBadNightNamesEachOnce();
        assertThat(log.warnings()).noneMatch(line -> line.contains("[ERROR]"));
    }

    private void someThenAllAreHotOrDueForALamp() {
        right.temperatures(65, 40, 40);
        left.lampHours(100, 2100);
        refreshReadings();
        shows("School_HotNames", "Hall Right");
        shows("School_LampDueNames", "Hall Left lamp 2");

        all.forEach(projector -> projector.temperatures(65, 40, 40));
        List.of(left, right).forEach(projector -> projector.lampHours(2100, 2100));
        List.of(lab, library).forEach(projector -> projector.lampHours(2100));
        refreshReadings();
        shows("School_HotNames", EVERYONE);
        shows(
                "School_LampDueNames",
                "Hall Left lamp 1, Hall Left lamp 2, Hall Right lamp 1, Hall Right lamp 2, Lab, Library");

        lab.temperatures(57, 40, 40);
        library.temperatures(50, 40, 40);
        refreshReadings();
        shows("School_HotNames", "Hall Left, Hall Right, Lab");
    }

    private void aGoodNightRaisesNoAlarm() {
        String nightly = rest.list("rules").stream()
                .filter(rule -> rule.get("triggers").toString().contains(NIGHT))
                .findFirst()
                .orElseThrow()
                .get("uid")
                .getAsString();
        rest.post("rules/" + nightly + "/runnow", Map.of());
        shows("School_NotOffNames", "");
        assertThat(all).extracting(SimulatedEiki::power).containsOnly(Power.COOLING_DOWN);
        shows("School_OnNames", "");
        assertThat(alerts()).isEmpty();
    }

    /** The library's power item is still OFF from the night before. */
    private void aBadNightNamesEachOnce() {
        libraryServer.close();
        right.unplug();
        lab.failPower();
        shows("School_OfflineNames", "Hall Right, Library");
        shows("Lab_State", "FAULT");

        // One is on again after its OFF has been dealt with, and before the check.
        rest.command("School_AllOff", "ON");
        shows("School_CheckTimer", "ON");
        eventually().pollDelay(Duration.ofSeconds(3)).until(left::power, Power.COOLING_DOWN::equals);
        left.startOn();
        shows("School_OnNames", "Hall Left");
        String names = "Hall Left, Hall Right (no answer), Lab, Library (no answer)";
        shows("School_NotOffNames", names);
        eventually()
                .untilAsserted(
                        () -> assertThat(alerts()).singleElement().asString().endsWith("Did not switch off: " + names));
    }

    private SimulatedEiki inHall(int address) {
        SimulatedEiki unit = (SimulatedEiki) Simulators.create("eiki-eip-sxg20", clock);
        unit.address(address);
        return unit;
    }

    /** A profile passes no REFRESH on, so a plain item asks for the reads that polls would make much later. */
    private void linkTheReadingsToOneItem() {
        rest.list("links").stream()
                .map(link -> link.get("channelUID").getAsString())
                .filter(channel -> channel.matches(".*:(temperature|lamp-hours)"))
                .forEach(channel -> rest.link("Readings", "String", channel));
    }

    private void refreshReadings() {
        rest.command("Readings", "REFRESH");
    }

    private List<String> alerts() {
        return log.warnings().stream()
                .filter(line -> line.contains("script.school"))
                .toList();
    }

    private void shows(String item, String names) {
        eventually().alias(item).until(() -> rest.state(item), names::equals);
    }
}
