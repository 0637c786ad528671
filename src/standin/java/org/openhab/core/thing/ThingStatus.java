package org.openhab.core.thing;

public enum ThingStatus {
    UNINITIALIZED,
    UNKNOWN,
    ONLINE,
    OFFLINE
}
