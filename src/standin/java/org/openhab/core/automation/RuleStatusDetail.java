package org.openhab.core.automation;

public enum RuleStatusDetail {
    NONE,
    HANDLER_INITIALIZING_ERROR,
    DISABLED
}
