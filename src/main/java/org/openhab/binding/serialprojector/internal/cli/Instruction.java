package org.openhab.binding.serialprojector.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** What one line of input asks for, after its address. Values are left for the projector to check. */
@NonNullByDefault
sealed interface Instruction {
    String PRESS_KEY = "pressKey";
    String PRESS = "press";
    String SEND_RAW = "sendRaw";
    String BROADCAST = "broadcast";

    record Command(Channel channel, String command) implements Instruction {}

    record Refresh(Feature feature) implements Instruction {}

    record Press(Channel channel, String button, int times) implements Instruction {}

    record SendRaw(String text) implements Instruction {}

    record Broadcast(Command command) implements Instruction {}

    record Act(String actionId, List<String> arguments) implements Instruction {}

    /** @param text trimmed, and not empty */
    static Instruction parse(String text, Model model) throws InvalidValueException {
        String[] words = text.split("\\h+", 2);
        String name = words[0];
        String rest = words.length > 1 ? words[1] : "";
        Optional<String> action = actionsOf(model).stream()
                .filter(id -> UserText.fold(id).equals(UserText.fold(name)))
                .findFirst();
        if (action.isEmpty()) {
            return toChannel(name, rest.replaceAll("\\h+", " "), model);
        }
        return switch (action.get()) {
            case PRESS_KEY ->
                press(
                        model.feature(Channel.KEY).orElseThrow(),
                        required(rest, "pressKey needs a key, as in pressKey MENU 3."));
            case PRESS -> press(rest, model);
            // Spaces and letter case matter on the wire.
            case SEND_RAW -> new SendRaw(required(rest, "sendRaw needs the text to send."));
            case BROADCAST -> broadcast(rest, model);
            default -> new Act(action.get(), rest.isEmpty() ? List.of() : List.of(rest.split("[,\\h]+")));
        };
    }

    static List<String> channelsOf(Model model) {
        return model.channels().stream().map(feature -> feature.channel().id()).toList();
    }

    static List<String> actionsOf(Model model) {
        List<String> actions = new ArrayList<>();
        model.feature(Channel.KEY).ifPresent(keys -> actions.addAll(List.of(PRESS_KEY, PRESS)));
        actions.add(SEND_RAW);
        if (model.isAddressable()) {
            actions.add(BROADCAST);
        }
        model.actions().forEach(action -> actions.add(action.id()));
        return actions;
    }

    private static Instruction toChannel(String name, String command, Model model) throws InvalidValueException {
        Feature feature = model.feature(name).orElseThrow(() -> unknown(name, model));
        if (command.isEmpty()) {
            throw new InvalidValueException(feature.channel().id() + " needs a command: "
                    + (feature.takesCommands() ? feature.domain().describe() + ", or REFRESH." : "REFRESH."));
        }
        return "REFRESH".equalsIgnoreCase(command) ? new Refresh(feature) : new Command(feature.channel(), command);
    }

    private static Instruction press(String rest, Model model) throws InvalidValueException {
        String[] words = rest.split("[,\\h]+", 2);
        String buttonAndTimes = required(
                words.length > 1 ? words[1] : "", "press needs a channel and a button, as in press zoom IN 5.");
        return press(model.feature(words[0]).orElseThrow(() -> unknown(words[0], model)), buttonAndTimes);
    }

    /** In {@code MEMORY 1} the number is part of the button. */
    private static Instruction press(Feature feature, String buttonAndTimes) throws InvalidValueException {
        String words = buttonAndTimes.replaceAll("[,\\h]+", " ");
        int last = words.lastIndexOf(' ');
        String count = words.substring(last + 1);
        boolean isButton = feature.domain() instanceof Domain.Options buttons
                && buttons.names().stream().anyMatch(name -> UserText.fold(name).equals(UserText.fold(words)));
        if (last < 0 || isButton || count.matches("\\p{L}.*")) {
            return new Press(feature.channel(), words, 1);
        }
        int times = UserText.wholeNumber(count, 1, Integer.MAX_VALUE)
                .orElseThrow(() -> new InvalidValueException(
                        "the number of presses must be a whole number from 1 up, not " + UserText.quote(count) + "."));
        return new Press(feature.channel(), words.substring(0, last), times);
    }

    private static Instruction broadcast(String rest, Model model) throws InvalidValueException {
        String usage = "broadcast needs a channel and a command, as in broadcast power ON.";
        String[] words = required(rest, usage).replaceAll("\\h+", " ").split(" ", 2);
        if (toChannel(words[0], words.length > 1 ? words[1] : "", model) instanceof Command command) {
            return new Broadcast(command);
        }
        throw new InvalidValueException(usage);
    }

    private static String required(String text, String otherwise) throws InvalidValueException {
        if (text.isEmpty()) {
            throw new InvalidValueException(otherwise);
        }
        return text;
    }

    /** A long number is hidden: it may be a password that has slipped out of its place. */
    private static InvalidValueException unknown(String name, Model model) {
        List<String> names = Stream.concat(channelsOf(model).stream(), actionsOf(model).stream())
                .toList();
        return new InvalidValueException("the " + model.label() + " has no channel or action "
                + UserText.quote(Secrets.hideLongNumbers(name)) + "." + Spelling.suggestion(name, names));
    }
}
