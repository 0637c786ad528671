package org.openhab.binding.serialprojector.internal.probe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.model.Model;

/**
 * A projector that answered a probe.
 *
 * @param baudRate 0 where the far end sets the speed
 * @param address 0 when it answered without one
 * @param models those that fit its answers, the best choice first; never empty
 * @param evidence what its answers showed, in words
 */
@NonNullByDefault
public record ProbeFinding(String port, int baudRate, int address, List<Model> models, List<String> evidence) {
    public Model model() {
        return models.get(0);
    }

    /** The thing's parameters, except for a password. */
    public Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put(Setup.PORT, port);
        if (baudRate != 0) {
            parameters.put(Setup.BAUD_RATE, baudRate);
        }
        if (address != 0) {
            parameters.put(Setup.ADDRESS.name(), address);
        }
        return parameters;
    }

    /** The last part of the thing's UID. It depends only on the port and the address. */
    public String thingId() {
        String name = port.replaceFirst("^/dev/(serial/by-id/)?", "")
                .replaceAll("\\W+", "-")
                .replaceAll("^-|-$", "");
        return (name.isEmpty() ? "port" : name) + (address == 0 ? "" : "-a" + address);
    }

    /** The same for every scan that finds this projector. */
    public String location() {
        return port + (address == 0 ? "" : " " + address);
    }

    public String label() {
        return model().label() + (address == 0 ? "" : " #" + address);
    }
}
