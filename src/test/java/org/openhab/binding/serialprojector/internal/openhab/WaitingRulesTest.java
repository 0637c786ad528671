package org.openhab.binding.serialprojector.internal.openhab;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.core.automation.Module;
import org.openhab.core.automation.Rule;
import org.openhab.core.automation.RuleManager;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.automation.RuleStatusDetail;
import org.openhab.core.automation.RuleStatusInfo;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.events.ThingStatusInfoChangedEvent;

class WaitingRulesTest {
    private static final String HALL = "serialprojector:eiki-lc-x85:hall";
    private static final String LAMP = "other:lamp:desk";

    private final List<Rule> rules = new ArrayList<>();
    private final RuleManager engine = mock();

    @Test
    void onlyARuleThatWaitsForThisProjectorIsStarted() {
        add("waiting", HALL, RuleStatusDetail.HANDLER_INITIALIZING_ERROR);
        add("disabled", HALL, RuleStatusDetail.DISABLED);
        add("running", HALL, RuleStatusDetail.NONE);
        add("foreign", LAMP, RuleStatusDetail.HANDLER_INITIALIZING_ERROR);
        RuleRegistry registry = mock();
        when(registry.getAll()).thenReturn(rules);

        for (String thing : List.of(HALL, LAMP)) {
            ThingStatusInfoChangedEvent change = mock();
            when(change.getThingUID()).thenReturn(new ThingUID(thing));
            new WaitingRules(registry, engine).receive(change);
        }

        verify(engine).setEnabled(any(), anyBoolean());
        verify(engine).setEnabled("waiting", true);
    }

    private void add(String uid, String thing, RuleStatusDetail detail) {
        Module action = mock();
        when(action.getConfiguration()).thenReturn(new Configuration(Map.of("config", thing)));
        Rule rule = mock();
        when(rule.getUID()).thenReturn(uid);
        when(rule.getModules()).thenReturn(List.of(action));
        RuleStatusInfo status = mock();
        when(status.getStatusDetail()).thenReturn(detail);
        when(engine.getStatusInfo(uid)).thenReturn(status);
        rules.add(rule);
    }
}
