package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.openhab.remote.Remote.Link;

/** The controls for each kind of row in a model's table. */
@NonNullByDefault
final class Buttons {
    /** In the order in which a row shows them. */
    static final List<String> ARROWS = List.of("LEFT", "UP", "DOWN", "RIGHT");

    /** About as many letters as fit across a phone, if each button's padding counts as two. */
    private static final int LETTERS_ACROSS = 40;

    private static final int BIG_STEP = 10;

    /** Besides the arrows and the lens, these are buttons that people hold. */
    private static final List<String> STEPS = List.of("IN", "OUT", "UP_FAST", "DOWN_FAST");

    private final Remote remote;
    private final Texts texts;

    Buttons(Remote remote, Texts texts) {
        this.remote = remote;
        this.texts = texts;
    }

    /** A bare button that still lacks its command. */
    static Node sending(Link link, String name) {
        return Node.of("oh-button", List.of())
                .with("type", "button")
                .with("data-key", link.channel().id() + ":" + name)
                .with("action", "command")
                .with("actionItem", link.item());
    }

    /** Any channel, under its label. */
    Node row(Link link) {
        Domain domain = link.feature().domain();
        if (link.feature().takesCommands() && domain instanceof Domain.OnOff) {
            return Node.box("rc-keys", toggle(link));
        } else if (link.feature().takesCommands() && domain instanceof Domain.Options) {
            return captioned(link, options(link, link.options()));
        } else if (link.feature().takesCommands() && domain instanceof Domain.Range range) {
            return captioned(link, stepper(link, range));
        }
        return reading(link.label(), List.of(link));
    }

    /** Arrows share a line; the other options follow in even lines. */
    Node options(Link link, List<String> options) {
        boolean arePresses = link.feature() instanceof Feature.Press;
        List<String> arrows = ARROWS.stream()
                .filter(arrow -> arePresses && options.contains(arrow))
                .toList();
        List<String> words =
                options.stream().filter(option -> !arrows.contains(option)).toList();
        List<Node> lines = new ArrayList<>();
        if (!arrows.isEmpty()) {
            lines.add(Node.box(
                    "rc-keys", arrows.stream().map(arrow -> arrow(link, arrow)).toList()));
        }
        for (List<String> line : evenLines(words, mostInALine(link, words))) {
            lines.add(Node.box(
                    "rc-keys", line.stream().map(word -> word(link, word)).toList()));
        }
        return lines.size() == 1 ? lines.get(0) : Node.box("rc-stack", lines);
    }

    Node word(Link link, String option) {
        Node button = option(link, option).with("text", texts.option(link, option));
        if (link.feature() instanceof Feature.Press) {
            return button;
        }
        Expression isSelected = link.state().is(option);
        return remote.link(Channel.PENDING_INPUT)
                .filter(pending -> link.channel() == Channel.INPUT)
                .map(Link::state)
                .map(pending -> litWhen(button, isSelected.and(pending.isBlank()))
                        .with("aria-busy", pending.is(option).then("true", "false")))
                .orElseGet(() -> litWhen(button, isSelected));
    }

    Node arrow(Link link, String direction) {
        return symbol(link, direction, "chevron_" + direction.toLowerCase(Locale.ROOT));
    }

    Node symbol(Link link, String option, String icon) {
        return option(link, option)
                .with("iconF7", icon)
                .with("aria-label", link.label() + ": " + texts.option(link, option));
    }

    Node toggle(Link link) {
        Expression isOn = link.state().is("ON");
        Node button = litWhen(sending(link, "toggle"), isOn).with("text", link.label());
        return remote.link(Channel.ADJUST)
                .map(adjust -> button.with("actionItem", adjust.item())
                        .with("actionCommand", link.channel().id() + " TOGGLE"))
                .orElseGet(() -> button.with("actionCommand", isOn.then("OFF", "ON")));
    }

    Node reading(String label, List<Link> links) {
        List<Node> values = new ArrayList<>();
        for (Link link : links) {
            Node value = Node.label("", shown(link));
            // A generic thing has channels for more lamps than most projectors have.
            values.add(
                    values.isEmpty()
                            ? value
                            : value.with("class", link.state().isBlank().then("rc-none", "")));
        }
        return Node.box("rc-reading", Node.label("rc-caption", label), Node.box("rc-values", values));
    }

    private Expression shown(Link link) {
        Expression display = Expression.displayOf(link.item());
        if (!(link.feature().domain() instanceof Domain.OnOff)) {
            return display;
        }
        Expression off = link.state().is("OFF").then(Expression.text(texts.get("status.off")), display);
        return link.state().is("ON").then(Expression.text(texts.get("status.on")), off);
    }

    private Node option(Link link, String option) {
        Node button = sending(link, option).with("actionCommand", option);
        if (link.feature().effect().changesOthers()
                && remote.link(Channel.ADJUST).isEmpty()) {
            button = button.with("data-unsettles", "true");
        }
        boolean repeats = link.feature() instanceof Feature.Press press
                && (press.isHeld(option) || ARROWS.contains(option) || STEPS.contains(option));
        return repeats ? repeating(button, link.item(), Expression.text(option + ":HELD")) : button;
    }

    private Node stepper(Link link, Domain.Range range) {
        List<Node> parts = new ArrayList<>(List.of(
                step(link, range, -1),
                Node.label("rc-number", Expression.displayOf(link.item())),
                step(link, range, 1)));
        if ((long) range.max() - range.min() > 4 * BIG_STEP) {
            parts.add(0, step(link, range, -BIG_STEP));
            parts.add(step(link, range, BIG_STEP));
        }
        return Node.box("rc-keys", parts);
    }

    private Node step(Link link, Domain.Range range, int by) {
        String name = (by > 0 ? "+" : "") + by;
        Node bare = sending(link, name).with("aria-label", link.label() + ": " + name);
        String command = link.channel().id()
                + (by > 0 ? " INCREASE" : " DECREASE")
                + (Math.abs(by) == 1 ? "" : " " + Math.abs(by));
        Node button = remote.link(Channel.ADJUST)
                .map(adjust -> repeating(bare, adjust.item(), Expression.text(command + ":HELD"))
                        .with("actionItem", adjust.item())
                        .with("actionCommand", command))
                .orElseGet(() -> countingItself(bare, link, range, by));
        return Math.abs(by) == 1
                ? button.with("iconF7", by > 0 ? "plus" : "minus")
                : button.with("text", name.replace('-', '−'));
    }

    /** Number items take no INCREASE, so the browser works the value out, but only while the item's is kept fresh. */
    private Node countingItself(Node button, Link link, Domain.Range range, int by) {
        Expression hasState = link.state().isBlank().not();
        Expression isFresh = remote.link(Channel.POWER_STATE)
                .map(power -> hasState.and(power.state().is("ON")))
                .orElse(hasState);
        Expression sum = Expression.of(
                "'' + Math.min(" + range.max() + ", Math.max(" + range.min() + ", Number.parseInt(%s) + (" + by + ")))",
                link.state());
        // Main UI sends no empty command.
        Expression next = isFresh.then(sum, Expression.text(""));
        return repeating(button, link.item(), next)
                .with("actionCommand", next)
                .with("data-counts", "true")
                .with("aria-disabled", isFresh.then("false", "true"));
    }

    /** See hold.js. */
    private static Node repeating(Node button, String item, Expression command) {
        return button.with("data-hold", "true")
                .with("taphold_action", "command")
                .with("taphold_actionItem", item)
                .with("taphold_actionCommand", command);
    }

    private static Node litWhen(Node button, Expression condition) {
        return button.with("aria-pressed", condition.then("true", "false"));
    }

    private Node captioned(Link link, Node controls) {
        boolean showsAValue =
                link.feature() instanceof Feature.Press && link.feature().readout() != null;
        Node caption = showsAValue ? reading(link.label(), List.of(link)) : Node.label("rc-caption", link.label());
        return Node.box("rc-row", caption, controls);
    }

    /** Many options may take two lines of text each, since they would otherwise push the rest off the screen. */
    private int mostInALine(Link link, List<String> options) {
        int longest = options.stream()
                .map(option -> texts.option(link, option))
                .flatMap(label -> options.size() > 4 ? Stream.of(label.split(" ")) : Stream.of(label))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.max(2, Math.min(4, LETTERS_ACROSS / (longest + 2)));
    }

    /** Seven become two, two and three. Only the last line may have a single one. */
    private static List<List<String>> evenLines(List<String> options, int most) {
        List<List<String>> lines = new ArrayList<>();
        int from = 0;
        for (int linesLeft = (options.size() + most - 1) / most; linesLeft > 0; linesLeft--) {
            int to = Math.min(options.size(), from + Math.max(2, (options.size() - from) / linesLeft));
            lines.add(options.subList(from, to));
            from = to;
        }
        return lines;
    }
}
