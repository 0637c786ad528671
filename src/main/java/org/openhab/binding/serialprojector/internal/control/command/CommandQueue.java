package org.openhab.binding.serialprojector.internal.control.command;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Outcome;
import org.openhab.binding.serialprojector.internal.control.Pending;
import org.openhab.binding.serialprojector.internal.control.Times;
import org.openhab.binding.serialprojector.internal.control.WaitReason;
import org.openhab.binding.serialprojector.internal.control.state.Answer;
import org.openhab.binding.serialprojector.internal.control.state.ProjectorState;
import org.openhab.binding.serialprojector.internal.control.state.Urgency;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Failure;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** The commands that wait, in the order in which they go out. */
@NonNullByDefault
final class CommandQueue {
    /** A command this close to a power ON belongs to the same scene. */
    private static final Duration ONE_SCENE = Duration.ofSeconds(2);
    /** A power ON that is part of the same scene should find the line free. */
    private static final Duration REST_OF_SCENE = Duration.ofSeconds(1);

    private static final Duration STATUS_WHILE_OFF = Duration.ofSeconds(2);

    final ProjectorState state;
    final Aftercheck aftercheck;
    private final List<Command> commands = new ArrayList<>();
    /** What was waiting when OFF came. It ends once an exchange that is under way has ended. */
    private final Set<Command> cancelled = new LinkedHashSet<>();

    private Instant powerOnAt = Times.LONG_AGO;
    private Instant splashClearedAt = Times.LONG_AGO;

    CommandQueue(ProjectorState state) {
        this.state = state;
        aftercheck = new Aftercheck(state);
    }

    // Events

    /**
     * A scene's picture settings belong to its input, so an input moves them behind it. It does not move what keeps its
     * place. While commands can go out, it also leaves those that came before the input was last read. Otherwise an
     * input that is repeated all the time would hold everything up.
     */
    Command add(Command command) {
        Request inputRead = state.model().inputRead();
        boolean movesAll = state.gate().toCommand(command.arrived, false) != null;
        List<Command> followers = waiting(Command.class)
                .filter(other -> other.order.rank() > command.order.rank() && !other.order.keepsItsPlace())
                .filter(other -> movesAll || !state.reads().wasReadSince(inputRead, other.arrived))
                .toList();
        commands.removeIf(other -> other.isOver() || followers.contains(other));
        commands.add(command);
        commands.addAll(followers);
        joinScene(command);
        return command;
    }

    /** The latest value wins. But a mute stays where it covers another command, since it is part of a cue. */
    Command addReplacing(SettingCommand newer) {
        boolean covers = false;
        for (int i = commands.size() - 1; i >= 0; i--) {
            Command other = commands.get(i);
            if (other instanceof SettingCommand older && older.channel.equals(newer.channel)) {
                if (!covers || !older.order.keepsItsPlace()) {
                    older.replaceWith(newer);
                }
                covers = false;
            } else {
                covers |= !(other instanceof SettingCommand setting && setting.channel.blanksOrSilences());
            }
        }
        aftercheck.forget(newer.channel);
        return add(newer);
    }

    Command switchPower(boolean on, Instant now) {
        power().filter(waiting -> waiting.on != on).ifPresent(opposite -> opposite.end(Outcome.REPLACED));
        if (power().isEmpty()) {
            commands.add(0, new PowerCommand(this, on, now));
        }
        if (on) {
            powerOnArrived(now);
        } else {
            cancelled.addAll(commands.subList(1, commands.size()));
        }
        return commands.get(0).renewed(now);
    }

    void powerOnArrived(Instant time) {
        powerOnAt = time;
        commands.forEach(this::joinScene);
    }

    void failAllButPower(Failure how, String reason) {
        commands.stream().filter(it -> !(it instanceof PowerCommand)).forEach(it -> it.fail(how, reason));
    }

    void advance(Instant now) {
        cancelled.forEach(Command::cancel);
        cancelled.removeIf(Command::isOver);
        waiting(Command.class).forEach(command -> command.advance(now));
        commands.removeIf(Command::isOver);
        aftercheck.advance(now);
        // The remote control may switch the projector on, and then the commands can land.
        boolean hasWaited =
                !commands.isEmpty() && now.isAfter(commands.get(0).arrived.plus(REST_OF_SCENE));
        if (hasWaited && !state.power().isLit()) {
            state.reads().requestStatus(now.minus(STATUS_WHILE_OFF));
        }
    }

    // Questions

    <T extends Command> Stream<T> waiting(Class<T> kind) {
        return commands.stream().filter(kind::isInstance).map(kind::cast).filter(it -> !it.isOver());
    }

    Optional<PowerCommand> power() {
        return waiting(PowerCommand.class).findFirst();
    }

    boolean powerOnIsWaiting() {
        return power().filter(command -> command.on).isPresent();
    }

    /** The reason as a command sees it that has a power ON ahead of it, if it has. */
    @Nullable
    WaitReason behindPowerOn(@Nullable WaitReason reason) {
        return reason != null && powerOnIsWaiting() ? reason.behindPowerOn() : reason;
    }

    Stream<SettingCommand> settingsFor(Channel channel) {
        return waiting(SettingCommand.class).filter(setting -> setting.channel.equals(channel));
    }

    /** The last command for this channel, unless OFF or a command behind it may undo it. */
    Optional<SettingCommand> lastFor(Channel channel) {
        return settingsFor(channel).reduce((earlier, later) -> later).filter(last -> {
            Stream<Command> behind = commands.stream().skip(commands.indexOf(last) + 1L);
            return !cancelled.contains(last) && behind.noneMatch(later -> later.order.mayUndo(last.order));
        });
    }

    /**
     * The first command that can go. A scene's settings all go out before they are read back. While the projector is
     * not on, what needs no lamp passes what waits for one.
     */
    @Nullable
    Exchange next(Instant now) {
        boolean offWaits = cancelled.stream().anyMatch(command -> command.next(now) != null);
        Exchange readBack = null;
        for (Command command : offWaits ? cancelled : commands) {
            Exchange exchange = command.next(now);
            boolean isReadBack = exchange != null && exchange.command() == null && command.letsOthersPass();
            if (readBack != null && command.order.changesOthers()) {
                break;
            } else if (isReadBack && command instanceof SettingCommand) {
                readBack = Objects.requireNonNullElse(readBack, exchange);
            } else if (exchange != null) {
                return behindSplashScreen(exchange, command, now);
            } else if (state.gate().isOn() && !command.letsOthersPass()) {
                boolean failed = command instanceof SettingCommand setting && setting.awaitsRetry();
                return failed ? unmuteBehind(command, now).orElse(readBack) : readBack;
            }
        }
        return readBack;
    }

    /** Some projectors refuse an input while they are muted, so the end of a cue does not wait for the retries. */
    private Optional<Exchange> unmuteBehind(Command refused, Instant now) {
        Stream<Command> behind = commands.stream().skip(commands.indexOf(refused));
        return behind.takeWhile(later -> !later.order.keepsItsPlace())
                .filter(later -> later instanceof SettingCommand setting && setting.channel.blanksOrSilences())
                .findFirst()
                .map(unmute -> unmute.next(now));
    }

    List<Pending> pending(Instant now) {
        return waiting(Command.class).map(command -> pending(command, now)).toList();
    }

    private Pending pending(Command command, Instant now) {
        WaitReason own = command.hasBeenSent() ? null : command.waitReason(now);
        boolean isOwn = own == WaitReason.NO_ANSWER || command instanceof PowerCommand;
        boolean expires = !state.gate().isOn() && command instanceof PressCommand press && press.expires();
        return new Pending(command.label, command.arrived, isOwn ? own : behindPowerOn(own), expires);
    }

    /** A splash screen swallows the first key or input. Assumed: selecting the present input only clears it. */
    private Exchange behindSplashScreen(Exchange exchange, Command command, Instant now) {
        Model model = state.model();
        Instant goneAt = state.power().switchedAt().plus(model.timings().splashScreen());
        boolean isGone =
                now.isAfter(goneAt) || splashClearedAt.isAfter(state.power().switchedAt());
        if (isGone || !exchange.request().dismissesSplash()) {
            return exchange;
        } else if (!state.reads().wasReadSince(model.inputRead(), command.arrived)) {
            return Exchange.read(model, model.inputRead(), Urgency.COMMAND, answer -> {});
        }
        // An input that is swallowed after all is read back and sent again, but a key would be lost.
        boolean mayRisk = command instanceof SettingCommand;
        Consumer<Answer> then = answer -> splashClearedAt = answer.isAccepted() || mayRisk ? now : splashClearedAt;
        return state.channels().value(Channel.INPUT) instanceof Value.Text present
                ? Exchange.write(model.input().firstRequest(present), null, then)
                : exchange;
    }

    /** A tap that is part of a scene with a power ON waits for the warm-up, like a setting. */
    private void joinScene(Command command) {
        Duration apart = Duration.between(command.arrived, powerOnAt).abs();
        if (command instanceof PressCommand press && apart.compareTo(ONE_SCENE) <= 0) {
            press.setExpires(false);
        }
    }
}
