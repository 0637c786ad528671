package org.openhab.binding.serialprojector.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.transport.Transport;

/** Makes the transport for a setup. It is not yet open, and is used for one connection. */
@NonNullByDefault
public interface Connector {
    Transport connect(Setup setup);
}
