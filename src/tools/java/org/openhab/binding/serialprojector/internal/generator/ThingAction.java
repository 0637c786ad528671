package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;

/** An action that rules can call on a model: one from its table, or one of those that need no row. */
@NonNullByDefault
record ThingAction(String name, List<Input> inputs, String wireCodes, boolean hasRow) {
    static final Input TIMES = described("times", "how many presses");

    /** The actions of the tables that lose nothing. Any other is taken to be final, until it is listed here. */
    private static final Set<String> CAN_BE_UNDONE = Set.of("setUserGamma", "resetLens", "enterPassword");

    /** What a script gets back. */
    enum Returns {
        SUCCESS,
        REPLY,
        REPORT,
        /** A map of the success, the failure's word and the reason. */
        RESULT
    }

    /** @param domain null where no table gives the values, and {@code meaning} describes them */
    record Input(String name, @Nullable Domain domain, String meaning) {
        boolean isNumber() {
            return domain instanceof Domain.Range || equals(TIMES);
        }
    }

    static List<ThingAction> of(Model model) {
        List<ThingAction> all = new ArrayList<>();
        List<Input> channelAndCommand = List.of(
                described("channel", "a channel that takes commands"), described("command", "one of its values"));
        all.add(new ThingAction("command", channelAndCommand, "as the channel", false));
        if (model.feature(Channel.KEY).isPresent()) {
            all.add(new ThingAction("pressKey", List.of(described("key", "a value of `key`"), TIMES), "as key", false));
            Input channel = described("channel", "a button channel");
            Input option = described("option", "one of its values");
            all.add(new ThingAction("press", List.of(channel, option, TIMES), "as the channel", false));
        }
        all.add(new ThingAction("sendRaw", List.of(described("command", "a wire code")), "<command>", false));
        all.add(new ThingAction("report", List.of(), "every read", false));
        if (model.isAddressable()) {
            all.add(new ThingAction("broadcast", channelAndCommand, "as the channel", false));
        }
        model.actions().stream().map(ThingAction::of).forEach(all::add);
        return all;
    }

    private static ThingAction of(Action action) {
        List<Input> inputs = action.parameters().stream()
                .map(parameter -> new Input(parameter.name(), parameter.domain(), ""))
                .toList();
        return new ThingAction(action.id(), inputs, action.wireCodes(), true);
    }

    private static Input described(String name, String meaning) {
        return new Input(name, null, meaning);
    }

    /** Whether it cannot be undone. The UI runs an action without asking, so it hides these by default. */
    boolean isFinal() {
        return hasRow && !CAN_BE_UNDONE.contains(name);
    }

    Returns returns() {
        return switch (name) {
            case "command" -> Returns.RESULT;
            case "sendRaw" -> Returns.REPLY;
            case "report" -> Returns.REPORT;
            default -> Returns.SUCCESS;
        };
    }

    String key(String part) {
        return "action." + name + "." + part;
    }

    /** As in {@code pressKey(key, times)}. */
    String signature() {
        return name + "(" + String.join(", ", inputs.stream().map(Input::name).toList()) + ")";
    }
}
