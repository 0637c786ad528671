package org.openhab.binding.serialprojector.internal.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab.eventually;

import com.google.gson.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.serialprojector.internal.acceptance.harness.OpenHab;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Rest;
import org.openhab.binding.serialprojector.internal.acceptance.harness.Simulation;

/** A scan, and what the inbox makes of its result. */
class DiscoveryAT {
    @RegisterExtension
    static final OpenHab OPENHAB = OpenHab.shared();

    private final Rest rest = OPENHAB.rest();

    @Test
    void scanningAThingsFormerPortLeavesTheThingAlone() {
        Simulation first = OPENHAB.simulate("mitsubishi-hc6000");
        Simulation second = OPENHAB.simulate("mitsubishi-hc6000");
        String thing = scan(first).get("thingUID").getAsString();
        rest.post("inbox/" + thing + "/approve", "Projector");
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);
        rest.put("things/" + thing + "/config", Map.of("port", second.port()));
        eventually().until(() -> setting(thing, "properties", "location"), second.port()::equals);
        eventually().until(() -> rest.status(thing), "ONLINE"::equals);

        JsonObject result = scan(first);

        assertThat(result.get("thingUID").getAsString()).isEqualTo(thing + "-2");
        assertThat(result.get("flag").getAsString()).isEqualTo("NEW");
        assertThat(setting(thing, "configuration", "port")).isEqualTo(second.port());
    }

    private JsonObject scan(Simulation simulation) {
        rest.post("discovery/bindings/serialprojector/scan?input=" + simulation.port(), null);
        return eventually()
                .until(() -> rest.list("inbox"), inbox -> !inbox.isEmpty())
                .get(0);
    }

    private String setting(String thing, String group, String name) {
        return rest.object("things/" + thing).getAsJsonObject(group).get(name).getAsString();
    }
}
