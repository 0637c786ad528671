package org.openhab.binding.serialprojector.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.AddedChannels;
import org.openhab.binding.serialprojector.internal.model.custom.Cookbook;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;
import org.openhab.binding.serialprojector.internal.model.custom.Inputs;
import org.openhab.binding.serialprojector.internal.model.custom.Kind;
import org.openhab.binding.serialprojector.internal.model.custom.Recipe;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** A generic thing with all that its owner has set, and the recipes that fit its replies, ready to paste. */
@NonNullByDefault
final class Proposal {
    private static final String INDENT = "        ";
    private static final String YOUR_PASSWORD = "YOUR_PASSWORD";

    /** A parameter of another name is left out, since it may be a misspelt password. */
    private static final List<String> KEPT = Stream.concat(
                    Stream.of(Setup.PORT, Setup.BAUD_RATE),
                    Stream.of(
                                    Setup.ADDRESS,
                                    Setup.REFRESH_SECONDS,
                                    Setup.HOLD_SECONDS,
                                    Setup.EXTRA_GAP_MILLIS,
                                    Setup.WARM_UP_SECONDS,
                                    Setup.COOL_DOWN_SECONDS,
                                    Setup.INPUT_SWITCH_SECONDS)
                            .map(Setup.Numeric::name))
            .toList();

    private final Model table;
    private final ThingConfig thing;
    private final Map<String, String> replies;
    private final List<String> lines = new ArrayList<>();

    /** @param replies the data of each read that the projector answered */
    Proposal(Model table, ThingConfig thing, Map<String, String> replies) {
        this.table = table;
        this.thing = thing;
        this.replies = replies;
    }

    /** Every line is valid in a things file, so the instructions are comments. */
    String text() {
        lines.add("// YOUR PROJECTOR, READY TO PASTE");
        lines.add("// In a things file, put it in place of the thing. In Main UI, open the thing's");
        lines.add("// Code tab, choose DSL below the text, replace all of the text, and save.");
        if (thing.uid().endsWith(Privacy.YOUR_THING_ID)) {
            askFor("the last part of your thing's UID", Privacy.YOUR_THING_ID);
        }
        if (thing.parameter(Setup.PORT).contains(Privacy.YOUR_HOST)) {
            askFor("your host name or IP address", Privacy.YOUR_HOST);
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        KEPT.forEach(name -> parameters.put(name, thing.parameter(name)));
        parameters.put(Setup.PASSWORD, password());
        parameters.put(Setup.INPUTS, thing.inputs().isBlank() ? knownInputs() : thing.inputs());
        lines.add(
                "Thing " + thing.uid() + " " + ThingsFile.quoted(thing.label().isBlank() ? "Projector" : thing.label())
                        + (thing.location().isBlank() ? "" : " @ " + ThingsFile.quoted(thing.location())));
        lines.add("    " + ThingsFile.parameters(parameters) + " {");
        lines.add("    Channels:");
        addChannels();
        lines.add("}");
        return String.join("\n", lines);
    }

    /** A reference to an environment variable gives nothing away. */
    private String password() {
        String password = thing.parameter(Setup.PASSWORD);
        if (password.isEmpty() || password.matches("\\$\\{ENV:\\w+}")) {
            return password;
        }
        askFor("your password", YOUR_PASSWORD);
        return YOUR_PASSWORD;
    }

    private void askFor(String what, String placeholder) {
        lines.add("// Before you save, type " + what + " in place of " + placeholder + ".");
    }

    /** A list fits only if it has the input that is showing. */
    private String knownInputs() {
        String showing = replies.getOrDefault(table.inputRead().body(), "");
        Optional<Recipe<String>> list = Cookbook.of(table).inputs().stream()
                .filter(recipe -> recipe.fits(replies)
                        && hasValue(Inputs.of(table, recipe.content()).model(), Channel.INPUT.id(), showing))
                .findFirst();
        lines.add(list.map(recipe -> "// The inputs are from the manual of the " + recipe.source() + ".")
                .orElse("// No known list of inputs fits. Try one from docs/recipes.md, or use your manual's codes."));
        return list.map(Recipe::content).orElse("");
    }

    private void addChannels() {
        List<Definition> channels = new ArrayList<>(thing.channels());
        channels.stream()
                .filter(own -> Kind.withId(own.kind()).isPresent())
                .forEach(own -> lines.add(INDENT + ThingsFile.line(withoutSecret(own))));
        String lastComment = "";
        for (Recipe<Definition> recipe : Cookbook.of(table).channels()) {
            Definition channel = recipe.content();
            if (recipe.fits(replies)
                    && channels.stream()
                            .noneMatch(other -> Channel.added(other.id()).answersTo(channel.id()))) {
                String comment = "// From the manual of the " + recipe.source() + "."
                        + (channel.read().isEmpty() ? " No read can check these, so delete any that yours lacks." : "");
                if (!comment.equals(lastComment)) {
                    lines.add(INDENT + comment);
                }
                lastComment = comment;
                channels.add(channel);
                lines.add(INDENT + ThingsFile.line(withPresentValue(channel)));
            }
        }
    }

    /** Only a channel with a mistake can hold a PIN. In any other, LOW_PASS is just a name. */
    private Definition withoutSecret(Definition own) {
        if (hasNoMistake(own)) {
            return own;
        }
        Map<String, String> hidden = new LinkedHashMap<>(own.parameters());
        hidden.replaceAll((name, value) -> Secrets.hide(value));
        return new Definition(own.id(), own.kind(), "", hidden, own.label());
    }

    private boolean hasNoMistake(Definition channel) {
        return AddedChannels.to(table, List.of(channel)).mistakes().isEmpty();
    }

    /** Models differ in their modes. The one that the projector is in joins the list, spelt as it was reported. */
    private Definition withPresentValue(Definition channel) {
        String reply = replies.getOrDefault(channel.read(), "");
        if (!channel.kind().equals(Kind.CHOICE.id())
                || !reply.matches("[A-Z0-9]{1,24}")
                || hasValue(AddedChannels.to(table, List.of(channel)).model(), channel.id(), reply)) {
            return channel;
        }
        String codes = channel.codes() + ", " + reply + "=" + channel.read().replaceFirst("^CR", "CF") + " " + reply;
        Definition longer = new Definition(
                channel.id(),
                channel.kind(),
                "",
                Map.of(Definition.CODES, codes, Definition.READ, channel.read()),
                channel.label());
        return hasNoMistake(longer) ? longer : channel;
    }

    private static boolean hasValue(Model model, String channelId, String data) {
        return model.feature(channelId)
                .flatMap(row -> Optional.ofNullable(row.readout()))
                .flatMap(readout -> readout.decode().apply(data))
                .filter(value -> !Value.UNDEFINED.equals(value))
                .isPresent();
    }
}
