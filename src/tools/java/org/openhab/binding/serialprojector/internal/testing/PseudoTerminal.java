package org.openhab.binding.serialprojector.internal.testing;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The projector's end of a serial cable: the code under test opens {@link #path()}, any number of times. Closing this
 * end is like unplugging the adapter. One thread may read while another writes and a third closes.
 */
@NonNullByDefault
public final class PseudoTerminal implements AutoCloseable {
    /** The parts of the C library that Linux and macOS share. */
    private interface C extends Library {
        int open(String path, int flags) throws LastErrorException;

        int grantpt(int fd) throws LastErrorException;

        int unlockpt(int fd) throws LastErrorException;

        String ptsname(int fd);

        int tcgetattr(int fd, Pointer termios) throws LastErrorException;

        int tcsetattr(int fd, int when, Pointer termios) throws LastErrorException;

        void cfmakeraw(Pointer termios);

        int cfgetospeed(Pointer termios);

        int poll(Pointer fds, NativeLong count, int millis);

        NativeLong read(int fd, byte[] buffer, NativeLong count);

        NativeLong write(int fd, byte[] bytes, NativeLong count);

        int close(int fd);
    }

    /** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
    private static final int OPEN_FLAGS =
            Platform.isMac() ? 0x2 | 0x20000 | 0x4 | 0x1000000 : 0x2 | 0x100 | 0x800 | 0x80000;

    private static final int EINTR = 4;
    private static final int EAGAIN = Platform.isMac() ? 35 : 11;
    private static final short POLLIN = 1;
    private static final short POLLOUT = 4;
    private static final int TERMIOS_SIZE = 256;
    /** How long a wait may take to notice close(). Data ends it at once. */
    private static final int SLICE_MILLIS = 100;

    private static final Duration WRITE_TIMEOUT = Duration.ofSeconds(5);
    /** By Linux's code for the speed. */
    private static final int[] SPEEDS = {
        0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400
    };

    private static @Nullable C library;

    private final C c;
    private final int master;
    /** Held open, or the master would report a hang-up whenever the code under test has the port closed. */
    private final int slave;

    private final Path path;
    private final AtomicBoolean closed = new AtomicBoolean();
    /** Keeps a descriptor from being closed, and its number reused, under a running call. */
    private final ReadWriteLock descriptors = new ReentrantReadWriteLock();

    private PseudoTerminal(C c, int master, int slave, Path path) {
        this.c = c;
        this.master = master;
        this.slave = slave;
        this.path = path;
    }

    public static boolean isSupported() {
        return Platform.isLinux() || Platform.isMac();
    }

    /** Synchronized because ptsname returns a shared buffer. */
    public static synchronized PseudoTerminal open() throws IOException {
        if (library == null) {
            library = Native.load(Platform.C_LIBRARY_NAME, C.class);
        }
        C c = library;
        int master = -1;
        int slave = -1;
        try (Memory termios = new Memory(TERMIOS_SIZE)) {
            master = c.open("/dev/ptmx", OPEN_FLAGS);
            c.grantpt(master);
            c.unlockpt(master);
            String name = c.ptsname(master);
            slave = c.open(name, OPEN_FLAGS);
            c.tcgetattr(slave, termios);
            c.cfmakeraw(termios);
            c.tcsetattr(slave, 0, termios);
            return new PseudoTerminal(c, master, slave, Path.of(name));
        } catch (LastErrorException e) {
            c.close(slave);
            c.close(master);
            throw new IOException("Cannot make a pseudo-terminal", e);
        }
    }

    public Path path() {
        return path;
    }

    /**
     * Returns as soon as any bytes have come, or 0 after the time-out.
     *
     * @throws IOException once this terminal is closed
     */
    public int read(byte[] buffer, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        descriptors.readLock().lock();
        try {
            do {
                if (await(POLLIN, deadline)) {
                    int count = checked(c.read(master, buffer, new NativeLong(buffer.length)));
                    if (count > 0) {
                        return count;
                    }
                }
            } while (deadline - System.nanoTime() > 0);
            return 0;
        } finally {
            descriptors.readLock().unlock();
        }
    }

    public void write(byte[] bytes) throws IOException {
        long deadline = System.nanoTime() + WRITE_TIMEOUT.toNanos();
        descriptors.readLock().lock();
        try {
            byte[] rest = bytes;
            while (rest.length > 0) {
                if (deadline - System.nanoTime() <= 0) {
                    throw new IOException("Nobody reads " + path);
                }
                if (await(POLLOUT, deadline)) {
                    int count = checked(c.write(master, rest, new NativeLong(rest.length)));
                    rest = Arrays.copyOfRange(rest, count, rest.length);
                }
            }
        } finally {
            descriptors.readLock().unlock();
        }
    }

    /** The speed that the other end has set, up to 38400. */
    public int baudRate() {
        try (Memory termios = new Memory(TERMIOS_SIZE)) {
            c.tcgetattr(slave, termios);
            int speed = c.cfgetospeed(termios);
            // macOS and newer versions of glibc give the speed itself.
            return speed < SPEEDS.length ? SPEEDS[speed] : speed;
        }
    }

    private boolean await(short event, long deadline) throws IOException {
        if (closed.get()) {
            throw new IOException(path + " is closed");
        }
        long millis = Math.max(0, (deadline - System.nanoTime() + 999_999) / 1_000_000);
        try (Memory pollfd = new Memory(8)) {
            pollfd.setInt(0, master);
            pollfd.setShort(4, event);
            pollfd.setShort(6, (short) 0);
            return c.poll(pollfd, new NativeLong(1), (int) Math.min(millis, SLICE_MILLIS)) > 0;
        }
    }

    private int checked(NativeLong count) throws IOException {
        int error = Native.getLastError();
        if (count.intValue() < 0 && error != EINTR && error != EAGAIN) {
            throw new IOException(path + " failed with error " + error);
        }
        return Math.max(0, count.intValue());
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            descriptors.writeLock().lock();
            try {
                c.close(slave);
                c.close(master);
            } finally {
                descriptors.writeLock().unlock();
            }
        }
    }
}
