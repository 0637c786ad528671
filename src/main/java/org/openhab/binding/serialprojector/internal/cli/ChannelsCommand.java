package org.openhab.binding.serialprojector.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@NonNullByDefault
@Command(
        name = "channels",
        description = "Lists a model's channels and actions with their wire codes, and the commands left out.")
final class ChannelsCommand implements Callable<Integer> {
    private final Environment environment;

    @Mixin
    private final ModelOption modelOption = new ModelOption();

    @Mixin
    private final ChannelOption channelOption = new ChannelOption();

    ChannelsCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InvalidValueException {
        Model model = channelOption.addedTo(modelOption.model());
        PrintWriter out = environment.outWriter();
        out.println("Channels of the " + model.label() + ": id, kind, values [wire codes]");
        table(
                out,
                model.channels().stream()
                        .filter(feature -> !feature.channel().isNotice())
                        .map(feature -> row(model, feature)));
        if (!model.properties().isEmpty()) {
            out.printf("%nThing properties: name [wire codes]%n");
            table(
                    out,
                    model.properties().stream()
                            .map(fact -> List.of(fact.channel().propertyName(), "[" + fact.wireCodes() + "]")));
        }
        out.printf("%nActions: name, arguments [wire codes]%n");
        table(out, Stream.concat(commonActions(model), model.actions().stream().map(ChannelsCommand::row)));
        out.printf("%nLeft out: commands, and why%n");
        model.omissions().forEach(omission -> out.println(omission.codes() + ": " + omission.reason()));
        return Tool.OK;
    }

    private static List<String> row(Model model, Feature feature) {
        String kind = feature instanceof Feature.Press ? "press" : feature.takesCommands() ? "setting" : "reading";
        boolean fromUser = Models.isGeneric(model)
                && List.of(Channel.INPUT, Channel.INPUT_NUMBER).contains(feature.channel());
        return List.of(
                feature.channel().id(),
                kind + (model.isAdvanced(feature.channel()) ? ",advanced" : ""),
                (fromUser ? "as given by --inputs" : feature.domain().describe()) + " ["
                        + feature.wireCodes().replaceFirst("^; ", "") + "]");
    }

    private static List<String> row(Action action) {
        String arguments = action.parameters().stream()
                .map(parameter ->
                        "<" + parameter.name() + ": " + parameter.domain().describe() + "> ")
                .collect(Collectors.joining());
        return List.of(action.id(), arguments + "[" + action.wireCodes() + "]");
    }

    private static Stream<List<String>> commonActions(Model model) {
        return Stream.of(
                        List.of(Instruction.PRESS_KEY, "<key> <times, 1 if left out> [as key]"),
                        List.of(Instruction.PRESS, "<channel> <button> <times, 1 if left out> [as the channel]"),
                        List.of(Instruction.SEND_RAW, "<text> [the text]"),
                        List.of(Instruction.BROADCAST, "<channel> <command> [as the channel, after AFFF]"))
                .filter(row -> Instruction.actionsOf(model).contains(row.get(0)));
    }

    /** Aligns every column but the last. */
    private static void table(PrintWriter out, Stream<List<String>> content) {
        List<List<String>> rows = content.toList();
        StringBuilder format = new StringBuilder();
        IntStream.range(0, rows.get(0).size() - 1)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .forEach(width -> format.append("%-").append(width).append("s  "));
        rows.forEach(row -> out.printf(format + "%s%n", row.toArray()));
    }
}
