package org.openhab.core.thing;

public enum ThingStatusDetail {
    NONE,
    COMMUNICATION_ERROR,
    CONFIGURATION_ERROR
}
