package org.openhab.core.thing;

public enum ThingStatus {
    UNKNOWN,
    ONLINE,
    OFFLINE
}
