package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Browser;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** An owner of an unlisted model makes a report and pastes its block, without typing a code. */
class PastedReportAT {
    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private final Rest rest = OPENHAB.rest();

    @Test
    @Tag(Needs.FILES)
    void aHallProjectorInAFile() {
        aHallProjectorGetsItsInputsAndAReadForItsVideoMute("file", this::pasteIntoAFile);
    }

    @Test
    @Tag(Needs.MAIN_UI)
    void aHallProjectorInMainUi() {
        aHallProjectorGetsItsInputsAndAReadForItsVideoMute("ui", this::pasteIntoTheCodeTab);
    }

    /** The simulated LC-XT4 stands in for an unlisted hall projector, since it answers many expand reads. */
    private void aHallProjectorGetsItsInputsAndAReadForItsVideoMute(
            String where, BiConsumer<String, Simulation> paste) {
        Simulation unit = OPENHAB.simulate("eiki-lc-xt4");
        unit.projector().startOn();
        String uid = "serialprojector:sanyo-generic:hall-" + where;
        paste.accept(uid, unit);

        awaitChannel(uid, "brightness");
        // Only a read can give this item a state.
        rest.link("Blank_" + where, "Switch", uid + ":video-mute");
        eventually().until(() -> rest.state("Blank_" + where), "OFF"::equals);
        command(uid, "String", "input", "INPUT2");
        command(uid, "Number", "brightness", "20");
        command(uid, "Switch", "video-mute", "ON");
        assertThat(unit.projector().executed()).containsExactly("C06", "CF BRIGHT 020", "C0D");
        assertThat(rest.object("things/" + uid + "/status").has("description")).isFalse();
    }

    @Test
    @Tag(Needs.FILES)
    void aMitsubishiGetsItsInputs() {
        Simulation unit = OPENHAB.simulate("mitsubishi-hc6000");
        unit.projector().startOn();
        String uid = "serialprojector:mitsubishi-generic:den";
        pasteIntoAFile(uid, unit);

        awaitChannel(uid, "keystone");
        command(uid, "String", "input", "HDMI2");
        command(uid, "Number", "keystone", "-5");
        assertThat(unit.projector().executed()).containsExactly("_d2", "KS-05");
    }

    @Test
    @Tag(Needs.MAIN_UI)
    void aClassroomProjectorGetsVolumeMuteAndFilterHours() {
        String uid = "serialprojector:sanyo-generic:classroom";
        Simulation unit = OPENHAB.simulate("sanyo-generic");
        unit.projector().startOn();
        pasteIntoTheCodeTab(uid, unit);

        awaitChannel(uid, "volume");
        command(uid, "Number", "volume", "20");
        command(uid, "Switch", "mute", "ON");
        assertThat(unit.projector().executed()).containsExactly("CF VOLUME 020", "CF MUTE ON");
        rest.link("Filter", "Number:Time", uid + ":filter-hours");
        // The item holds seconds, and is shown in hours.
        eventually().until(() -> rest.state("Filter"), "432000 s"::equals);
        assertThat(rest.object("items/Filter").toString()).contains("%.0f h");

        // The simulator has no lens, and no read could have told the report so.
        rest.link("Error", "String", uid + ":last-error");
        rest.link("Zoom", "String", uid + ":zoom");
        rest.command("Zoom", "IN");
        eventually().until(() -> rest.state("Error"), error -> error.contains("does not know this command"));
    }

    private void pasteIntoAFile(String uid, Simulation unit) {
        String file = "things/" + uid.split(":")[2] + ".things";
        OPENHAB.writeConf(file, "Thing %s \"Hall\" [ port=\"%s\" ]".formatted(uid, unit.port()));
        eventually().until(() -> rest.status(uid), "ONLINE"::equals);
        String report = String.join("\n", OPENHAB.console("openhab:serialprojector " + uid + " report"));
        assertThat(report).doesNotContain("127.0.0.1");
        String block = report.substring(report.indexOf("// YOUR"), report.lastIndexOf('}') + 1);
        OPENHAB.writeConf(file, block.replace("YOUR_HOST", "127.0.0.1"));
    }

    private void pasteIntoTheCodeTab(String uid, Simulation unit) {
        rest.addThing(uid, "Hall", Map.of("port", unit.port()));
        eventually().until(() -> rest.status(uid), "ONLINE"::equals);
        Browser browser = OPENHAB.browser().signIn().open("/settings/things/" + uid);
        browser.click("Make a Report");
        browser.click("Execute Action");
        browser.awaitText("open Thing Properties");
        browser.click("Close");
        browser.click("Thing Properties");
        eventually().until(() -> browser.all(".thing-property .truncation-icon"), icons -> icons.size() > 1);
        browser.click("thingToPaste");
        eventually().until(() -> browser.find(".dialog").getCssValue("opacity"), "1"::equals);
        browser.find(".dialog pre div").click();
        String block = (String) browser.driver().executeScript("return getSelection().toString()");
        browser.screenshot("block-to-paste");

        browser.open("/settings/things/" + uid).awaitText("ONLINE");
        browser.click("Code");
        // A click on DSL can be lost while the tab is still loading its YAML.
        browser.awaitText("version: 1");
        browser.click("DSL");
        browser.awaitText("Thing " + uid);
        WebElement editor = browser.find(".cm-content");
        editor.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        browser.driver().executeCdpCommand("Input.insertText", Map.of("text", block));
        browser.screenshot("block-pasted");
        editor.sendKeys(Keys.chord(Keys.CONTROL, "s"));
    }

    private void awaitChannel(String uid, String id) {
        eventually().untilAsserted(() -> {
            assertThat(rest.channels(uid))
                    .anyMatch(channel -> channel.get("id").getAsString().equals(id));
            assertThat(rest.status(uid)).isEqualTo("ONLINE");
        });
    }

    private void command(String uid, String itemType, String channel, String value) {
        String item = (uid + ":" + channel).replaceAll("\\W", "_");
        rest.link(item, itemType, uid + ":" + channel);
        rest.command(item, value);
        eventually().alias(item).until(() -> rest.state(item), value::equals);
    }
}
