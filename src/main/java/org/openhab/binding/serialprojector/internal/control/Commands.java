package org.openhab.binding.serialprojector.internal.control;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Domain;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.UserText;
import org.openhab.binding.serialprojector.internal.model.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Turns what people type into wishes. What makes no sense becomes a wish that has already failed. */
@NonNullByDefault
final class Commands {
    private final Knowledge known;
    private final Planner planner;

    Commands(Knowledge known, Planner planner) {
        this.known = known;
        this.planner = planner;
    }

    /** @param onTheLine the wish whose exchange is under way */
    Wish command(String channelId, String text, Instant now, @Nullable Wish onTheLine) {
        Feature feature = known.model.feature(channelId).orElse(null);
        String typed = label(feature == null ? channelId : feature.channel().id(), text);
        if (feature == null) {
            return refused(typed, "the " + known.model.label() + " has no such channel", now);
        }
        try {
            if (!feature.takesCommands()) {
                throw new InvalidValueException("this channel can only be read");
            }
            if (feature instanceof Feature.Press buttons) {
                return press(buttons, text, 1, now);
            }
            if (feature.channel() == Channel.POWER) {
                return planner.powerWishes.add(Value.ON.equals(feature.domain().parse(text)), now, onTheLine);
            }
            return set(feature, text, now, onTheLine);
        } catch (InvalidValueException e) {
            Wish wish = new Wish(known, typed, now) {
                @Override
                void showTruth() {
                    if (feature.channel() != Channel.LAST_ERROR) {
                        known.display.repeat(feature.channel());
                    }
                }
            };
            wish.fail(e.reason());
            return wish;
        }
    }

    Wish press(String channelId, String button, int times, Instant now) {
        String typed = label(channelId, button) + (times == 1 ? "" : " x" + times);
        if (!(known.model.feature(channelId).orElse(null) instanceof Feature.Press buttons)) {
            return refused(typed, "the " + known.model.label() + " has no such channel of buttons", now);
        }
        try {
            return press(buttons, button, times, now);
        } catch (InvalidValueException e) {
            return refused(typed, e.reason(), now);
        }
    }

    /** The arguments never become part of a message, since one may be a password. */
    Wish act(String actionId, List<String> arguments, Instant now) {
        Action action = known.model.action(UserText.trim(actionId)).orElse(null);
        if (action == null) {
            return refused(UserText.quote(actionId), "the " + known.model.label() + " has no such action", now);
        }
        try {
            return enqueue(action.id(), action.requestsFor(arguments), null, now);
        } catch (InvalidValueException e) {
            return refused(action.id(), e.reason(), now);
        }
    }

    Wish refused(String label, String reason, Instant now) {
        Wish wish = new Wish(known, label, now);
        wish.fail(reason);
        return wish;
    }

    static String label(String channelId, String text) {
        return (UserText.quote(UserText.trim(channelId)) + " " + UserText.quote(UserText.trim(text))).strip();
    }

    private Wish press(Feature.Press buttons, String text, int times, Instant now) throws InvalidValueException {
        if (times < 1 || times > WishQueue.MOST_PRESSES) {
            throw new InvalidValueException("the number of presses must be from 1 to " + WishQueue.MOST_PRESSES);
        }
        String alias = change(text) > 0 ? "UP" : "DOWN";
        String button = change(text) != 0 && buttons.buttons().containsKey(alias)
                ? alias
                : buttons.domain().parse(text).toString();
        String label = buttons.channel().id() + " " + button + (times == 1 ? "" : " x" + times);
        return enqueue(
                label,
                Collections.nCopies(
                        times, Objects.requireNonNull(buttons.buttons().get(button))),
                buttons,
                now);
    }

    private Wish enqueue(String label, List<Request> requests, Feature.@Nullable Press buttons, Instant now)
            throws InvalidValueException {
        if (planner.queue.waitingPresses() + requests.size() > WishQueue.MOST_PRESSES) {
            throw new InvalidValueException("no more than " + WishQueue.MOST_PRESSES + " presses can wait");
        }
        PressWish wish = new PressWish(known, planner.gate, label, now, requests, buttons);
        planner.queue.add(wish);
        return wish;
    }

    private Wish set(Feature feature, String text, Instant now, @Nullable Wish onTheLine) throws InvalidValueException {
        Feature.Setting setting = feature instanceof Feature.Ordinal ordinal ? ordinal.of() : (Feature.Setting) feature;
        if (setting.domain() instanceof Domain.Options options
                && options.names().isEmpty()) {
            throw new InvalidValueException("no inputs are set up. Name them in the inputs parameter");
        }
        boolean relative = change(text) != 0 && feature.domain() instanceof Domain.Range && setting.readout() != null;
        Value value = relative
                ? new Value.Text(UserText.fold(text))
                : feature.domain().parse(text);
        SettingWish wish =
                new SettingWish(known, planner.gate, feature.channel().id() + " " + value, now, setting);
        SettingWish replaced = planner.queue.replace(setting.channel(), onTheLine);

        if (relative) {
            wish.by(change(text), replaced);
        } else {
            wish.to(
                    feature instanceof Feature.Ordinal ordinal
                            ? ordinal.option(((Value.Whole) value).number())
                            : value);
        }
        planner.queue.add(wish);
        return wish;
    }

    private static int change(String text) {
        return switch (UserText.fold(text)) {
            case "INCREASE" -> 1;
            case "DECREASE" -> -1;
            default -> 0;
        };
    }
}
