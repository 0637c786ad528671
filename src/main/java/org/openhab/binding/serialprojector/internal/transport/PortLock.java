package org.openhab.binding.serialprojector.internal.transport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.transport.TransportException.Kind;

/**
 * The claim on a serial device, taken before it is opened. openHAB's own serial library, nrjavaserial, claims a port
 * only by a lock file, which jSerialComm ignores. It names that file after the last part of whichever path it was
 * given, so each link to the device has a lock file too.
 */
@NonNullByDefault
final class PortLock {
    static final String FOLDER_PROPERTY = "serialprojector.lockFolder";

    private static final String PREFIX = "LCK..";
    private static final Path DEVICES = Path.of("/dev");
    /** The devices that this copy of the binding has claimed. An updated bundle starts with none. */
    private static final Set<String> CLAIMED = new HashSet<>();

    private final String device;
    private final List<LockFile> files = new ArrayList<>();
    /** For Ctrl-C in the tool: other users could not clear what it left. Registered only while there are files. */
    private final Thread atExit = new Thread(this::release, "serialprojector-unlock");

    private boolean released;

    private PortLock(String device) {
        this.device = device;
    }

    static PortLock take(Port.Serial port) throws TransportException {
        return take(port, Path.of(Objects.toString(System.getProperty(FOLDER_PROPERTY), "/var/lock")), DEVICES);
    }

    /** @param devices the folder to search for further links to the device */
    static PortLock take(Port.Serial port, Path folder, Path devices) throws TransportException {
        String path = port.path();
        if (port.isWindowsName()) {
            String device = path.substring(path.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT);
            return take(device, List.of(), folder, devices);
        }
        String device = SerialPorts.resolve(path);
        return take(device, SerialPorts.namesOf(Path.of(device), Path.of(path), devices), folder, devices);
    }

    private static PortLock take(String device, List<Path> names, Path folder, Path devices) throws TransportException {
        synchronized (CLAIMED) {
            if (CLAIMED.contains(device)) {
                throw new TransportException(Kind.PORT_IN_USE, device + " is already open in this binding");
            }
            PortLock lock = new PortLock(device);
            try {
                for (Path name : names) {
                    lock.honour(folder.resolve(PREFIX + flattened(name, devices)));
                }
                for (Path name :
                        names.stream().map(Path::getFileName).distinct().toList()) {
                    lock.add(folder.resolve(PREFIX + name));
                }
            } catch (TransportException | RuntimeException e) {
                lock.release();
                throw e;
            }
            CLAIMED.add(device);
            lock.releaseAtExit();
            return lock;
        }
    }

    /** ser2net's name for /dev/pts/3 is pts_3, where nrjavaserial's is 3. */
    private static String flattened(Path name, Path devices) {
        return name.startsWith(devices)
                ? devices.relativize(name).toString().replace('/', '_')
                : String.valueOf(name.getFileName());
    }

    /** The device that is claimed. Open this, since a link may have moved meanwhile. */
    String device() {
        return device;
    }

    private void honour(Path file) throws TransportException {
        if (new LockFile(file, device).isHeld(CLAIMED::contains)) {
            throw new TransportException(Kind.PORT_IN_USE, "locked by " + file);
        }
    }

    private void add(Path path) throws TransportException {
        honour(path);
        LockFile file = new LockFile(path, device);
        files.add(file);
        if (!file.create()) {
            // Someone was quicker, or the file is one that does not count and that we cannot remove.
            honour(path);
        }
    }

    private void releaseAtExit() {
        try {
            if (!files.isEmpty()) {
                Runtime.getRuntime().addShutdownHook(atExit);
            }
        } catch (IllegalStateException ignored) {
            // The JVM is already shutting down.
        }
    }

    /** May be called twice. */
    void release() {
        synchronized (CLAIMED) {
            if (released) {
                return;
            }
            released = true;
            files.forEach(LockFile::release);
            CLAIMED.remove(device);
        }
        SerialLibrary.removeShutdownHook(atExit);
    }
}
