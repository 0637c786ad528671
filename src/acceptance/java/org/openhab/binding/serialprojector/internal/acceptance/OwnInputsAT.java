package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Browser;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;

/** Where the inputs that an owner names show up. */
class OwnInputsAT {
    private static final String INPUTS = "VIDEO=C23:0, HDMI=C53:4";

    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private final Rest rest = OPENHAB.rest();

    @Test
    void theRemoteHasThemWhenThePortIsAVariableAndWhileTheThingIsDisabled() {
        assumeTrue(OPENHAB.version().compareTo("5.2") >= 0, "older versions resolve no variables");
        String thing = "serialprojector:sanyo-generic:variable";
        String port = OPENHAB.simulate("sanyo-generic").port().replace("127.0.0.1", "${ENV:OPENHAB_HTTP_ADDRESS}");
        rest.addThing(thing, "Variable", Map.of("port", port, "inputs", INPUTS));
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);
        rest.link("Variable_Input", "String", thing + ":input");
        String remote = "ui/components/ui:widget/projector_remote_sanyo-generic_variable";
        eventually().untilAsserted(() -> assertThat(rest.get(remote).toString()).contains("input:HDMI"));

        rest.put("things/" + thing + "/enable", "false");
        rest.put("things/" + thing, Map.of("configuration", Map.of("port", port, "inputs", "VGA=C50:6")));

        eventually().untilAsserted(() -> assertThat(rest.get(remote).toString()).contains("input:VGA"));
    }

    /** A sitemap's Selection offers the item's command options. */
    @Test
    void theLabelsOfTheItemReachSitemaps() {
        String thing = "serialprojector:sanyo-generic:renamed";
        rest.addThing(thing, "Renamed", Map.of("port", "simulator", "inputs", INPUTS));
        rest.link("Renamed_Input", "String", thing + ":input");
        eventually()
                .untilAsserted(() -> assertThat(commandLabels("Renamed_Input")).containsExactly("VIDEO", "HDMI"));

        rest.put(
                "items/Renamed_Input/metadata/stateDescription",
                Map.of("value", " ", "config", Map.of("options", "HDMI=Apple TV")));

        eventually()
                .untilAsserted(() -> assertThat(commandLabels("Renamed_Input")).containsExactly("Apple TV"));
    }

    @Test
    @Tag(Needs.MAIN_UI)
    void theRowOfACardOffersInputsThatWereNamedAfterItWasFirstShown() {
        String thing = "serialprojector:sanyo-generic:card";
        String port = OPENHAB.addRunning(thing).port();
        rest.put("items/Den", Map.of("name", "Den", "label", "Den", "type", "Group", "tags", List.of("Room")));
        rest.link("Den_Input", "String", thing + ":input");
        rest.put(
                "items/Den_Input",
                Map.of(
                        "name",
                        "Den_Input",
                        "label",
                        "Source",
                        "type",
                        "String",
                        "tags",
                        List.of("Control"),
                        "groupNames",
                        List.of("Den")));
        Browser browser = OPENHAB.browser();
        browser.open("/locations/").find(".location-card");

        rest.put("things/" + thing + "/config", Map.of("port", port, "inputs", INPUTS));
        eventually().untilAsserted(() -> assertThat(commandLabels("Den_Input")).contains("HDMI"));
        browser.open("/locations/").find(".location-card").click();
        browser.awaitText("Source");
        browser.click("Source");

        eventually()
                .untilAsserted(() ->
                        assertThat(browser.find(".actions-modal").getText()).contains("VIDEO", "HDMI"));
        browser.screenshot("card-inputs");
    }

    private List<String> commandLabels(String item) {
        JsonObject description = rest.object("items/" + item).getAsJsonObject("commandDescription");
        return description == null
                ? List.of()
                : Rest.objects(description.get("commandOptions")).stream()
                        .map(option -> option.get("label").getAsString())
                        .toList();
    }
}
