package org.openhab.binding.serialprojector.internal.acceptance.harness;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.logging.LogEntries;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.logging.Logs;

/** A browser's console and network events, for the message of a failed test. */
record PageLog(LogEntries console, LogEntries network) {
    static LoggingPreferences preferences() {
        LoggingPreferences preferences = new LoggingPreferences();
        preferences.enable(LogType.BROWSER, Level.INFO);
        preferences.enable(LogType.PERFORMANCE, Level.INFO);
        return preferences;
    }

    /** What was logged since the last call. */
    static PageLog take(WebDriver driver) {
        Logs logs = driver.manage().logs();
        return new PageLog(logs.get(LogType.BROWSER), logs.get(LogType.PERFORMANCE));
    }

    @Override
    public String toString() {
        return section("Console", console.getAll()) + section("Failed and unanswered requests", badRequests());
    }

    private List<String> badRequests() {
        Map<String, String> requests = new LinkedHashMap<>();
        Map<String, String> outcomes = new LinkedHashMap<>();
        for (LogEntry entry : network) {
            JsonObject event =
                    JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message");
            JsonObject details = event.getAsJsonObject("params");
            String id = String.valueOf(details.get("requestId"));
            switch (text(event, "method")) {
                case "Network.requestWillBeSent" -> {
                    JsonObject request = details.getAsJsonObject("request");
                    requests.put(id, text(request, "method") + " " + text(request, "url"));
                }
                case "Network.responseReceived" -> {
                    int status =
                            details.getAsJsonObject("response").get("status").getAsInt();
                    outcomes.put(id, "status " + status);
                    if (status < 400) {
                        requests.remove(id);
                    }
                }
                case "Network.loadingFailed" -> outcomes.putIfAbsent(id, text(details, "errorText"));
                default -> {}
            }
        }
        return requests.keySet().stream()
                .map(id -> requests.get(id) + ": " + outcomes.getOrDefault(id, "no answer"))
                .toList();
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).getAsString();
    }

    private static String section(String title, List<?> lines) {
        StringBuilder text = new StringBuilder(title + (lines.isEmpty() ? ": none\n" : ":\n"));
        lines.forEach(line -> text.append("  ").append(line).append('\n'));
        return text.toString();
    }
}
