package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Browser;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openqa.selenium.interactions.Actions;

/** What users type is shown as they typed it, and never becomes part of a page. */
@Tag(Needs.MAIN_UI)
@Tag(Needs.FILES)
class MarkupAT {
    private static final String TAG = "<b id=ran>";

    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private static Browser browser;

    private final Rest rest = OPENHAB.rest();

    @BeforeAll
    static void signIn() {
        browser = OPENHAB.browser().signIn();
    }

    @Test
    void aMistakeInAnAddedChannelCanBeRead() {
        String thing = "serialprojector:sanyo-generic:mistakes";
        OPENHAB.writeConf("things/mistakes.things", """
                Thing %s "Mistakes" [ port="simulator" ] {
                    Channels:
                        Type number : volume [ codes="CF VOLUME <value>" ]
                        Type number : tag [ codes="%s" ]
                }
                """.formatted(thing, TAG));
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);

        browser.open("/settings/things/" + thing).awaitText("CF VOLUME <value> is not a command");
        showsAsText("status");

        browser.open("/settings/things/");
        new Actions(browser.driver())
                .moveToElement(browser.find("a[href$='mistakes'] .badge"))
                .perform();
        showsAsText("tooltip");
    }

    @Test
    void aPortIsTextInTheStatusAndAsAProperty() {
        String thing = "serialprojector:eiki-lc-x85:port";
        String port = "/missing/" + TAG + "long".repeat(40);
        rest.addThing(thing, "Port", Map.of("port", port));
        eventually().until(() -> rest.status(thing), "OFFLINE"::equals);

        // A row opens its dialog only if Main UI has found it cut off, and a busy browser measures that too early.
        eventually().until(() -> {
            browser.open("/settings/things/" + thing).awaitText("No such port: /missing/" + TAG);
            return !browser.all(".thing-property .truncation-icon").isEmpty();
        });
        browser.click("Thing Properties");
        browser.click("location");
        browser.awaitText("Property Details");
        showsAsText("property");
    }

    @Test
    void aFailureIsTextOnItsItem() {
        String thing = "serialprojector:eiki-lc-x85:failure";
        OPENHAB.addRunning(thing);
        rest.link("Input", "String", thing + ":input");
        rest.link("Error", "String", thing + ":last-error");
        eventually().until(() -> rest.state("Input"), "INPUT1"::equals);
        rest.command("Input", TAG);
        eventually().until(() -> rest.state("Error"), error -> error.contains(TAG));

        browser.open("/settings/items/Error");
        showsAsText("item");
    }

    private static void showsAsText(String place) {
        browser.awaitText(TAG);
        browser.screenshot("markup-" + place);
        assertThat(browser.all("#ran")).isEmpty();
    }
}
