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
@Tag(Needs.FILES)
@Tag(Needs.BASIC_UI)
class SitemapsAT {
    private static final List<String> FILES =
            List.of("things/projector.things", "items/projector.items", "sitemaps/projector.sitemap");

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

    private final Rest rest = OPENHAB.rest();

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
        for (String file : FILES) {
            OPENHAB.deleteConf(file);
        }
        eventually()
                .until(() -> rest.list("items").isEmpty() && rest.list("things").isEmpty() && !hasTheSitemap());
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyLabelFitsAndEveryReadingHasAValue(String model) throws IOException {
        Simulation simulation = OPENHAB.simulate(model);
        simulation.projector().startOn();
        copy(model, simulation);
        eventually().until(() -> rest.state("Projector_State"), "ON"::equals);

        eventually().untilAsserted(() -> {
            browser.open("/basicui/app?sitemap=projector");
            assertThat(browser.all(".mdl-form__text:not([data-item=Projector_LastError])"))
                    .isNotEmpty()
                    .allSatisfy(value -> assertThat(value.getText())
                            .as(value.getDomAttribute("data-item"))
                            .containsPattern("\\w"));
            assertThat(browser.all(".mdl-form__setpoint")).allMatch(WebElement::isDisplayed);
        });

        browser.screenshot("sitemap-" + model);
        assertThat((List<?>) browser.driver().executeScript(WHAT_DOES_NOT_FIT)).isEmpty();
    }

    @Test
    void aSetpointIsHiddenUntilItHasAValueToCountFrom() throws IOException {
        copy("mitsubishi-hc6000", OPENHAB.simulate("mitsubishi-hc6000"));
        eventually().until(() -> rest.state("Projector_State"), "STANDBY"::equals);
        WebElement brightness = browser.open("/basicui/app?sitemap=projector").find("[data-item=Projector_Brightness]");
        browser.screenshot("sitemap-standby");
        assertThat(brightness.isDisplayed()).isFalse();

        rest.command("Projector_Power", "ON");

        eventually().until(brightness::isDisplayed);
    }

    private void copy(String model, Simulation simulation) throws IOException {
        for (String file : FILES) {
            String text = Files.readString(Path.of("examples/models", model, file));
            OPENHAB.writeConf(file, text.replace("port=\"simulator\"", "port=\"" + simulation.port() + "\""));
        }
        eventually().until(this::hasTheSitemap);
    }

    private boolean hasTheSitemap() {
        return rest.get("sitemaps").toString().contains("\"projector\"");
    }
}
