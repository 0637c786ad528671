package org.openhab.binding.serialprojector.internal.model.custom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.Readout;
import org.openhab.binding.serialprojector.internal.model.Step;
import org.openhab.binding.serialprojector.internal.model.custom.Mistake.Cause;
import org.openhab.binding.serialprojector.internal.model.value.Codec;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.UserText;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** A model with the owner's {@code inputs}. An entry with a mistake is left out, and costs the others nothing. */
@NonNullByDefault
public final class Inputs {
    public static final String PARAMETER = "inputs";

    private final Model table;
    private final CommandSet set;
    private final Readout readout;

    /** By the input's name, in the order of the inputs' numbers. */
    private final Map<String, Request> commands;

    /** The name for each reply that the owner gave. */
    private final Map<String, String> names = new HashMap<>();

    private final List<Mistake> mistakes = new ArrayList<>();

    private Inputs(Model table) {
        this.table = table;
        set = CommandSet.of(table);
        readout = Objects.requireNonNull(table.input().readout());
        commands = commandsOf(table);
    }

    /** @param list {@code NAME=command:reply, ...}, as it was typed */
    public static Inputs of(Model table, String list) {
        Inputs inputs = new Inputs(table);
        List<String> entries = Entry.split(Entry.withoutBrackets(list));
        for (String entry : entries.subList(0, Math.min(entries.size(), Entry.MOST))) {
            try {
                inputs.add(Entry.parse(entry, Entry.Form.INPUT));
            } catch (MistakeException e) {
                inputs.mistakes.add(e.inInput(entry));
            }
        }
        if (entries.size() > Entry.MOST) {
            inputs.mistakes.add(new MistakeException(Cause.TOO_MANY_ENTRIES, PARAMETER, Entry.MOST)
                    .inInput(entries.get(Entry.MOST)));
        }
        return inputs;
    }

    /** The command that selects each of a model's inputs. */
    static Map<String, Request> commandsOf(Model model) {
        Feature.Setting input = model.input();
        Map<String, Request> commands = new LinkedHashMap<>();
        for (String name : ((Domain.Options) input.domain()).names()) {
            commands.put(
                    name,
                    input.write().apply(new Value.Text(name)).get(0).request().apply(""));
        }
        return commands;
    }

    public List<Mistake> mistakes() {
        return List.copyOf(mistakes);
    }

    public Model model() {
        if (names.isEmpty()) {
            return table;
        }
        return table.withInput(new Feature.Setting(
                Channel.INPUT,
                new Domain.Options(List.copyOf(commands.keySet()), List.of()),
                value -> List.of(Step.send(Objects.requireNonNull(commands.get(value.toString())))),
                new Readout(readout.request(), this::decode, readout.poll(), readout.whenOff()),
                table.input().effect(),
                Codec.listed(commands)));
    }

    private void add(Entry entry) throws MistakeException {
        String name = entry.name();
        if (commands.keySet().stream().map(UserText::fold).anyMatch(UserText.fold(name)::equals)) {
            throw MistakeException.about(name, Cause.REPEATED, PARAMETER);
        }
        Request command = set.input(entry.command());
        String reply = replyOf(entry, command).orElseThrow(() -> new MistakeException(Cause.NO_REPLY, name));
        String holder = names.putIfAbsent(Entry.essence(reply), name);
        if (holder != null) {
            throw MistakeException.about(reply, Cause.TAKEN_REPLY, holder);
        }
        commands.put(name, command);
    }

    private Optional<String> replyOf(Entry entry, Request command) throws MistakeException {
        if (entry.reply().length() > CommandSet.LONGEST_CODE) {
            throw MistakeException.about(entry.reply(), Cause.TOO_LONG, CommandSet.LONGEST_CODE);
        }
        return entry.reply().isEmpty()
                ? set.impliedData(command, readout.request())
                : Optional.of(set.data(readout.request(), entry.reply()));
    }

    private Optional<Value> decode(String data) {
        String name = names.get(Entry.essence(data));
        return name == null ? readout.decode().apply(data) : Optional.of(new Value.Text(name));
    }
}
