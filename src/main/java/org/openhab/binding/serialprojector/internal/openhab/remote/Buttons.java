package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.notice.Texts;
import org.openhab.binding.serialprojector.internal.openhab.remote.Remote.Link;

/** The controls for each kind of row in a model's table. */
@NonNullByDefault
final class Buttons {
    /** In the order of a row. Opposites are neighbours, so that they stay together where a narrow column breaks it. */
    static final List<String> ARROWS = List.of("LEFT", "RIGHT", "UP", "DOWN");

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

    /** Arrows share a line. The browser wraps the other options, as only it knows the width. */
    Node options(Link link, List<String> options) {
        List<String> arrows = ARROWS.stream()
                .filter(arrow -> link.feature() instanceof Feature.Press && options.contains(arrow))
                .toList();
        Stream<Node> words =
                options.stream().filter(option -> !arrows.contains(option)).map(option -> word(link, option));
        return Node.box(
                "rc-stack",
                Node.box("rc-keys", arrows.stream().map(it -> arrow(link, it)).toList()),
                Node.box("rc-keys rc-words", words.toList()));
    }

    Node word(Link link, String option) {
        Node button = option(link, option).with("text", link.label(option, texts));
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
                .with("aria-label", link.label() + ": " + link.label(option, texts));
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
        Expression off = link.state().is("OFF").then(Expression.text(texts.get("remote.status.off")), display);
        return link.state().is("ON").then(Expression.text(texts.get("remote.status.on")), off);
    }

    private Node option(Link link, String option) {
        Node button = sending(link, option).with("actionCommand", option);
        boolean repeats = link.feature() instanceof Feature.Press press
                && (press.isHeld(option) || ARROWS.contains(option) || STEPS.contains(option));
        return repeats ? repeating(button, link.item(), option) : button;
    }

    /** A Number item takes no INCREASE, and its state may be out of date. So each step goes through adjust. */
    private Node stepper(Link link, Domain.Range range) {
        Node number = Node.label("rc-number", Expression.displayOf(link.item()));
        Link adjust = remote.link(Channel.ADJUST).orElse(null);
        if (adjust == null) {
            return Node.box("rc-stack", number, Node.label("rc-caption", texts.get("remote.hint.adjust")));
        }
        List<Node> parts = new ArrayList<>(List.of(step(link, adjust, -1), number, step(link, adjust, 1)));
        if ((long) range.max() - range.min() > 4 * BIG_STEP) {
            parts.add(0, step(link, adjust, -BIG_STEP));
            parts.add(step(link, adjust, BIG_STEP));
        }
        return Node.box("rc-keys", parts);
    }

    private static Node step(Link link, Link adjust, int by) {
        String name = (by > 0 ? "+" : "") + by;
        String command = link.channel().id()
                + (by > 0 ? " INCREASE" : " DECREASE")
                + (Math.abs(by) == 1 ? "" : " " + Math.abs(by));
        Node button = repeating(sending(link, name), adjust.item(), command)
                .with("aria-label", link.label() + ": " + name)
                .with("actionItem", adjust.item())
                .with("actionCommand", command);
        return Math.abs(by) == 1
                ? button.with("iconF7", by > 0 ? "plus" : "minus")
                : button.with("text", name.replace('-', '−'));
    }

    /** See hold.js. */
    private static Node repeating(Node button, String item, String command) {
        return button.with("data-hold", "true")
                .with("taphold_action", "command")
                .with("taphold_actionItem", item)
                .with("taphold_actionCommand", command + ":HELD");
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
}
