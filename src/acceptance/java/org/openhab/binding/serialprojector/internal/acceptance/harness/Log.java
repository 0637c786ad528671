package org.openhab.binding.serialprojector.internal.acceptance.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A growing file, from some point on. */
public final class Log {
    private final Path file;
    private final int start;

    Log(Path file) {
        this(file, 0);
    }

    private Log(Path file, int start) {
        this.file = file;
        this.start = start;
    }

    /** A view without what has been written so far. */
    public Log fromNow() {
        return new Log(file, bytes().length);
    }

    public List<String> lines() {
        byte[] bytes = bytes();
        // openHAB begins a new file when it starts.
        int from = start <= bytes.length ? start : 0;
        return new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    /** The lines of level WARN and ERROR. */
    public List<String> warnings() {
        return lines().stream()
                .filter(line -> line.contains("[WARN ]") || line.contains("[ERROR]"))
                .toList();
    }

    private byte[] bytes() {
        try {
            return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
