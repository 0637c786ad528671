package org.openhab.binding.serialprojector.internal.transport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One UUCP lock file. Its first line is the owner's process id in ten columns, and other programs read no further. Ours
 * have a second line, since an id does not tell us from another binding, or from an earlier process with the same id.
 */
@NonNullByDefault
final class LockFile {
    private static final Pattern PROCESS_ID = Pattern.compile("\\s*(\\d{1,10})(?!\\d)");
    /** The process's start, a token for this one lock, and the device. */
    private static final Pattern OURS = Pattern.compile("[ \\d]{10}\nserialprojector (\\S+) \\S+ (.*)\n");

    private static final String UNKNOWN_START = "-";
    private static final Path PROCESSES = Path.of("/proc");
    private static final int LONGEST = 4096;
    /** Others create the file first and write their id afterwards. */
    private static final Duration TIME_TO_WRITE = Duration.ofSeconds(10);

    private final Path file;
    private final String device;
    private final byte[] ours;

    LockFile(Path file, String device) {
        this.file = file;
        this.device = device;
        long self = ProcessHandle.current().pid();
        this.ours = String.format(Locale.ROOT, "%10d", self)
                .concat("\nserialprojector " + startOf(self) + " " + UUID.randomUUID() + " " + device + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Whether someone else has the device. A stale lock is removed, if we may.
     *
     * @param usedHere whether this copy of the binding uses a device, other than for the present attempt
     */
    boolean isHeld(Predicate<String> usedHere) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            byte[] content = read();
            Matcher mark = OURS.matcher(new String(content, StandardCharsets.UTF_8));
            boolean marked = mark.matches();
            String lockedDevice = marked ? Objects.toString(mark.group(2)) : device;
            long owner = ownerIn(content);
            boolean live;
            if (owner <= 0) {
                live = isNew();
            } else if (!marked) {
                live = runs(owner);
            } else if (owner == ProcessHandle.current().pid()) {
                live = usedHere.test(lockedDevice);
            } else {
                live = runs(owner) && mayHaveStartedAt(owner, Objects.toString(mark.group(1)));
            }
            if (!live) {
                deleteIfItHolds(content);
            }
            // Links in different folders can share a name, and so a lock file.
            return live && lockedDevice.equals(device);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            // What cannot be read cannot be shown to be stale.
            return true;
        }
    }

    /** Returns false if the file exists. A folder that takes no file is no obstacle. */
    boolean create() {
        Path draft = file.resolveSibling("LTMP." + UUID.randomUUID());
        try {
            Files.write(draft, ours);
            Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-r--r--"));
            // A link appears whole or not at all, and replaces nothing.
            Files.createLink(file, draft);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException | UnsupportedOperationException e) {
            return true;
        } finally {
            delete(draft);
        }
    }

    /** Leaves a file alone that we did not create, or that someone has replaced since. */
    void release() {
        deleteIfItHolds(ours);
    }

    private void deleteIfItHolds(byte[] content) {
        try {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Arrays.equals(read(), content)) {
                delete(file);
            }
        } catch (IOException ignored) {
            // It is gone, or someone else's.
        }
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // Only its owner may delete a file from the lock folder. It stays, and is known as stale.
        }
    }

    private byte[] read() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(LONGEST);
        }
    }

    /** Zero if there is none. Old programs write the id as four raw bytes, of which the highest is always zero. */
    private static long ownerIn(byte[] content) {
        if (content.length == Integer.BYTES && (content[0] == 0 || content[3] == 0)) {
            return ByteBuffer.wrap(content).order(ByteOrder.nativeOrder()).getInt();
        }
        Matcher id = PROCESS_ID.matcher(new String(content, StandardCharsets.ISO_8859_1));
        return id.lookingAt() ? Long.parseLong(Objects.toString(id.group(1))) : 0;
    }

    private boolean isNew() throws IOException {
        Duration age = Duration.between(Files.getLastModifiedTime(file).toInstant(), Instant.now());
        return age.abs().compareTo(TIME_TO_WRITE) < 0;
    }

    private boolean runs(long process) throws IOException {
        if (ProcessHandle.of(process).isPresent()) {
            return true;
        }
        // Where /proc hides other users' processes, theirs may run unseen.
        Path self = PROCESSES.resolve("self");
        return Files.exists(self)
                && !Files.exists(PROCESSES.resolve("1/stat"))
                && !Files.getOwner(file).equals(Files.getOwner(self));
    }

    private static boolean mayHaveStartedAt(long process, String start) {
        String actual = startOf(process);
        return actual.equals(start) || UNKNOWN_START.equals(actual) || UNKNOWN_START.equals(start);
    }

    /** In ticks since boot. A time of day would not do: a board without a clock sets its time after openHAB starts. */
    private static String startOf(long process) {
        try {
            String facts = Files.readString(PROCESSES.resolve(process + "/stat"), StandardCharsets.ISO_8859_1);
            // The 22nd field. The second is the program's name in brackets, which may hold anything.
            String[] afterName = facts.substring(facts.lastIndexOf(')') + 1).split(" ", -1);
            return afterName.length > 20 ? afterName[20] : UNKNOWN_START;
        } catch (IOException e) {
            return UNKNOWN_START;
        }
    }
}
