package org.openhab.binding.serialprojector.internal.openhab.action;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;

/** Carries out actions. Each waits for its outcome, and leaves the reason for a failure in {@code last-error}. */
@NonNullByDefault
final class ActionRunner {
    private volatile @Nullable ThingHandler handler;

    /** For the static twins, to which Rules DSL passes whatever {@code getActions} gave. */
    static ProjectorActions ours(@Nullable ThingActions actions) {
        if (actions instanceof ProjectorActions ours) {
            return ours;
        }
        if (actions != null && actions.getClass().getPackageName().equals(ActionRunner.class.getPackageName())) {
            // The same class from a newer jar: Rules DSL keeps the classes that it has once loaded.
            throw new IllegalArgumentException(
                    "The binding's jar was replaced, and this rule still uses the old one. Restart openHAB.");
        }
        throw new IllegalArgumentException("These are not a projector's actions. Check that getActions has the scope"
                + " \"serialprojector\" and the UID of a thing that is enabled.");
    }

    void setHandler(ThingHandler owner) {
        handler = owner;
    }

    @Nullable
    ThingHandler handler() {
        return handler;
    }

    /** The texts are empty after a success. A press waits as long as with {@link #press}. */
    Map<String, Object> command(@Nullable Object channel, @Nullable Object command) {
        String id = text(channel);
        Outcome outcome = target().await(
                        "command",
                        projector -> projector.setup().model().feature(id).orElse(null) instanceof Feature.Press
                                ? projector.press(id, text(command), 1)
                                : projector.command(id, text(command)));
        boolean replaced = outcome.kind() == Outcome.Kind.REPLACED;
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("success", !outcome.failed() && !replaced);
        result.put("failure", text(outcome.failure()));
        result.put("reason", replaced ? "a newer command for the channel took its place" : outcome.text());
        return result;
    }

    boolean pressKey(@Nullable Object key, @Nullable Object times) {
        return repeat("pressKey", Channel.KEY.id(), key, times);
    }

    boolean press(@Nullable Object channel, @Nullable Object option, @Nullable Object times) {
        return repeat("press", channel, option, times);
    }

    /** Returns the reply, or null if the command failed. */
    @Nullable
    String sendRaw(@Nullable Object command) {
        Outcome outcome = target().await("sendRaw", projector -> projector.sendRaw(text(command)));
        return outcome.failed() ? null : outcome.text();
    }

    /** An action has nowhere to show its progress. */
    String report() {
        return target().report(progress -> {});
    }

    boolean broadcast(@Nullable Object channel, @Nullable Object command) {
        return lands("broadcast", projector -> projector.broadcast(text(channel), text(command)));
    }

    /** Runs an action of the model's table. */
    boolean act(String name, @Nullable Object... values) {
        List<String> arguments = Stream.of(values).map(ActionRunner::text).toList();
        return lands(name, projector -> projector.act(name, arguments));
    }

    /** Once, if the number is left out. */
    private boolean repeat(String name, @Nullable Object channel, @Nullable Object option, @Nullable Object times) {
        String typed = times == null ? "1" : times.toString();
        Optional<Integer> count = UserText.wholeNumber(typed, Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (count.isEmpty()) {
            target().refuse(name, "times must be a whole number of presses, not " + UserText.quote(typed));
            return false;
        }
        return lands(name, projector -> projector.press(text(channel), text(option), count.get()));
    }

    private boolean lands(String name, Function<Projector, CompletableFuture<Outcome>> wish) {
        Outcome.Kind end = target().await(name, wish).kind();
        return end == Outcome.Kind.CONFIRMED || end == Outcome.Kind.SENT;
    }

    private ActionTarget target() {
        return ((ActionTarget) Objects.requireNonNull(handler, "the actions have no thing yet")).current();
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }
}
