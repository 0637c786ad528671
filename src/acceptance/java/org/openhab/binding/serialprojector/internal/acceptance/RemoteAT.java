package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Browser;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedXt4;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** The remote control in Main UI, on a small phone. The frames are those of the manuals. */
@Tag(Needs.MAIN_UI)
class RemoteAT {
    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private static final int PHONE_WIDTH = 360;
    private static final int THUMB = 48;
    private static final List<String> PAD = List.of("MENU", "UP", "DOWN", "LEFT", "RIGHT", "ENTER");
    private static final List<String> SANYO_PAD = List.of("C1C", "C3C", "C3D", "C3B", "C3A", "C3F");
    private static final List<String> MITSUBISHI_PAD = List.of("r54", "r53", "r2b", "r4f", "r59", "r10");
    private static final Map<String, String> INPUTS = Map.of(
            "sanyo-generic", "VIDEO=C23:0, A Very Long Input Name=C24:1, HDMI1=C53:4",
            "mitsubishi-generic", "COMPUTER=r1:r1, VIDEO=v1:v1");

    private static Browser phone;

    private final Rest rest = OPENHAB.rest();

    /** A thing on a simulator that is switched on. */
    private record Unit(String model, String id, SimulatedProjector projector) {
        String uid() {
            return "serialprojector:" + model + ":" + id;
        }

        String widget() {
            return "projector_remote_" + model + "_" + id;
        }

        String item(String channel) {
            return (model + "_" + id + "_" + channel).replace('-', '_');
        }
    }

    @BeforeAll
    static void takeOutThePhone() {
        phone = OPENHAB.browser().asPhone(PHONE_WIDTH, 740);
    }

    static List<String> models() {
        return Models.all().stream().map(Model::id).toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachModelFitsAPhoneAndObeysItsButtons(String model) {
        Unit unit = add(model, "all");
        link(unit, channel -> true);
        show(unit);
        statusBecomes("On");
        phone.screenshot("remote-" + model);
        phone.all("summary").forEach(fold -> inView(fold).click());
        assertThat(phone.all("details:not([open])")).isEmpty();
        assertFits();

        // A Mitsubishi that was found switched on has its splash screen cleared before the first key.
        List<String> pad = model.startsWith("mitsubishi") ? MITSUBISHI_PAD : SANYO_PAD;
        tap("key:MENU");
        eventually().until(() -> unit.projector().executed().contains(pad.get(0)));
        List<String> frames = new ArrayList<>(unit.projector().executed());
        PAD.forEach(key -> tap("key:" + key));
        frames.addAll(pad);
        eventually().untilAsserted(() -> assertThat(unit.projector().executed()).isEqualTo(frames));

        int before = unit.projector().input();
        String other = phone.find("[data-key^='input:'][aria-pressed=false]").getDomAttribute("data-key");
        tap(other);
        eventually()
                .untilAsserted(() -> assertThat(phone.all("[data-key^='input:'][aria-pressed=true]"))
                        .extracting(button -> button.getDomAttribute("data-key"))
                        .containsExactly(other));
        assertThat(unit.projector().input()).isNotEqualTo(before);
        assertThat(unit.projector().executed()).hasSize(frames.size() + 1);
    }

    @Test
    void switchingOffAsksFirstAndThePadStaysWhereItIs() {
        Unit unit = add("eiki-lc-x85", "power", "power", "power-state", "key", "message");
        show(unit);
        statusBecomes("On");
        Rectangle pad = phone.find(".rc-ring").getRect();

        tap("power:toggle");
        answerDialog("Projector", ".dialog-button:first-child");
        tap("key:MENU");
        eventually().untilAsserted(() -> assertThat(unit.projector().executed()).containsExactly("C1C"));

        tap("power:toggle");
        answerDialog("Projector", ".dialog-button:last-child");
        statusBecomes("Cooling down");
        assertThat(unit.projector().executed()).containsExactly("C1C", "C01");

        tap("key:UP");
        phone.find(".rc-message:not(:empty)");
        assertThat(phone.find(".rc-ring").getRect()).isEqualTo(pad);

        tap("power:toggle");
        statusBecomes("Cooling down, then on again");
    }

    @Test
    void switchingOnTakesOneTapAndAFaultIsNamed() {
        Unit unit = add("eiki-lc-x85", "cold", "power", "power-state", "fault");
        unit.projector().unplug();
        unit.projector().plugIn();
        show(unit);
        statusBecomes("Standby");

        tap("power:toggle");
        statusBecomes("Warming up");
        assertThat(unit.projector().executed()).containsExactly("C00");

        ((SimulatedEiki) unit.projector()).failLamp();
        statusBecomes("Lamp failure");
    }

    @Test
    void offlineComesAndGoesWithoutAReloadAndPowerThenOnlySwitchesOn() {
        Unit unit = add("eiki-lc-x85", "unplugged", "power", "power-state", "message");
        show(unit);
        statusBecomes("On");

        unit.projector().unplug();
        statusBecomes("Offline");
        tap("power:toggle");
        phone.find(".rc-message:not(:empty)");
        phone.screenshot("remote-offline");
        unit.projector().plugIn();
        statusBecomes("Warming up");
        eventually().until(() -> phone.find(".rc-message").getText(), String::isEmpty);
    }

    @Test
    void aRefusalInsideAFoldIsInViewMovesNothingAndGoes() {
        Unit unit = add("eiki-lc-xt4", "refusing");
        link(unit, channel -> true);
        show(unit);
        statusBecomes("On");
        phone.all("summary").forEach(fold -> inView(fold).click());
        ((SimulatedXt4) unit.projector()).waitForPin(true);
        Rectangle place = inView(button("image-mode:CINEMA")).getRect();

        finger("image-mode:CINEMA", 1);
        eventually().until(() -> rest.state(unit.item("last-error")).startsWith("image-mode CINEMA failed"));
        WebElement message = phone.find(".rc-message:not(:empty)");
        phone.screenshot("remote-refusal");
        Rectangle bar = phone.find(".navbar").getRect();
        assertThat(phone.find(".rc-title").getRect().y).isNegative();
        assertThat(message.getRect().y).isBetween(bar.y + bar.height, 120);
        assertThat(button("image-mode:CINEMA").getRect()).isEqualTo(place);

        eventually().until(message::getText, String::isEmpty);
        assertThat(phone.find(".rc").getText()).doesNotContain("failed");
    }

    @Test
    void anInputChosenInStandbyIsMarkedAsWaitingAtOnce() {
        Unit unit = add("eiki-lc-x85", "waiting", "power", "power-state", "input", "pending-input", "message");
        unit.projector().unplug();
        unit.projector().plugIn();
        show(unit);
        statusBecomes("Standby");
        phone.find("[data-key='input:INPUT1'][aria-pressed=true]");
        phone.driver().executeScript("""
                window.delays = [];
                let tapped;
                window.addEventListener('click', () => tapped = performance.now(), true);
                new MutationObserver(changes => changes.some(change => change.target.ariaBusy === 'true')
                    && delays.push(performance.now() - tapped))
                  .observe(document.querySelector('.rc'), {subtree: true, attributeFilter: ['aria-busy']});""");

        for (String input : List.of("INPUT2", "INPUT3", "NETWORK", "INPUT3", "INPUT2")) {
            finger("input:" + input, 1);
            phone.find("[data-key='input:" + input + "'][aria-busy=true]");
        }
        finger("power:toggle", 1);
        // The best of five, since the machine that runs the tests may be busy.
        Number millis = (Number) phone.driver().executeScript("return Math.min(...delays)");
        assertThat(millis.doubleValue()).isLessThan(300);
        statusBecomes("Warming up");
        assertThat(phone.all("[aria-pressed=true]")).isEmpty();
        phone.screenshot("remote-waiting");

        phone.find("[data-key='input:INPUT2'][aria-pressed=true][aria-busy=false]");
        assertThat(unit.projector().executed()).containsExactly("C00", "C06");
    }

    @Test
    void theHc6000CountsFromItsOwnValueAndKeepsUpWithTapsAndAHeldButton() {
        Unit unit = add("mitsubishi-hc6000", "steps", "power", "power-state", "adjust", "keystone", "brightness");
        show(unit);
        phone.all("summary").forEach(fold -> inView(fold).click());
        numbersBecome("0", "0");

        unit.projector().remoteSet("QQ", "+20");
        rest.put("items/" + unit.item("brightness") + "/state", "NULL");
        numbersBecome("0", "–");
        finger("brightness:+1", 1);
        numbersBecome("0", "21");

        finger("keystone:-1", 5);
        numbersBecome("-5", "21");

        hold("keystone:+1", 8);
        int reached = Integer.parseInt(unit.projector().value("KS"));
        assertThat(reached).isGreaterThanOrEqualTo(-5 + 12);
        phone.screenshot("remote-steps");
    }

    @Test
    void theLcXt4StepsFromTheImageModesBrightnessAndBlanksAndUnblanks() {
        Unit unit = add("eiki-lc-xt4", "modes", "adjust", "image-mode", "brightness", "video-mute");
        rest.command(unit.item("brightness"), "53");
        show(unit);
        phone.find("summary").click();
        numbersBecome("53");

        finger("image-mode:CINEMA", 1);
        finger("brightness:-1", 1);
        numbersBecome("31");
        finger("video-mute:toggle", 2);

        eventually().until(() -> count(unit, "C0E") == 1);
        assertThat(unit.projector().executed())
                .containsExactly("CF BRIGHT 053", "CF IMAGE CINEMA", "CF BRIGHT 031", "C0D", "C0E");
    }

    @Test
    void withOnlyTheLinksOfAnOlderReleaseNoStepCountsFromAMissingOrOutdatedState() {
        Unit unit = add("eiki-lc-xt4", "older", "power-state", "last-error", "image-mode", "brightness");
        rest.command(unit.item("brightness"), "53");
        show(unit);
        phone.find("summary").click();
        numbersBecome("53");

        finger("image-mode:CINEMA", 1);
        finger("brightness:-1", 1);
        numbersBecome("32");
        phone.find(".rc:not([data-unsettled])");
        rest.put("items/" + unit.item("brightness") + "/state", "NULL");
        numbersBecome("–");
        finger("brightness:+1", 1);
        rest.command(unit.item("brightness"), "REFRESH");
        numbersBecome("32");
        finger("brightness:-1", 1);

        numbersBecome("31");
        assertThat(unit.projector().executed()).containsExactly("CF BRIGHT 053", "CF IMAGE CINEMA", "CF BRIGHT 031");
    }

    @Test
    void onASlowLineArrowsRepeatAndNothingPilesUpAndALongTouchIsOneTap() {
        Unit unit = add("sanyo-generic", "slow", "power-state", "input", "key", "keystone-step");
        show(unit);
        statusBecomes("On");
        phone.find("summary").click();
        unit.projector().replyDelay(Duration.ofMillis(300));

        for (Map.Entry<String, String> arrow :
                Map.of("key:DOWN", "C3D", "keystone-step:UP", "C8E").entrySet()) {
            hold(arrow.getKey(), 4);
            long held = count(unit, arrow.getValue());
            long menus = count(unit, "C1C");
            // Presses go out in order, so this one comes after all that the held button left behind.
            hold("key:MENU", 1);
            eventually().until(() -> count(unit, "C1C") > menus);
            assertThat(held).isGreaterThanOrEqualTo(2);
            assertThat(count(unit, arrow.getValue())).isBetween(held, held + 1);
        }
        eventually().during(Duration.ofSeconds(2)).until(() -> count(unit, "C1C") == 2);
    }

    @Test
    void togglesToggleAndVolumeRepeatsOnlyWhileHeld() {
        Unit unit = add("eiki-lc-x85", "sound", "power-state", "video-mute", "freeze", "mute", "volume-step", "input");
        show(unit);
        statusBecomes("On");
        for (String channel : List.of("video-mute", "freeze", "mute")) {
            tap(channel + ":toggle");
            phone.find("[data-key='" + channel + ":toggle'][aria-pressed=true]");
            tap(channel + ":toggle");
            phone.find("[data-key='" + channel + ":toggle'][aria-pressed=false]");
        }
        assertThat(unit.projector().executed()).containsExactly("C0D", "C0E", "C43", "C44", "C0B", "C0C");

        touch("touchStart", button("volume-step:UP"));
        eventually().until(() -> count(unit, "C09") >= 6);
        touch("touchEnd");
        // Presses go out in order, so this one ends those that were made while the button was held.
        finger("volume-step:DOWN", 1);
        eventually().until(() -> count(unit, "C0A") == 1);
        long held = count(unit, "C09");

        // The projector takes nothing for 5 s after an input switch.
        finger("input:INPUT2", 1);
        hold("volume-step:UP", 3);
        finger("volume-step:DOWN", 1);
        eventually().until(() -> count(unit, "C0A") == 2);
        assertThat(count(unit, "C09")).isEqualTo(held + 1);
    }

    @Test
    void aNumberStepsFromItsValueAndStopsAtItsEnd() {
        Unit unit = add("mitsubishi-hc6000", "number", "keystone");
        unit.projector().remoteSet("KS", "+14");
        rest.command(unit.item("keystone"), "REFRESH");
        show(unit);
        phone.find("summary").click();
        numbersBecome("14");

        tap("keystone:+1");
        numbersBecome("15");
        tap("keystone:+1");
        tap("keystone:-1");
        numbersBecome("14");

        assertThat(unit.projector().executed()).containsOnly("KS+15", "KS+14");
    }

    @Test
    @Tag(Needs.FILES)
    void channelsThatTheOwnerAddedAreOnIt() {
        Simulation simulation = OPENHAB.simulate("sanyo-generic");
        simulation.projector().startOn();
        Unit unit = new Unit("sanyo-generic", "added", simulation.projector());
        OPENHAB.writeConf("things/added.things", """
                Thing %s "Classroom" [ port="%s", inputs="VIDEO=C23:0, HDMI=C53:4" ] {
                    Channels:
                        Type choice : mode "Picture Mode" [ codes="LIVING=C11, CREATIVE_CINEMA=C12" ]
                        Type number : volume "Volume" [ codes="CF VOLUME 000..063", read="CR VOLUME" ]
                        Type switch : mute "=Mute" [ codes="ON=CF MUTE ON, OFF=CF MUTE OFF", read="CR MUTE" ]
                        Type reading : filter "Filter Hours" [ read="CR FILH" ]
                }""".formatted(unit.uid(), simulation.port()));
        eventually().until(() -> rest.status(unit.uid()), "ONLINE"::equals);
        link(unit, channel -> true);
        show(unit);
        eventually().until(() -> phone.find(".rc-number").getText(), text -> text.matches("\\d+"));
        int volume = Integer.parseInt(phone.find(".rc-number").getText());

        tap("volume:+10");
        numbersBecome(String.valueOf(volume + 10));
        tap("mute:toggle");
        tap("mode:CREATIVE_CINEMA");

        eventually()
                .untilAsserted(() -> assertThat(unit.projector().executed())
                        .containsExactly("CF VOLUME %03d".formatted(volume + 10), "CF MUTE ON", "C12"));
        assertThat(phone.find(".rc").getText()).contains("=Mute", "Picture Mode", "Filter Hours");
        assertFits();
        phone.screenshot("remote-added-channels");
    }

    @Test
    void twoRemotesOnOnePageCommandTheirOwnProjectors() {
        Unit first = add("eiki-lc-x85", "first", "key");
        Unit second = add("eiki-lc-x85", "second", "key");
        show(first, second);

        inView(phone.all("[data-key='key:UP']").get(0)).click();
        inView(phone.all("[data-key='key:DOWN']").get(1)).click();

        eventually()
                .untilAsserted(() -> assertThat(first.projector().executed()).containsExactly("C3C"));
        eventually()
                .untilAsserted(() -> assertThat(second.projector().executed()).containsExactly("C3D"));
    }

    @Test
    void itFollowsLinksLabelsAndLanguageAndUsersTextStaysText() {
        Unit unit = add("mitsubishi-hc6000", "changing");
        show(unit);
        assertThat(phone.find(".rc").getText()).contains("Power State", "Add Equipment to Model");

        String label = "=1+1 \\' <b>%s{";
        link(unit, List.of("power", "power-state", "input", "message")::contains);
        rest.put("things/" + unit.uid(), Map.of("label", label));
        rest.put(
                "items/" + unit.item("input") + "/metadata/stateDescription",
                Map.of("value", " ", "config", Map.of("options", "HDMI1=Blu-ray,HDMI2=Console")));
        widgetComesToHave(unit, "Blu-ray", "=1+1");
        open(unit);
        assertThat(phone.find(".rc-title").getText()).isEqualTo(label);
        assertThat(phone.all("[data-key^='input:']"))
                .extracting(WebElement::getText)
                .containsExactly("Blu-ray", "Console");

        eventually().until(() -> phone.find(".rc-input").getText(), "Computer"::equals);
        rest.put("items/" + unit.item("message") + "/state", "=2*3 <i> and more than fits into one line");
        eventually().until(() -> phone.find(".rc-message").getText(), text -> text.startsWith("=2*3 <i>"));
        phone.screenshot("remote-renamed");
        tap("power:toggle");
        answerDialog(label, ".dialog-button:first-child");

        rest.put("services/org.openhab.i18n/config", Map.of("language", "de"));
        try {
            widgetComesToHave(unit, "Einschalten");
        } finally {
            rest.put("services/org.openhab.i18n/config", Map.of("language", "en"));
        }
        widgetComesToHave(unit, "Switch on");

        rest.delete("things/" + unit.uid() + "?force=true");
        eventually().until(() -> rest.send("GET", path(unit), null).status() == 404);
    }

    private Unit add(String model, String id, String... channels) {
        Simulation simulation = OPENHAB.simulate(model);
        simulation.projector().startOn();
        Unit unit = new Unit(model, id, simulation.projector());
        Map<String, String> settings = new HashMap<>(Map.of("port", simulation.port(), "refreshInterval", "1"));
        if (INPUTS.containsKey(model)) {
            settings.put("inputs", INPUTS.get(model));
        }
        rest.addThing(unit.uid(), "Projector", settings);
        eventually().until(() -> rest.status(unit.uid()), "ONLINE"::equals);
        link(unit, List.of(channels)::contains);
        return unit;
    }

    private void link(Unit unit, Predicate<String> wanted) {
        for (JsonObject channel : rest.channels(unit.uid())) {
            String id = channel.get("id").getAsString();
            if (wanted.test(id) && "STATE".equals(channel.get("kind").getAsString())) {
                rest.link(unit.item(id), channel.get("itemType").getAsString(), unit.uid() + ":" + id);
            }
        }
    }

    private void show(Unit... units) {
        OPENHAB.addPage(
                units[0].item("page"),
                Stream.of(units).map(unit -> "widget:" + unit.widget()).toArray(String[]::new));
        // Main UI reads the widgets once, so they must have caught up with the links.
        for (Unit unit : units) {
            String[] last = {""};
            eventually().during(Duration.ofSeconds(1)).until(() -> {
                String before = last[0];
                last[0] = rest.get(path(unit)).toString();
                return before.equals(last[0]);
            });
        }
        open(units[0]);
        eventually().until(() -> phone.all(".rc").size() == units.length);
    }

    private static void open(Unit unit) {
        phone.open("/page/" + unit.item("page")).find(".rc");
    }

    private void widgetComesToHave(Unit unit, String... texts) {
        eventually()
                .untilAsserted(() -> assertThat(rest.get(path(unit)).toString()).contains(texts));
    }

    private static String path(Unit unit) {
        return "ui/components/ui:widget/" + unit.widget();
    }

    private static void assertFits() {
        @SuppressWarnings("unchecked")
        List<Map<String, Object>> buttons =
                (List<Map<String, Object>>) phone.driver().executeScript("""
                return [...document.querySelectorAll('.rc button, .rc summary')].filter(b => b.offsetParent).map(b => {
                  const box = b.getBoundingClientRect();
                  return {key: b.dataset.key || b.textContent, left: box.left, right: box.right,
                    side: Math.min(box.width, box.height), cut: b.scrollWidth > b.clientWidth};
                });""");
        assertThat(buttons).isNotEmpty().allSatisfy(button -> {
            assertThat(((Number) button.get("side")).doubleValue()).isGreaterThanOrEqualTo(THUMB - 0.01);
            assertThat(((Number) button.get("left")).doubleValue()).isPositive();
            assertThat(((Number) button.get("right")).doubleValue()).isLessThan(PHONE_WIDTH);
            assertThat(button).containsEntry("cut", false);
        });
        WebElement remote = phone.find(".rc");
        assertThat(remote.getDomProperty("scrollWidth")).isEqualTo(remote.getDomProperty("clientWidth"));
        assertThat(remote.getText()).doesNotContain("undefined", "NULL", "UNDEF", "NaN", "Error");
    }

    private static void statusBecomes(String status) {
        eventually().until(() -> phone.find(".rc-status").getText(), status::equals);
    }

    private static void numbersBecome(String... numbers) {
        eventually()
                .untilAsserted(() -> assertThat(phone.all(".rc-number"))
                        .extracting(WebElement::getText)
                        .containsExactly(numbers));
    }

    private static void answerDialog(String projector, String button) {
        eventually().until(() -> phone.find(".dialog.modal-in").getCssValue("opacity"), "1"::equals);
        assertThat(phone.find(".dialog").getText().replaceAll("\\p{Cf}", ""))
                .contains("Switch off “" + projector + "”?");
        phone.find(button).click();
        eventually()
                .until(() -> phone.all(".dialog, .dialog-backdrop.backdrop-in").isEmpty());
    }

    private static long count(Unit unit, String frame) {
        return unit.projector().executed().stream().filter(frame::equals).count();
    }

    private static WebElement button(String key) {
        return phone.find("[data-key='" + key + "']");
    }

    private static void tap(String key) {
        inView(button(key)).click();
    }

    private static WebElement inView(WebElement element) {
        phone.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        return element;
    }

    /** Quick taps. */
    private static void finger(String key, int times) {
        WebElement button = inView(button(key));
        for (int i = 0; i < times; i++) {
            touch("touchStart", button);
            touch("touchEnd");
        }
    }

    private static void hold(String key, int seconds) {
        touch("touchStart", inView(button(key)));
        phone.driver().executeAsyncScript("setTimeout(arguments[1], arguments[0])", seconds * 1000);
        touch("touchEnd");
    }

    /** A finger, where a click would be the mouse. */
    private static void touch(String type, WebElement... under) {
        List<Map<String, Integer>> points = Stream.of(under)
                .map(WebElement::getRect)
                .map(box -> Map.of("x", box.x + box.width / 2, "y", box.y + box.height / 2))
                .toList();
        phone.driver().executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }
}
