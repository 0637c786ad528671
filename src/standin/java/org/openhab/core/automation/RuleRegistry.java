package org.openhab.core.automation;

import org.openhab.core.common.registry.Registry;

public interface RuleRegistry extends Registry<Rule, String> {}
