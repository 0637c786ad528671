package org.openhab.binding.serialprojector.internal.acceptance.harness;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The temporary folders of one openHAB, set up so that it talks to nothing but loopback. */
record Folders(Path root) {
    private static final List<String> CONF =
            List.of("items", "things", "sitemaps", "rules", "scripts", "persistence", "services", "transform", "html");

    /** These listen or announce on every interface, and have no setting that stops them. */
    private static final List<String> FEATURES_LEFT_OUT = List.of(
            "ssh",
            "openhab-core-model-lsp",
            "openhab-core-io-rest-mdns",
            "openhab-core-io-transport-mdns",
            "openhab-transport-mdns",
            "openhab-core-io-transport-upnp",
            "openhab-transport-upnp");

    private static final List<String> ADD_ON_FINDERS = List.of("Ip", "Mdns", "Process", "Sddp", "Upnp", "Usb");

    /** Takes only userdata/etc from the installation, so whatever it has been used for stays out of the tests. */
    static Folders create(Path home) throws IOException {
        Folders folders = new Folders(Files.createTempDirectory("openhab-acceptance-"));
        for (String name : CONF) {
            Files.createDirectories(folders.conf().resolve(name));
        }
        Files.createDirectories(folders.addons());
        Files.createDirectories(folders.userdata().resolve("jsondb"));
        copy(home.resolve("userdata/etc"), folders.userdata().resolve("etc"));

        // Without this file the launcher first starts a second server, to fill its cache.
        Files.createFile(folders.userdata().resolve("cache-refresh-lock"));
        folders.switchOff("marketplace", "enable");
        folders.switchOff("addons", "remote");
        for (String finder : ADD_ON_FINDERS) {
            folders.switchOff("addons", "suggestionFinder" + finder);
            folders.leaveOut("openhab-core-config-discovery-addon-" + finder.toLowerCase(Locale.ROOT));
        }
        for (String feature : FEATURES_LEFT_OUT) {
            folders.leaveOut(feature);
        }
        folders.append("custom.properties", "karaf.shutdown.port=-1");
        folders.append("org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.repositories=");
        folders.append("org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.offline=true");
        folders.append("org.apache.felix.fileinstall-deploy.cfg", "felix.fileinstall.poll=1000");
        folders.append(
                "org.apache.felix.fileinstall-deploy.cfg", "felix.fileinstall.dir=${openhab.userdata}/../addons");
        return folders;
    }

    Path conf() {
        return root.resolve("conf");
    }

    Path userdata() {
        return root.resolve("userdata");
    }

    Path addons() {
        return root.resolve("addons");
    }

    static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void leaveOut(String feature) throws IOException {
        append("blacklisted.properties", feature + ";type=feature");
    }

    /** Stored as openHAB stores it. conf/services is read too late: the finders would already be starting. */
    private void switchOff(String service, String setting) throws IOException {
        Path file = Files.createDirectories(userdata().resolve("config/org/openhab"))
                .resolve(service + ".config");
        if (!Files.exists(file)) {
            Files.writeString(file, "service.pid=\"org.openhab." + service + "\"\n");
            // Or the first bundle to read it would keep it to itself.
            Files.writeString(file, "service.bundleLocation=\"?openhab\"\n", APPEND);
        }
        Files.writeString(file, setting + "=\"false\"\n", APPEND);
    }

    /** In Karaf's files the last value of a key counts. */
    private void append(String file, String line) throws IOException {
        Files.writeString(userdata().resolve("etc").resolve(file), "\n" + line + "\n", CREATE, APPEND);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        }
    }
}
