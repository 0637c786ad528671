package org.openhab.binding.serialprojector.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** An entry of a Sanyo's service mode, and the value to give it. */
@NonNullByDefault
public record ServiceSetting(String name, int group, int item, int value) {
    /** Completes "in its service mode, ...". */
    public String instruction() {
        return "set group " + group + ", item " + item + " (" + name + ") to " + value;
    }
}
