package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.List;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Domain;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;

/** An action that rules can call on a model: one from its table, or one of those that need no row. */
record ThingAction(String name, List<Input> inputs, String wireCodes) {
    /** @param domain null where the values depend on another input */
    record Input(String name, Domain domain) {}

    static List<ThingAction> of(Model model) {
        List<ThingAction> all = new ArrayList<>();
        Input times = new Input("times", null);
        Input channel = new Input("channel", null);
        Input command = new Input("command", null);
        model.feature(Channel.KEY)
                .ifPresent(key ->
                        all.add(new ThingAction("pressKey", List.of(new Input("key", key.domain()), times), "as key")));
        if (model.channels().stream().anyMatch(Feature.Press.class::isInstance)) {
            all.add(new ThingAction("press", List.of(channel, new Input("option", null), times), "as the channel"));
        }
        all.add(new ThingAction("sendRaw", List.of(command), "<command>"));
        if (model.isAddressable()) {
            all.add(new ThingAction("broadcast", List.of(channel, command), "as the channel"));
        }
        model.actions().stream().map(ThingAction::of).forEach(all::add);
        return all;
    }

    private static ThingAction of(Action action) {
        List<Input> inputs = action.parameters().stream()
                .map(parameter -> new Input(parameter.name(), parameter.domain()))
                .toList();
        return new ThingAction(action.id(), inputs, action.wireCodes());
    }

    String key(String part) {
        return "action." + name + "." + part;
    }

    /** As in {@code pressKey(key, times)}. */
    String signature() {
        return name + "(" + String.join(", ", inputs.stream().map(Input::name).toList()) + ")";
    }
}
