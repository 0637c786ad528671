package org.openhab.core.automation;

public abstract class RuleStatusInfo {
    RuleStatusInfo() {}

    public abstract RuleStatusDetail getStatusDetail();
}
