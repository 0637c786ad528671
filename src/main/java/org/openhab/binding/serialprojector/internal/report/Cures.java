package org.openhab.binding.serialprojector.internal.report;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.AddedChannels;
import org.openhab.binding.serialprojector.internal.model.custom.Definition;
import org.openhab.binding.serialprojector.internal.model.custom.Inputs;
import org.openhab.binding.serialprojector.internal.model.custom.Kind;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;

/** Lines that an owner can paste. Each has passed the parser that will read it. */
@NonNullByDefault
final class Cures {
    private final Model model;
    private final String inputs;
    private final Privacy privacy;
    private final Set<String> ids = new HashSet<>();

    /** @param inputs the entries that the owner has made so far */
    Cures(Model model, String inputs, Privacy privacy) {
        this.inputs = inputs.replaceAll("^\\[|]$", "");
        this.model = model;
        this.privacy = privacy;
    }

    /** Entries of {@code inputs}, of which one is right. Only the owner can see which input is showing. */
    List<String> inputEntries(String data) {
        String reply = data.strip();
        List<String> names = ((Domain.Options) model.input().domain()).names();
        Stream<String> added = Stream.of("NAME=_" + reply + ":" + reply)
                .filter(unused -> model.family().dialect() instanceof Mitsubishi);
        Model table = Models.withId(model.id()).orElseThrow();
        int mistakes = Inputs.of(table, inputs).mistakes().size();
        // A second entry for an input is one more mistake.
        return Stream.concat(names.stream().map(name -> name + "=:" + reply), added)
                .filter(entry -> isPlain(reply)
                        && Inputs.of(table, inputs + "," + entry).mistakes().size() == mistakes)
                .toList();
    }

    /** Whether the reply can stand in an entry as it is. */
    boolean isPlain(String reply) {
        return privacy.frame(reply).equals(reply) && reply.matches("[^,;=:]+");
    }

    /** A line of a things file that shows the reply on a generic thing. */
    Optional<String> channelLine(Finding finding) {
        Channel channel = finding.channels().iterator().next();
        boolean isNumber = finding.channels().size() == 1
                && finding.value(channel).orElse(null) instanceof Value.Whole
                && finding.data().orElse("").matches(" *[+-]?[0-9]{1,7} *");
        Definition reading = Read.reading(
                freeId(channel.id()),
                isNumber ? Kind.READING : Kind.TEXT_READING,
                finding.sent().body());
        return Optional.of(reading)
                .filter(line ->
                        AddedChannels.to(generic(), List.of(line)).mistakes().isEmpty())
                .map(line -> asLine(line, privacy));
    }

    /** The thing's own model if it is generic, or else that of its family. */
    Model generic() {
        return Stream.concat(Stream.of(model), Models.all().stream())
                .filter(other -> Models.isGeneric(other)
                        && other.family().dialect() == model.family().dialect())
                .findFirst()
                .orElseThrow();
    }

    static String asLine(Definition channel, Privacy privacy) {
        return new TreeMap<>(channel.parameters())
                .entrySet().stream()
                        .filter(parameter -> !parameter.getValue().isBlank())
                        .map(parameter -> parameter.getKey() + "=" + quoted(parameter.getValue(), privacy))
                        .collect(Collectors.joining(
                                ", ", "Type " + privacy.frame(channel.kind()) + " : " + channel.id() + " [ ", " ]"));
    }

    /** A line end separates entries as a comma does. */
    static String quoted(String list, Privacy privacy) {
        return '"' + privacy.frame(list.strip().replaceAll("[ ,]*[\r\n]\\s*", ", ")) + '"';
    }

    private String freeId(String wanted) {
        String id = wanted;
        for (int n = 1; generic().feature(id).isPresent() || !ids.add(id); n++) {
            id = wanted + "-reply" + (n == 1 ? "" : "-" + n);
        }
        return id;
    }
}
