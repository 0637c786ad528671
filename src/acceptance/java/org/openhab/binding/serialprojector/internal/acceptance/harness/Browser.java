package org.openhab.binding.serialprojector.internal.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium on Main UI. Browser and driver come from PATH, so Selenium downloads nothing. */
public final class Browser implements AutoCloseable {
    /**
     * When a page is left, Main UI takes the end of its event stream for a fault and probes the stream with HEAD.
     * openHAB 5.2.1 sends the headers, and never reads from that connection again. The browser reuses it, and so some
     * request of a later page waits for ever. An aborted GET gives the same status, and closes the connection.
     */
    private static final String PROBE_STREAMS_WITH_GET = """
            window.fetch = (send => (path, options) => {
              if (options?.method !== 'HEAD' || !String(path).startsWith('/rest/events')) {
                return send(path, options);
              }
              const stream = new AbortController();
              return send(path, {...options, method: 'GET', signal: stream.signal}).finally(() => stream.abort());
            })(window.fetch);
            """;

    private final String url;
    private final ChromeDriver driver;

    Browser(String url) {
        this.url = url;
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        // A page that is kept for "Back" keeps Main UI's event stream open. Five of them and the
                        // present page use up the six connections that a host gets, and Main UI stays blank.
                        "--disable-back-forward-cache",
                        "--window-size=1280,1000");
        options.setPageLoadTimeout(OpenHab.PATIENCE);
        options.setCapability(ChromeOptions.LOGGING_PREFS, PageLog.preferences());
        // Chromium's sandbox refuses to run as root.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // The driver gives the browser a new, empty profile.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", PROBE_STREAMS_WITH_GET));
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** A touch screen of this size in CSS pixels, from the next {@link #open} on. */
    public Browser asPhone(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 2, "mobile", true));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        return this;
    }

    /** The system's colour scheme, which Main UI follows. */
    public Browser dark(boolean dark) {
        Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(scheme)));
        return this;
    }

    /** @param path such as {@code /page/cinema} */
    public Browser open(String path) {
        PageLog.take(driver);
        driver.get(url + path);
        return this;
    }

    /** As the administrator, for the settings pages. */
    public Browser signIn() {
        open("/");
        driver.executeScript("arguments[0].click()", find(".account .button"));
        find("input[name=username]").sendKeys(Server.USER);
        find("input[name=password]").sendKeys(Server.PASSWORD);
        find("input[type=submit]").click();
        find("a[href='/settings/']");
        return this;
    }

    /** Waits for the first element that matches a CSS selector. */
    public WebElement find(String selector) {
        return OpenHab.eventually()
                .alias(selector)
                .until(() -> all(selector), found -> !found.isEmpty())
                .get(0);
    }

    /** What matches now. */
    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Waits until the page shows this text. Characters that cannot be seen do not count. */
    public void awaitText(String text) {
        OpenHab.eventually()
                .untilAsserted(() -> assertThat(find("body").getText().replaceAll("\\p{Cf}", ""))
                        .contains(text));
    }

    /** The element that has exactly this text. */
    public void click(String text) {
        // Found and clicked in one step, because Main UI redraws a page while it loads.
        String script = """
                const found = document.evaluate(arguments[0], document).iterateNext();
                found?.click();
                return found != null;
                """;
        String path = "//*[text()[normalize-space() = '" + text + "']]";
        OpenHab.eventually().alias(text).until(() -> driver.executeScript(script, path), Boolean.TRUE::equals);
    }

    /** Writes target/acceptance/screenshots/NAME.png. */
    public void screenshot(String name) {
        try {
            Path folder = Files.createDirectories(OpenHab.output().resolve("screenshots"));
            Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the page shows, and what went wrong in it since {@link #open}. Also takes a screenshot. */
    String describe(String screenshot) {
        String log = PageLog.take(driver).toString();
        try {
            screenshot(screenshot);
            Object text = driver.executeScript("return document.body?.innerText.replace(/\\s+/g, ' ')");
            return "%s shows \"%s\" (screenshots/%s.png)%n%s".formatted(driver.getCurrentUrl(), text, screenshot, log);
        } catch (WebDriverException e) {
            return "The page does not answer: %s%n%s".formatted(e.getRawMessage(), log);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static File onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        names[0] + " is not on PATH. On Debian, install the packages chromium and chromium-driver."));
    }
}
