package org.openhab.core.io.console;

public interface Console {
    void println(String line);

    void printUsage(String usage);
}
