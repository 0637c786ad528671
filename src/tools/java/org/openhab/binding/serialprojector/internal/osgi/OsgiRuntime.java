package org.openhab.binding.serialprojector.internal.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.scr.info.ScrInfo;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Equinox with Declarative Services and the built bundle. The class path supplies what openHAB would, and nothing else
 * of it is visible to the bundle: the binding's classes and jSerialComm come from the jar.
 */
@NonNullByDefault
public final class OsgiRuntime implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(30);
    private static final Pattern OPENHAB_PACKAGE = Pattern.compile("org\\.openhab\\.core[\\w.]*");
    private static final Pattern TEXT_KEY = Pattern.compile("@text/(\\S+)(?: \\[\"(.*)\"])?");
    private static final List<String> LIBRARY_PACKAGES = List.of(
            "org.slf4j;version=2.0",
            "javax.measure;version=2.2",
            "javax.measure.quantity;version=2.2",
            "org.osgi.service.component;version=1.5",
            "org.osgi.service.component.runtime;version=1.5",
            "org.osgi.service.component.runtime.dto;version=1.5",
            "org.osgi.util.promise;version=1.3",
            "org.osgi.util.function;version=1.2");

    private final Path jar;
    private final Path storage;
    private final Framework framework;
    private @Nullable Bundle binding;

    private OsgiRuntime(Path jar) throws IOException {
        this.jar = jar;
        String packages = suppliedPackages(jar);
        storage = Files.createTempDirectory("serialprojector-osgi");
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        packages,
                        "osgi.compatibility.bootdelegation",
                        "false"));
    }

    /** Starts the jar that the system property {@code bundle.jar} names. */
    public static OsgiRuntime start() throws IOException, BundleException {
        String jar = Objects.requireNonNull(System.getProperty("bundle.jar"), "Set the system property bundle.jar");
        OsgiRuntime runtime = new OsgiRuntime(Path.of(jar));
        try {
            runtime.framework.start();
            runtime.install(declarativeServices());
            runtime.binding = runtime.install(runtime.jar);
            return runtime;
        } catch (IOException | BundleException | RuntimeException e) {
            runtime.close();
            throw e;
        }
    }

    /** The running threads of the binding, which are its lines. */
    public static List<Thread> lineThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("OH-binding-serialprojector-"))
                .toList();
    }

    public Bundle binding() {
        return Objects.requireNonNull(binding, "The bundle is not installed");
    }

    public ThingHandlerFactory handlerFactory() {
        BundleContext context = framework.getBundleContext();
        if (!Waiting.until(LIMIT, () -> context.getServiceReference(ThingHandlerFactory.class) != null)) {
            throw new IllegalStateException("The bundle registers no ThingHandlerFactory");
        }
        return Objects.requireNonNull(
                context.getService(context.getServiceReference(ThingHandlerFactory.class)),
                "The handler factory failed to activate");
    }

    /** As when a newer jar is dropped into openHAB's addons folder. */
    void updateBinding() throws IOException, BundleException, InterruptedException {
        try (InputStream bytes = Files.newInputStream(jar)) {
            binding().update(bytes);
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(List.of(binding()), event -> refreshed.countDown());
        if (!refreshed.await(LIMIT.toSeconds(), TimeUnit.SECONDS)) {
            throw new IllegalStateException("The framework did not finish its refresh");
        }
    }

    /** A status description as openHAB shows it in English, from the texts in the bundle. */
    String translate(String description) {
        Matcher key = TEXT_KEY.matcher(description);
        if (!key.matches()) {
            return description;
        }
        Properties texts = new Properties();
        try (Reader reader = new InputStreamReader(
                binding().getEntry("OH-INF/i18n/serialprojector.properties").openStream(), StandardCharsets.UTF_8)) {
            texts.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Object[] arguments = Objects.toString(key.group(2), "").split("\", \"");
        return MessageFormat.format(texts.getProperty(key.group(1), key.group(1)), arguments);
    }

    @Override
    public String toString() {
        return "Equinox " + framework.getVersion().getMajor() + "."
                + framework.getVersion().getMinor() + " with " + binding().getSymbolicName() + " "
                + binding().getVersion();
    }

    @Override
    public void close() throws IOException, BundleException {
        framework.stop();
        try {
            framework.waitForStop(LIMIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        try (Stream<Path> tree = Files.walk(storage)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private Bundle install(Path file) throws IOException, BundleException {
        try (InputStream bytes = Files.newInputStream(file)) {
            Bundle bundle = framework.getBundleContext().installBundle(file.toString(), bytes);
            bundle.start();
            return bundle;
        }
    }

    private static Path declarativeServices() {
        String location = ScrInfo.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString();
        return Path.of(URI.create(location));
    }

    private static String suppliedPackages(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            String imports = file.getManifest().getMainAttributes().getValue(Constants.IMPORT_PACKAGE);
            // There is no UI here, so every start shows that the bundle does without one.
            Stream<String> openhab = OPENHAB_PACKAGE
                    .matcher(imports)
                    .results()
                    .map(match -> match.group())
                    .filter(name -> !name.startsWith("org.openhab.core.ui"));
            return Stream.concat(openhab, LIBRARY_PACKAGES.stream()).collect(Collectors.joining(","));
        }
    }
}
