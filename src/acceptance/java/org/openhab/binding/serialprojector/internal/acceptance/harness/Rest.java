package org.openhab.binding.serialprojector.internal.acceptance.harness;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * openHAB's REST API, as an administrator. Paths are relative to /rest. A body that is a string goes as plain text, and
 * any other as JSON.
 */
public final class Rest {
    private static final Gson GSON = new Gson();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String url;
    private final String token;

    public record Response(int status, String body) {
        public JsonElement json() {
            return JsonParser.parseString(body);
        }
    }

    /** A status other than success. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refused(String request, Response response) {
            super(request + " gave " + response);
        }
    }

    Rest(String url, String token) {
        this.url = url;
        this.token = token;
    }

    public String token() {
        return token;
    }

    /** The one method that returns a refusal. The others throw it. */
    public Response send(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + "/rest/" + path)).timeout(Duration.ofMinutes(2));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (body == null) {
            request.method(method, BodyPublishers.noBody());
        } else if (body instanceof String text) {
            request.header("Content-Type", "text/plain;charset=UTF-8").method(method, BodyPublishers.ofString(text));
        } else {
            request.header("Content-Type", "application/json")
                    .method(method, BodyPublishers.ofString(GSON.toJson(body)));
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Response(response.statusCode(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public JsonElement get(String path) {
        return succeed("GET", path, null).json();
    }

    public JsonObject object(String path) {
        return get(path).getAsJsonObject();
    }

    public List<JsonObject> list(String path) {
        return objects(get(path));
    }

    public Response post(String path, Object body) {
        return succeed("POST", path, body);
    }

    public Response put(String path, Object body) {
        return succeed("PUT", path, body);
    }

    public void delete(String path) {
        succeed("DELETE", path, null);
    }

    /** @param uid such as {@code serialprojector:eiki-lc-x85:hall} */
    public void addThing(String uid, String label, Map<String, ?> configuration) {
        String type = uid.substring(0, uid.lastIndexOf(':'));
        post("things", Map.of("UID", uid, "thingTypeUID", type, "label", label, "configuration", configuration));
    }

    /** ONLINE, OFFLINE and so on. */
    public String status(String thingUid) {
        return object("things/" + thingUid + "/status").get("status").getAsString();
    }

    public List<JsonObject> channels(String thingUid) {
        return objects(object("things/" + thingUid).get("channels"));
    }

    /** Makes an item and links it. */
    public void link(String item, String itemType, String channelUid) {
        put("items/" + item, Map.of("name", item, "type", itemType));
        put("links/" + item + "/" + channelUid, Map.of("itemName", item, "channelUID", channelUid));
    }

    public void command(String item, String command) {
        post("items/" + item, command);
    }

    public String state(String item) {
        return object("items/" + item).get("state").getAsString();
    }

    public static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private Response succeed(String method, String path, Object body) {
        Response response = send(method, path, body);
        if (response.status() / 100 != 2) {
            throw new Refused(method + " " + path, response);
        }
        return response;
    }
}
