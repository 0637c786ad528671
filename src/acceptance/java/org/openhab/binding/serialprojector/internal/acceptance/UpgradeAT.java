package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;

/** Things, links and rules that version 1.0.0 stored, and today's jar dropped in. */
class UpgradeAT {
    private static final Path RELEASED = Path.of("src/test/resources/released/1.0.0");
    private static final String THINGS = "org.openhab.core.thing.Thing.json";
    private static final String EDITED = "serialprojector:eiki-lc-x85:stored";
    private static final Map<String, JsonObject> STORED = new TreeMap<>();

    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.own((userdata, conf) -> store(userdata.resolve("jsondb")));

    private final Rest rest = OPENHAB.rest();

    static Set<String> things() {
        return STORED.keySet();
    }

    @BeforeEach
    void awaitEveryThing() {
        things().forEach(uid -> eventually().alias(uid).until(() -> rest.status(uid), "ONLINE"::equals));
    }

    @ParameterizedTest
    @MethodSource("things")
    void aThingKeepsWhatTheUserSetAndItsLinks(String uid) {
        JsonObject stored = STORED.get(uid);
        JsonObject thing = rest.object("things/" + uid);
        List<JsonObject> before = Rest.objects(stored.get("channels"));
        List<JsonObject> after = rest.channels(uid);

        assertThat(only(thing, "label", "location", "configuration"))
                .isEqualTo(only(stored, "label", "location", "configuration"));
        String[] kept = {"uid", "channelTypeUID", "itemType", "label", "configuration"};
        assertThat(after.subList(0, before.size()))
                .map(channel -> only(channel, kept))
                .isEqualTo(before.stream().map(channel -> only(channel, kept)).toList());
        assertThat(after.subList(0, before.size()))
                .allSatisfy(channel -> assertThat(texts(channel, "linkedItems")).containsExactly(itemOf(channel)));
        eventually().until(() -> rest.state(itemOf(uid + ":power-state")), "STANDBY"::equals);
    }

    @ParameterizedTest
    @MethodSource("things")
    void aThingHasTheChannelsAndTagsOfANewOne(String uid) {
        String fresh = uid.replace(":stored", ":fresh");
        rest.addThing(
                fresh, "Fresh", Map.of("port", OPENHAB.simulate("eiki-lc-x85").port()));
        try {
            assertThat(tagsByChannel(uid)).isEqualTo(tagsByChannel(fresh));
            assertThat(tagsByChannel(uid).get("power-state")).containsExactly("Status");
            assertThat(version(uid)).isEqualTo(version(fresh)).isNotEqualTo("0");
        } finally {
            rest.delete("things/" + fresh + "?force=true");
        }
    }

    @ParameterizedTest
    @MethodSource("things")
    void theActionsKeepTheirIds(String uid) throws IOException {
        JsonObject ids = read("action-ids.json");
        eventually()
                .untilAsserted(() -> assertThat(rest.list("actions/" + uid))
                        .map(action -> action.get("actionUid").getAsString())
                        .containsAll(texts(ids, uid.split(":")[1])));
    }

    @Test
    void theUpgradeWarnsOfNothingAndHappensOnce() throws IOException {
        assertThat(OPENHAB.log().lines())
                .filteredOn(line -> line.contains("from version 0"))
                .hasSameSizeAs(things());
        assertThat(OPENHAB.log().warnings()).noneMatch(line -> line.contains("serialprojector"));

        OPENHAB.restart();

        awaitEveryThing();
        aThingKeepsWhatTheUserSetAndItsLinks(EDITED);
        assertThat(OPENHAB.log().lines()).noneMatch(line -> line.contains("from version 0"));
    }

    private Map<String, Set<String>> tagsByChannel(String uid) {
        return rest.channels(uid).stream()
                .collect(Collectors.toMap(
                        channel -> channel.get("id").getAsString(),
                        channel -> Set.copyOf(texts(channel, "defaultTags"))));
    }

    private String version(String uid) {
        return rest.object("things/" + uid)
                .getAsJsonObject("properties")
                .get("thingTypeVersion")
                .getAsString();
    }

    /** Every channel gets an item, and one thing the edits that Main UI allows. */
    private static void store(Path jsondb) throws IOException {
        JsonObject things = read(THINGS);
        things.asMap()
                .forEach((uid, entry) -> STORED.put(uid, entry.getAsJsonObject().getAsJsonObject("value")));
        STORED.get(EDITED).addProperty("label", "Hall");
        STORED.get(EDITED).addProperty("location", "Upstairs");
        for (JsonObject channel : Rest.objects(STORED.get(EDITED).get("channels"))) {
            channel.addProperty("label", "My " + channel.get("label").getAsString());
            channel.getAsJsonObject("configuration").addProperty("note", "mine");
        }
        Map<String, Object> items = new TreeMap<>();
        Map<String, Object> links = new TreeMap<>();
        STORED.values().stream()
                .flatMap(thing -> Rest.objects(thing.get("channels")).stream())
                .forEach(channel -> {
                    String uid = channel.get("uid").getAsString();
                    items.put(
                            itemOf(uid),
                            Map.of(
                                    "class",
                                    "org.openhab.core.items.ManagedItemProvider$PersistedItem",
                                    "value",
                                    Map.of(
                                            "itemType",
                                            channel.get("itemType"),
                                            "groupNames",
                                            List.of(),
                                            "tags",
                                            List.of())));
                    links.put(
                            itemOf(uid) + " -> " + uid,
                            Map.of(
                                    "class",
                                    "org.openhab.core.thing.link.ItemChannelLink",
                                    "value",
                                    Map.of(
                                            "itemName", itemOf(uid),
                                            "channelUID", Map.of("segments", uid.split(":"), "uid", uid),
                                            "configuration", Map.of("properties", Map.of()))));
                });
        Gson gson = new Gson();
        Files.writeString(jsondb.resolve(THINGS), gson.toJson(things));
        Files.writeString(jsondb.resolve("org.openhab.core.items.Item.json"), gson.toJson(items));
        Files.writeString(jsondb.resolve("org.openhab.core.thing.link.ItemChannelLink.json"), gson.toJson(links));
    }

    private static JsonObject read(String name) throws IOException {
        return JsonParser.parseString(Files.readString(RELEASED.resolve(name))).getAsJsonObject();
    }

    private static String itemOf(JsonObject channel) {
        return itemOf(channel.get("uid").getAsString());
    }

    private static String itemOf(String channelUid) {
        return channelUid.replaceAll("\\W", "_");
    }

    private static List<JsonElement> only(JsonObject object, String... keys) {
        return Stream.of(keys).map(object::get).toList();
    }

    private static List<String> texts(JsonObject object, String key) {
        return object.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
