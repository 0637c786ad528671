package org.openhab.binding.serialprojector.internal.control;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where projectors come from. Those that name the same port share one line. */
@NonNullByDefault
public interface Projectors extends AutoCloseable {
    /**
     * Returns at once, and the listener may be called before it does. A clash with another projector on the port is
     * reported as a status, and is over when that one is closed.
     */
    Projector attach(Setup setup, ProjectorListener listener);

    /** The name of an attached projector that uses this port, under any of the port's names. */
    Optional<String> userOf(String port);

    /** For code that needs a port to itself, such as a probe. */
    Connector connector();

    @Override
    void close();
}
