package org.openhab.binding.serialprojector.internal.generator;

import static org.openhab.binding.serialprojector.internal.generator.Texts.english;
import static org.openhab.binding.serialprojector.internal.generator.Texts.key;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/** A model's reference page. */
@NonNullByDefault
final class ModelPage {
    private static final String INTRODUCTION = """
            <!-- %s -->
            # %s

            %s

            ```java
            Thing serialprojector:%s:cinema "Projector" [ port="/dev/ttyUSB0" ]
            ```
            """;
    private static final String DEAF_IN_STANDBY = """

            As shipped, this projector does not listen in standby, so the binding can switch it off but not on. \
            To change
            that, open its service mode and %s. It then draws more power in standby.
            """;
    private static final String KINDS = """
            There are five kinds of channel:

            - A *setting* holds a value. The binding keeps your command until the projector can accept it. If the
              projector can report the value, the binding then checks the result.
            - A *button* makes the projector do something once for each command.
            - A *change* raises, lowers or toggles a setting. Only `adjust` is of this kind.
            - A *reading* shows a value and takes no commands.
            - A *trigger* starts rules and needs no item.

            The wire codes are what the binding sends, so you can compare them with the projector's manual.
            `ON=C0D` means that the value `ON` is sent as the code `C0D`. The code after "read" asks the projector for
            the value.
            """;
    private static final String ADVANCED = """
            Main UI lists these channels only when you tick "Show advanced".
            """;
    private static final String RESULTS = """
            An action waits until it is done. If it fails, `last-error` says why. The
            [reference](../reference.md#actions) says what each action returns.
            """;

    private final Model model;
    private final StringBuilder page = new StringBuilder();

    private ModelPage(Model model) {
        this.model = model;
    }

    static String of(Model model) {
        return new ModelPage(model).write();
    }

    private String write() {
        page.append(INTRODUCTION.formatted(
                Generator.NOTICE, english(key(model, "label")), english(key(model, "description")), model.id()));
        model.standbyCure().ifPresent(cure -> page.append(DEAF_IN_STANDBY.formatted(cure.instruction())));
        section("Configuration", "", "Parameter | Default | Meaning", Parameter.of(model), ModelPage::parameter);
        channels("Channels", KINDS, false);
        channels("Advanced channels", ADVANCED, true);
        if (Models.isGeneric(model)) {
            page.append(
                    "\nYou can [add channels](../added-channels.md) with the codes from your projector's manual.\n");
        }
        section(
                "Thing properties",
                "The binding reads these from the projector once it is on. A slot holds a plug-in input board.\n",
                "Property | Meaning | Wire codes",
                model.properties(),
                row -> List.of(code(row.channel().propertyName()), row.channel().label(), wireCodes(row)));
        section(
                "Actions",
                RESULTS,
                "Action | What it does | Inputs | Wire codes",
                ThingAction.of(model),
                ModelPage::action);
        section(
                "Left out on purpose",
                "The binding leaves out these commands of the projector.\n",
                "Commands | Reason",
                model.omissions(),
                omission -> List.of(omission.codes(), omission.reason()));
        return page.toString();
    }

    private void channels(String title, String introduction, boolean advanced) {
        List<ChannelType> types = ChannelType.of(model).stream()
                .filter(type -> type.isAdvanced() == advanced)
                .toList();
        section(
                title,
                introduction,
                "Channel | Item type | Kind | Meaning | Values | Wire codes",
                types,
                this::channel);
    }

    private <T> void section(
            String title, String introduction, String columns, List<T> rows, Function<T, List<String>> cells) {
        if (rows.isEmpty()) {
            return;
        }
        page.append("\n## " + title + "\n\n" + introduction + (introduction.isEmpty() ? "" : "\n"));
        page.append("| " + columns + " |\n|" + "---|".repeat(columns.split("\\|").length) + "\n");
        for (T row : rows) {
            page.append(cells.apply(row).stream()
                    .map(cell -> cell.replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
    }

    private static List<String> parameter(Parameter parameter) {
        String unset = parameter.use() == Parameter.Use.REQUIRED ? "required" : "none";
        String values = parameter.suggestions().stream().map(Object::toString).collect(Collectors.joining(" or "));
        return List.of(
                code(parameter.name()),
                parameter.preset().isEmpty() ? unset : parameter.preset(),
                english(parameter.descriptionKey()) + (values.isEmpty() ? "" : " This model takes " + values + "."));
    }

    private List<String> channel(ChannelType type) {
        String description = Texts.ENGLISH.get(key(type.channel(), "description"));
        String meaning = description == null ? english(key(type.channel(), "label")) : description;
        String readOnly = type.channel().isTrigger() ? "trigger" : "reading";
        String writable = type.channel() == Channel.ADJUST ? "change" : "setting";
        String kind = type.isPress() ? "button" : type.isReadOnly() ? readOnly : writable;
        Feature feature = type.feature();
        String values = values(feature.domain());
        String codes = wireCodes(feature) + examples(feature);
        if (Models.isGeneric(model) && type.channel().id().matches("input|input-number")) {
            boolean numbered = feature instanceof Feature.Ordinal;
            values = numbered ? "1 to the number of `inputs`" : "the names in `inputs`";
            codes = numbered
                    ? codes
                    : "the commands in `inputs`; "
                            + code("read "
                                    + Objects.requireNonNull(feature.readout()).request());
        }
        if (codes.contains("OFF=\"")) {
            codes += ". The codes for ON and OFF are an exclamation mark and a quotation mark";
        }
        if (Models.isGeneric(model) && type.channel() == Channel.PENDING_INPUT) {
            values = "the names in `inputs`";
        }
        return List.of(code(type.channel().id()), type.itemType(), kind, meaning, values, codes);
    }

    /** How a number or a switch is written, which the table's codes leave open. */
    private static String examples(Feature feature) {
        if (!(feature instanceof Feature.Setting setting && setting.writeCodes().contains("<value>"))) {
            return "";
        }
        if (setting.domain() instanceof Domain.Range range) {
            return ". Example: " + frame(setting, new Value.Whole(range.max()));
        }
        return setting.domain() instanceof Domain.OnOff ? ". ON is sent as " + frame(setting, Value.ON) : "";
    }

    private static String frame(Feature.Setting setting, Value value) {
        return code(setting.firstRequest(value).body());
    }

    private static List<String> action(ThingAction action) {
        String inputs = action.inputs().stream()
                .map(input -> input.name() + ": " + (input.domain() == null ? input.meaning() : values(input.domain())))
                .collect(Collectors.joining("; "));
        return List.of(
                code(action.signature()),
                english(action.key("description")),
                inputs.isEmpty() ? "none" : inputs,
                wireCodes(action.wireCodes()));
    }

    private static String values(Domain domain) {
        if (domain instanceof Domain.Options options) {
            return codes(options.names())
                    + (options.onlyShown().isEmpty() ? "" : "; it can also report " + codes(options.onlyShown()));
        }
        if (domain instanceof Domain.Range range) {
            return range.min() + " to " + range.max();
        }
        if (domain instanceof Domain.Measured) {
            return "a number in " + domain.describe();
        }
        return domain instanceof Domain.OnOff ? codes(List.of("ON", "OFF")) : domain.describe();
    }

    private static String wireCodes(Feature feature) {
        return wireCodes(feature.wireCodes());
    }

    private static String wireCodes(String codes) {
        return codes.matches("none|every read|as .*") ? codes.replaceFirst("^as ", "the same as ") : code(codes);
    }

    private static String codes(List<String> names) {
        return names.stream().map(ModelPage::code).collect(Collectors.joining(", "));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
