package org.openhab.binding.serialprojector.internal.generator;

import static org.openhab.binding.serialprojector.internal.generator.Findings.matches;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.serialprojector.internal.generator.ConfigurationCheck.Item;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.testing.Room;

/** A model's committed example, read as openHAB and the assistants would read it. */
record ExampleFiles(Model model) {
    String text(String extension) {
        return Project.text("examples/models/" + model.id(), ".*\\." + extension);
    }

    Map<String, Item> items() {
        return Item.allIn(text("items"));
    }

    /** The simulated projector, and the binding with the parameters of the things file. */
    Room room() {
        Room room = Room.with(model);
        first("inputs=\"([^\"]*)\"", text("things")).ifPresent(inputs -> room.parameter("inputs", inputs));
        return room;
    }

    /** The channels that have an item. */
    List<String> linked() {
        return items().values().stream()
                .flatMap(item -> item.link().stream())
                .map(link -> link.group(2))
                .toList();
    }

    /** The items whose metadata in this namespace has this value, a regular expression. */
    List<Item> marked(String namespace, String value) {
        return items().values().stream()
                .filter(item -> first("\\b" + namespace + "=\"(" + value + ")\"", item.definition())
                        .isPresent())
                .toList();
    }

    /** The pairs in the brackets after an item's metadata. */
    static Map<String, String> settings(Item item, String namespace) {
        Map<String, String> settings = new LinkedHashMap<>();
        String pairs = first("\\b" + namespace + "=\"[^\"]*\" \\[([^]]*)]", item.definition())
                .orElse("");
        matches("(\\w+)=(\"[^\"]*\"|\\d+)", pairs)
                .forEach(pair -> settings.put(pair.group(1), Findings.unquoted(pair.group(2))));
        return settings;
    }

    /** Reads {@code INPUT1=Input 1,INPUT2=Input 2}. */
    static Map<String, String> spoken(String list) {
        Map<String, String> names = new LinkedHashMap<>();
        matches("([^,=]+)=([^,]+)", list).forEach(pair -> names.put(pair.group(1), pair.group(2)));
        return names;
    }

    static String channel(Item item) {
        return item.link().orElseThrow().group(2);
    }

    static String label(Item item) {
        return first("\"([^\"]*)\"", item.definition()).orElseThrow();
    }

    static List<String> groups(Item item) {
        return List.of(first("\\(([\\w, ]+)\\)", item.definition()).orElse("").split(", "));
    }

    static List<String> tags(Item item) {
        String tags = first("\\) \\[([^]]*)]", item.definition()).orElse("");
        return matches("\\w+", tags).stream().map(tag -> tag.group()).toList();
    }

    private static Optional<String> first(String regex, String text) {
        return matches(regex, text).stream().findFirst().map(match -> match.group(1));
    }

    @Override
    public String toString() {
        return model.id();
    }
}
