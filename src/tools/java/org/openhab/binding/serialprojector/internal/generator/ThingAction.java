package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Domain;
import org.openhab.binding.serialprojector.internal.model.Model;

/** An action that rules can call on a model: one from its table, or one of those that need no row. */
@NonNullByDefault
record ThingAction(String name, List<Input> inputs, String wireCodes) {
    /** @param domain null where no table gives the values, and {@code meaning} describes them */
    record Input(String name, Domain domain, String meaning) {}

    static List<ThingAction> of(Model model) {
        List<ThingAction> all = new ArrayList<>();
        Input times = described("times", "how many presses");
        if (model.feature(Channel.KEY).isPresent()) {
            all.add(new ThingAction("pressKey", List.of(described("key", "a value of `key`"), times), "as key"));
            Input channel = described("channel", "a channel of the kind press");
            Input option = described("option", "one of its values");
            all.add(new ThingAction("press", List.of(channel, option, times), "as the channel"));
        }
        all.add(new ThingAction("sendRaw", List.of(described("command", "a wire code")), "<command>"));
        if (model.isAddressable()) {
            Input channel = described("channel", "a channel that takes commands");
            Input command = described("command", "one of its values");
            all.add(new ThingAction("broadcast", List.of(channel, command), "as the channel"));
        }
        model.actions().stream().map(ThingAction::of).forEach(all::add);
        return all;
    }

    private static ThingAction of(Action action) {
        List<Input> inputs = action.parameters().stream()
                .map(parameter -> new Input(parameter.name(), parameter.domain(), ""))
                .toList();
        return new ThingAction(action.id(), inputs, action.wireCodes());
    }

    private static Input described(String name, String meaning) {
        return new Input(name, null, meaning);
    }

    String key(String part) {
        return "action." + name + "." + part;
    }

    /** As in {@code pressKey(key, times)}. */
    String signature() {
        return name + "(" + String.join(", ", inputs.stream().map(Input::name).toList()) + ")";
    }
}
