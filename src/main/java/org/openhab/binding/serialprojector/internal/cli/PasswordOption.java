package org.openhab.binding.serialprojector.internal.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Option;

/** The option {@code --password} of the commands that connect to a projector. */
@NonNullByDefault
final class PasswordOption {
    @Option(
            names = "--password",
            paramLabel = "PIN",
            description = "The PIN of a projector's own network port. Default: the environment variable"
                    + " SERIALPROJECTOR_PASSWORD, which keeps the PIN out of the process list.",
            defaultValue = "${env:SERIALPROJECTOR_PASSWORD:-}")
    private String pin = "";

    /** Empty if there is none. */
    String pin() {
        return pin;
    }
}
