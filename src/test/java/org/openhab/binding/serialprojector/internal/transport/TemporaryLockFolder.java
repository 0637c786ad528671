package org.openhab.binding.serialprojector.internal.transport;

import java.nio.file.Path;

/** Keeps a test's lock files out of the system's lock folder until it is closed. */
final class TemporaryLockFolder implements AutoCloseable {
    private final String before;

    TemporaryLockFolder(Path folder) {
        before = System.setProperty(PortLock.FOLDER_PROPERTY, folder.toString());
    }

    @Override
    public void close() {
        if (before == null) {
            System.clearProperty(PortLock.FOLDER_PROPERTY);
        } else {
            System.setProperty(PortLock.FOLDER_PROPERTY, before);
        }
    }
}
