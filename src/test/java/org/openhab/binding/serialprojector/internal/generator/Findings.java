package org.openhab.binding.serialprojector.internal.generator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The mistakes found in one file. */
final class Findings {
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Set<String> ownInputs = new LinkedHashSet<>();

    /** @param text the whole file, which may name inputs for a generic model */
    Findings(String text) {
        matches("(\\w+)=\\w+:\\w", text).forEach(input -> ownInputs.add(input.group(1)));
    }

    static List<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex, Pattern.MULTILINE).matcher(text).results().toList();
    }

    List<String> mistakes() {
        return List.copyOf(mistakes);
    }

    boolean isOwnInput(String word) {
        return ownInputs.contains(word);
    }

    /** Notes the mistake unless the condition holds, and returns the condition. */
    boolean expect(boolean condition, String mistake) {
        if (!condition) {
            mistakes.add(mistake);
        }
        return condition;
    }

    /** The model's names, or those of all models if it does not exist. */
    Names thingType(String id) {
        expect(Names.of(id).isPresent(), "no thing type " + id);
        return Names.of(id).orElse(Names.ALL);
    }

    boolean channel(Names names, String id) {
        return expect(!names.channel(id).isEmpty(), "no channel " + id + " on " + names);
    }

    void itemType(Names names, String channel, String itemType) {
        if (channel(names, channel)) {
            expect(
                    names.channel(channel).stream()
                            .anyMatch(type -> type.itemType().equals(itemType)),
                    channel + " is no " + itemType);
        }
    }

    void command(Names names, String channel, String value) {
        if (channel(names, channel) && !("input".equals(channel) && names == Names.ALL && isOwnInput(value))) {
            expect(names.takes(channel, value), channel + " does not take " + value + " on " + names);
        }
    }

    void value(Names names, String channel, String value) {
        if (channel(names, channel) && !("input".equals(channel) && names == Names.ALL && isOwnInput(value))) {
            expect(names.has(channel, value), channel + " has no value " + value + " on " + names);
        }
    }

    /** @param arguments as written between the brackets; only those that are literals are checked */
    void call(Names names, String name, String arguments) {
        if (!expect(names.action(name).isPresent(), "no action " + name + " on " + names)) {
            return;
        }
        ThingAction action = names.action(name).orElseThrow();
        List<String> given = matches("(?:\"[^\"]*\"|'[^']*'|[^,\"'])+", arguments.strip()).stream()
                .map(argument -> argument.group().strip())
                .toList();
        if (!expect(given.size() == action.inputs().size(), name + " is called as " + action.signature())) {
            return;
        }
        for (int i = 0; i < given.size(); i++) {
            if (!given.get(i).matches("\"[^\"]*\"|'[^']*'|-?\\d+")) {
                continue;
            }
            ThingAction.Input input = action.inputs().get(i);
            String value = unquoted(given.get(i));
            if ("key".equals(input.name())) {
                command(names, "key", value);
            } else if ("channel".equals(input.name())) {
                if (channel(names, value) && given.get(i + 1).matches("[\"'].*[\"']")) {
                    command(names, value, unquoted(given.get(i + 1)));
                }
            } else if (input.domain() != null) {
                expect(Names.fits(input.domain(), value), name + " does not take " + value + " as " + input.name());
            }
        }
    }

    static String unquoted(String literal) {
        return literal.replaceAll("^[\"']|[\"']$", "");
    }
}
