package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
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
import org.openqa.selenium.WebElement;

/** The examples' sitemaps in Basic UI, on a small phone. */
@Tag(Needs.MAIN_UI)
@Tag(Needs.FILES)
@Tag(Needs.BASIC_UI)
class SitemapsAT {
    private static final String THINGS = "things/projector.things";
    private static final String ITEMS = "items/projector.items";

    /** All texts but the two that are empty while nothing has gone wrong. */
    private static final String READINGS =
            ".mdl-form__text:not([data-item=Projector_LastError], [data-item=Projector_Message])";

    /** The labels that are wider than their button or their place in a row, and the buttons beyond the screen. */
    private static final String WHAT_DOES_NOT_FIT = """
            return [...document.querySelectorAll('.mdl-form__label, .mdl-form__row button')].filter(element => {
                const range = document.createRange();
                range.selectNodeContents(element.querySelector('.mdl-button-text') ?? element);
                const text = range.getBoundingClientRect(), box = element.getBoundingClientRect();
                const cell = element.closest('.mdl-cell').getBoundingClientRect();
                return text.right > box.right + 1 || box.right > cell.right + 1 || box.right > innerWidth;
            }).map(element => element.innerText);
            """;

    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private static Browser browser;
    private static int sitemaps;

    private final Rest rest = OPENHAB.rest();

    /** A name of its own, since a page gets no live updates if it has the name of a deleted sitemap. */
    private final String sitemap = "projector" + ++sitemaps;

    static Stream<String> models() {
        return Models.all().stream().map(Model::id);
    }

    @BeforeAll
    static void installBasicUi() {
        OPENHAB.rest().post("addons/ui-basic/install", null);
        eventually().until(() -> OPENHAB.rest().get("ui/tiles").toString().contains("basicui"));
        browser = OPENHAB.browser().asPhone(360, 2400);
    }

    @AfterEach
    void deleteTheFiles() throws IOException {
        OPENHAB.deleteConf(THINGS);
        OPENHAB.deleteConf(ITEMS);
        eventually()
                .until(() -> rest.list("items").isEmpty() && rest.list("things").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyLabelFitsAndEveryReadingHasAValue(String model) throws IOException {
        Simulation simulation = OPENHAB.simulate(model);
        simulation.projector().startOn();
        copy(model, simulation);
        eventually().until(() -> rest.state("Projector_State"), "ON"::equals);

        eventually().untilAsserted(() -> {
            open();
            assertThat(browser.all(READINGS))
                    .isNotEmpty()
                    .allSatisfy(value -> assertThat(value.getText())
                            .as(value.getDomAttribute("data-item"))
                            .containsPattern("^\\w"));
            assertThat(browser.all(".mdl-form__setpoint")).allMatch(WebElement::isDisplayed);
        });

        browser.screenshot("sitemap-" + model);
        assertThat((List<?>) browser.driver().executeScript(WHAT_DOES_NOT_FIT)).isEmpty();
    }

    @Test
    void aSetpointIsHiddenUntilItHasAValueToCountFrom() throws IOException {
        copy("mitsubishi-hc6000", OPENHAB.simulate("mitsubishi-hc6000"));
        eventually().until(() -> rest.state("Projector_State"), "STANDBY"::equals);
        WebElement brightness = open().find("[data-item=Projector_Brightness]");
        browser.screenshot("sitemap-standby");
        assertThat(brightness.isDisplayed()).isFalse();

        rest.command("Projector_Power", "ON");

        eventually().until(brightness::isDisplayed);
    }

    @Test
    void aFailureIsTextBothAsAnUpdateAndOnANewPage() throws IOException {
        String tag = "<b id=ran>";
        copy("eiki-lc-x85", OPENHAB.simulate("eiki-lc-x85"));
        eventually().until(() -> rest.state("Projector_State"), "STANDBY"::equals);
        open();
        rest.command("Projector_Power", "ON");
        browser.awaitText("Remote Control");

        rest.command("Projector_Input", tag);

        browser.awaitText(tag);
        assertThat(browser.all("#ran")).isEmpty();
        open().awaitText(tag);
        assertThat(browser.all("#ran")).isEmpty();
    }

    private void copy(String model, Simulation simulation) throws IOException {
        Path example = Path.of("examples/models", model);
        String things = Files.readString(example.resolve(THINGS));
        String widgets = Files.readString(example.resolve("sitemaps/projector.sitemap"));
        OPENHAB.writeConf(THINGS, things.replace("port=\"simulator\"", "port=\"" + simulation.port() + "\""));
        OPENHAB.writeConf(ITEMS, Files.readString(example.resolve(ITEMS)));
        OPENHAB.writeConf(
                "sitemaps/" + sitemap + ".sitemap", widgets.replace("sitemap projector", "sitemap " + sitemap));
        eventually().until(() -> rest.get("sitemaps").toString().contains('"' + sitemap + '"'));
    }

    private Browser open() {
        return browser.open("/basicui/app?sitemap=" + sitemap);
    }
}
