package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Log;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Needs;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedEiki;
import org.openhab.binding.serialprojector.internal.simulator.SimulatedProjector;

/** The files in examples, copied as their page says. Only the port is changed. */
@Tag(Needs.FILES)
class ExamplesAT {
    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    /** The first line of an item's definition. */
    private static final Pattern ITEM = Pattern.compile("^[A-Z]");

    private final Rest rest = OPENHAB.rest();
    private final Log log = OPENHAB.log().fromNow();
    private final List<String> copied = new ArrayList<>();

    static Stream<String> models() {
        return Models.all().stream().map(Model::id);
    }

    /** Otherwise the next model's items would begin with these items' states. */
    @AfterEach
    void deleteTheFiles() throws IOException {
        for (String file : copied) {
            OPENHAB.deleteConf(file);
        }
        for (String kind : List.of("rules", "sitemaps", "items", "things")) {
            eventually()
                    .alias("no more " + kind)
                    .until(() -> rest.list(kind).stream()
                            .allMatch(left -> left.has("name") && "_default".equals(text(left, "name"))));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theInterpreterSwitchesTheProjectorAndEveryItemOfTheSitemapWorks(String model) throws IOException {
        Simulation simulation = OPENHAB.simulate(model);
        copy("examples/models/" + model, simulation);
        becomes("Projector_State", "STANDBY");

        say("turn on the projector");
        becomes("Projector_State", "ON");
        assertThat(simulation.projector().lampStrikes()).isOne();

        Set<String> used = new HashSet<>(Set.of("Projector_Power", "Projector_LastError"));
        for (JsonObject widget : widgets("projector")) {
            if (used.add(text(widget.getAsJsonObject("item"), "name"))) {
                use(widget, simulation.projector());
            }
        }
        assertThat(used).contains("Projector_State", "Projector_Input");
        rest.command("Projector_InputNumber", "1");
        becomes("Projector_Input", options(rest.object("items/Projector_Input")).get(0));

        say("turn off the projector");
        eventually().until(() -> rest.state("Projector_State").matches("COOLING_DOWN|STANDBY"));
        assertThat(rest.state("Projector_LastError")).isEqualTo("NULL");
        assertThat(complaints()).isEmpty();
    }

    @Test
    void theRulesOfTheHomeCinemaRun() throws IOException {
        Simulation simulation = OPENHAB.simulate("eiki-lc-x85");
        SimulatedEiki projector = (SimulatedEiki) simulation.projector();
        copy("examples/models/eiki-lc-x85", simulation);
        copy("examples/cinema", simulation);
        becomes("Projector_State", "STANDBY");
        // openHAB reloads all rules 30 s after an item was added, and misses triggers meanwhile.
        eventually()
                .during(Duration.ofSeconds(35))
                .untilAsserted(() -> assertThat(rest.list("rules"))
                        .hasSize(10)
                        .allMatch(rule -> String.valueOf(rule.get("status")).contains("IDLE")));
        assertThat(widgets("cinema")).hasSize(4);

        rest.command("MovieNight", "ON");
        becomes("Projector_Aspect", "WIDE");
        becomes("Projector_Mute", "OFF");
        assertThat(projector.value("SCREEN")).isEqualTo("WIDE");

        // The manual's codes: C09 is louder, C0B mute on, and C0C mute off.
        rest.command("Projector_Louder", "ON");
        eventually()
                .untilAsserted(() -> assertThat(projector.executed())
                        .filteredOn("C09"::equals)
                        .hasSize(5));
        rest.command("Projector_MuteToggle", "TOGGLE");
        becomes("Projector_Mute", "ON");
        rest.command("Projector_MuteToggle", "TOGGLE");
        becomes("Projector_Mute", "OFF");
        assertThat(projector.executed()).containsSubsequence("C0B", "C0C");
        assertThat(complaints()).isEmpty();

        projector.lampHours(2100);
        rest.command("Projector_LampHours", "REFRESH");
        alerts("near the end of its life");
        projector.temperatures(65, 40, 40);
        rest.command("Projector_Temperature", "REFRESH");
        alerts("runs hot");
        projector.failLamp();
        alerts("lamp has failed");

        rest.command("MovieNight", "OFF");
        eventually()
                .untilAsserted(() -> assertThat(OPENHAB.events().lines())
                        .anyMatch(line -> line.contains("'Projector_Power' received command OFF")));
    }

    /** A reading must come, a setting must be read back, and a press must reach the projector. */
    private void use(JsonObject widget, SimulatedProjector projector) {
        JsonObject item = widget.getAsJsonObject("item");
        String name = text(item, "name");
        switch (text(widget, "type")) {
            case "Text" ->
                eventually().alias(name).until(() -> !rest.state(name).matches("NULL|UNDEF"));
            case "Setpoint" -> set(name, String.valueOf(widget.get("maxValue").getAsInt()));
            case "Selection" -> set(name, options(item).get(1));
            case "Button" -> press(name, text(widget, "command"), projector);
            default -> {
                if ("Switch".equals(text(item, "type"))) {
                    set(name, "ON");
                    set(name, "OFF");
                } else {
                    press(name, options(item).get(0), projector);
                }
            }
        }
    }

    private void say(String sentence) {
        rest.post("voice/interpreters/system", sentence);
    }

    private void set(String item, String value) {
        rest.command(item, value);
        becomes(item, value);
    }

    private void press(String item, String button, SimulatedProjector projector) {
        int before = projector.executed().size();
        rest.command(item, button);
        eventually().alias(item + " " + button).until(() -> projector.executed().size() > before);
    }

    private void becomes(String item, String state) {
        eventually().alias(item).until(() -> rest.state(item), state::equals);
    }

    private void alerts(String words) {
        eventually().untilAsserted(() -> assertThat(log.warnings()).anyMatch(line -> line.contains(words)));
    }

    /** openHAB reports lesser mistakes in a file at the level INFO. */
    private List<String> complaints() {
        return Stream.concat(log.warnings().stream(), log.lines().stream().filter(line -> line.contains("issues")))
                .toList();
    }

    private void copy(String folder, Simulation simulation) throws IOException {
        int items = rest.list("items").size();
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                String file = Path.of(folder).relativize(path).toString();
                // The script does what the rules do, and needs an add-on.
                if (!file.endsWith(".js")) {
                    String port = "port=\"" + simulation.port() + "\"";
                    OPENHAB.writeConf(file, Files.readString(path).replace("port=\"simulator\"", port));
                    copied.add(file);
                }
                // A rule that is read before its items warns until they come.
                if (file.endsWith(".items")) {
                    int expected = items
                            + (int) Files.readAllLines(path).stream()
                                    .filter(ITEM.asPredicate())
                                    .count();
                    eventually().alias(file).until(() -> rest.list("items").size(), count -> count == expected);
                }
            }
        }
    }

    /** Those that hold no others, as the phone app gets them. */
    private List<JsonObject> widgets(String sitemap) {
        eventually().until(() -> rest.get("sitemaps").toString().contains("\"" + sitemap + "\""));
        return leaves(rest.object("sitemaps/" + sitemap + "/" + sitemap)).toList();
    }

    private static Stream<JsonObject> leaves(JsonObject widget) {
        List<JsonObject> children = widget.has("widgets") ? Rest.objects(widget.get("widgets")) : List.of();
        return children.isEmpty() ? Stream.of(widget) : children.stream().flatMap(ExamplesAT::leaves);
    }

    private static List<String> options(JsonObject item) {
        return Rest.objects(item.getAsJsonObject("commandDescription").get("commandOptions")).stream()
                .map(option -> text(option, "command"))
                .toList();
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).getAsString();
    }
}
