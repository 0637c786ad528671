package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;

/** Rules from the UI, while things and the binding come and go. */
@Tag(Needs.FILES)
class UiRulesAT {
    private static final String STORE_IMAGE = "serialprojector.storeImage#255ab9f9a072dbfcd8853e259ec6adb9";

    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.own((userdata, conf) -> {});

    private final Rest rest = OPENHAB.rest();

    /** As at each start, where things from files come later than those from the UI. */
    @Test
    void aRuleStartsWhenItsThingComesAfterAnother() {
        String late = "serialprojector:eiki-lc-xt4:late";
        Simulation simulation = OPENHAB.simulate("eiki-lc-xt4");
        simulation.projector().startOn();
        String file = "Thing " + late + " [ port=\"" + simulation.port() + "\" ]";
        OPENHAB.addRunning("serialprojector:eiki-lc-xt4:early");
        addRule("late", STORE_IMAGE, Map.of("config", late, "slot", 2));
        eventually().until(() -> status("late"), status -> status.contains("Missing handler"));

        OPENHAB.writeConf("things/late.things", file);

        eventually().until(() -> rest.status(late), "ONLINE"::equals);
        reaches("late", simulation.projector(), "CF IMAGEADJ STR2");
    }

    @Test
    void aRuleFollowsItsThingThroughEditsAndRemoval() {
        String thing = "serialprojector:eiki-lc-xt4:edited";
        Simulation first = OPENHAB.addRunning(thing);
        addRule("edited", STORE_IMAGE, Map.of("config", thing, "slot", 4));
        reaches("edited", first.projector(), "CF IMAGEADJ STR4");

        rest.put("things/" + thing + "/enable", "false");
        rest.put("things/" + thing, Map.of("label", "Renamed"));
        rest.put("things/" + thing + "/enable", "true");
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);
        reaches("edited", first.projector(), "CF IMAGEADJ STR4");

        rest.send("DELETE", "things/" + thing + "?force=true", null);
        reaches("edited", OPENHAB.addRunning(thing).projector(), "CF IMAGEADJ STR4");
    }

    @Test
    void afterTheJarIsReplacedRulesAskForARestartWhichCuresThem() throws IOException {
        String thing = "serialprojector:eiki-lc-xt4:swap";
        SimulatedProjector projector = OPENHAB.addRunning(thing).projector();
        String script = "getActions(\"serialprojector\", \"" + thing + "\").storeImage(3)";
        addRule("action", STORE_IMAGE, Map.of("config", thing, "slot", 1));
        addRule("script", "script.ScriptAction", Map.of("type", "application/vnd.openhab.dsl.rule", "script", script));
        bothRulesReach(projector);

        OPENHAB.console("bundle:update org.openhab.binding.serialprojector");
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);
        run("action");
        run("script");
        eventually()
                .untilAsserted(() -> assertThat(OPENHAB.log().warnings())
                        .anyMatch(line -> line.contains("jar was replaced, restart openHAB"))
                        .anyMatch(line -> line.contains("still uses the old one. Restart openHAB")));

        OPENHAB.restart();
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);
        bothRulesReach(projector);
    }

    private void bothRulesReach(SimulatedProjector projector) {
        reaches("action", projector, "CF IMAGEADJ STR1");
        reaches("script", projector, "CF IMAGEADJ STR3");
    }

    private void reaches(String rule, SimulatedProjector projector, String command) {
        int before = projector.executed().size();
        run(rule);
        eventually()
                .untilAsserted(() ->
                        assertThat(projector.executed().stream().skip(before)).contains(command));
    }

    private void addRule(String uid, String type, Map<String, Object> configuration) {
        Map<String, Object> action = Map.of("id", "1", "type", type, "configuration", configuration);
        rest.post("rules", Map.of("uid", uid, "name", uid, "actions", List.of(action)));
    }

    private void run(String rule) {
        eventually().alias(rule).until(() -> status(rule), status -> status.contains("IDLE"));
        rest.post("rules/" + rule + "/runnow", Map.of());
    }

    private String status(String rule) {
        return rest.object("rules/" + rule).get("status").toString();
    }
}
