package org.openhab.core.automation;

public interface RuleManager {
    RuleStatusInfo getStatusInfo(String rule);

    void setEnabled(String rule, boolean enabled);
}
