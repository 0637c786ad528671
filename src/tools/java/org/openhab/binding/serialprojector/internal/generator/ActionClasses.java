package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;

/**
 * The Java classes through which openHAB offers each model's actions.
 *
 * <p>openHAB keeps one object for a thing and scope, and its UI offers only the annotated methods that the object's own
 * class declares. So each set of actions needs a class that repeats them all.
 *
 * <p>Rules DSL sees only registered classes, and finds a static twin ambiguous if two of them declare it. So the twins
 * are all in the common superclass, which is registered too, under a scope that offers nothing.
 *
 * <p>A rule from the UI stores an id that is made of the scope, the method's name and its parameters' types. So the
 * offered methods keep their types, and those of the superclass take any object: a script may pass {@code ON} or 5 for
 * a text, and "5" for a number.
 */
@NonNullByDefault
final class ActionClasses {
    static final String FOLDER = "src/generated/java";

    private static final String PACKAGE = "org.openhab.binding.serialprojector.internal.openhab.action";

    /** A file imports those of these that it names. */
    private static final List<String> IMPORTS = List.of(
            "java.util.List",
            "java.util.Map",
            "org.eclipse.jdt.annotation.NonNullByDefault",
            "org.eclipse.jdt.annotation.Nullable",
            Model.class.getName(),
            "org.openhab.core.automation.Visibility",
            "org.openhab.core.automation.annotation.ActionInput",
            "org.openhab.core.automation.annotation.ActionOutput",
            "org.openhab.core.automation.annotation.ActionOutputs",
            "org.openhab.core.automation.annotation.RuleAction",
            "org.openhab.core.thing.binding.ThingActions",
            "org.openhab.core.thing.binding.ThingActionsScope",
            "org.openhab.core.thing.binding.ThingHandler",
            "org.openhab.core.thing.binding.ThingHandlerService");

    private static final String SUPERCLASS = """
            /** Every action of every model, each with its static twin for Rules DSL. */
            @NonNullByDefault
            @ThingActionsScope(name = "%s-dsl")
            public class ProjectorActions implements ThingActions {
                private final ActionRunner runner = new ActionRunner();

                @Override
                public void setThingHandler(ThingHandler handler) {
                    runner.setHandler(handler);
                }

                @Override
                public @Nullable ThingHandler getThingHandler() {
                    return runner.handler();
                }
            %s}
            """;
    private static final String METHOD_AND_TWIN = """

                public %1$s %2$s(%3$s) {
                    return runner.%4$s;
                }

                public static %1$s %2$s(%5$s) {
                    return ActionRunner.ours(actions).%6$s;
                }
            """;
    private static final String SUBCLASS = """
            /** What the UI offers for this model, and for those with the same actions. */
            @NonNullByDefault
            @ThingActionsScope(name = "%s")
            public class %s extends ProjectorActions {%s}
            """;
    private static final String OFFER = """
            %s
                @RuleAction(
                        label = "%s",
                        description = "%s"%s)
            %s
                public %s %s(%s) {
                    return super.%s;
                }
            """;

    private static final String OUTPUT = """
            @ActionOutput(%s
                    label = "%s",
                    description = "%s",
                    type = "java.lang.%s")""";
    /** Never {@code required}: openHAB would want it from the trigger, and not start a rule that has a value. */
    private static final String INPUT = """
            @ActionInput(
                    name = "%s",
                    label = "%s",
                    description = "%s"%s)
            %s""";

    private static final String INDEX = """
            /** The classes that a thing registers. */
            @NonNullByDefault
            public final class OfferedActions {
                private OfferedActions() {}

                public static List<Class<? extends ThingHandlerService>> of(Model model) {
                    return switch (model.id()) {
            %s            default -> throw new IllegalArgumentException(model + " has no actions. Run %s");
                    };
                }
            }
            """;

    private ActionClasses() {}

    /** The sources by their path. */
    static Map<String, String> of(List<Model> models) {
        Map<String, String> files = new TreeMap<>();
        Map<String, String> classByOffers = new LinkedHashMap<>();
        StringBuilder cases = new StringBuilder();
        for (Model model : models) {
            String offers =
                    ThingAction.of(model).stream().map(ActionClasses::offer).collect(Collectors.joining());
            String name = classByOffers.computeIfAbsent(offers, same -> className(model));
            cases.append("case \"%s\" -> List.of(ProjectorActions.class, %s.class);\n".formatted(model.id(), name));
        }
        classByOffers.forEach((offers, name) -> add(files, name, SUBCLASS.formatted(Generator.BINDING, name, offers)));
        add(files, "OfferedActions", INDEX.formatted(cases.toString().indent(12), Generator.COMMAND));
        String methods = models.stream()
                .flatMap(model -> ThingAction.of(model).stream())
                .map(ActionClasses::methodAndTwin)
                .distinct()
                .collect(Collectors.joining());
        add(files, "ProjectorActions", SUPERCLASS.formatted(Generator.BINDING, methods));
        return files;
    }

    private static String methodAndTwin(ThingAction action) {
        List<String> parameters = action.inputs().stream()
                .map(input -> "@Nullable Object " + input.name())
                .toList();
        List<String> twin = new ArrayList<>(List.of("@Nullable ThingActions actions"));
        twin.addAll(parameters);
        String values =
                action.inputs().stream().map(input -> ", " + input.name()).collect(Collectors.joining());
        String call = action.hasRow() ? "act(\"" + action.name() + "\"" + values + ")" : action.signature();
        return METHOD_AND_TWIN.formatted(
                result(action), action.name(), listed(parameters), call, listed(twin), action.signature());
    }

    private static String offer(ThingAction action) {
        return OFFER.formatted(
                action.inputs().isEmpty() ? "\n    @Override" : "",
                Texts.reference(action.key("label")),
                Texts.reference(action.key("description")),
                action.isFinal() ? ",\n            visibility = Visibility.EXPERT" : "",
                outputs(action).indent(4).stripTrailing(),
                result(action),
                action.name(),
                listed(action.inputs().stream()
                        .map(input -> input(action, input))
                        .toList()),
                action.signature());
    }

    private static String outputs(ThingAction action) {
        if (action.results().isEmpty()) {
            return output("", action.outputKey(), action.replies());
        }
        return action.results().stream()
                .map(name -> output("\n        name = \"" + name + "\",", action.key(name), !"success".equals(name)))
                .map(output -> output.indent(4).stripTrailing())
                .collect(Collectors.joining(",\n", "@ActionOutputs({\n", "\n})"));
    }

    private static String output(String name, String key, boolean isText) {
        return OUTPUT.formatted(
                name, Texts.reference(key), Texts.reference(key + ".description"), isText ? "String" : "Boolean");
    }

    private static String input(ThingAction action, ThingAction.Input input) {
        String more = (input.isNumber() ? ",\n        type = \"java.lang.Integer\"" : "")
                + (input.equals(ThingAction.TIMES) ? ",\n        defaultValue = \"1\"" : "");
        String label = action.key(input.name());
        return INPUT.formatted(
                input.name(), Texts.reference(label), Texts.reference(label + ".description"), more, parameter(input));
    }

    /** Any {@code Number}, because a rule from the UI passes a {@code BigDecimal} for an integer input. */
    private static String parameter(ThingAction.Input input) {
        return "@Nullable " + (input.isNumber() ? "Number " : "String ") + input.name();
    }

    private static String result(ThingAction action) {
        if (!action.results().isEmpty()) {
            return "Map<String, Object>";
        }
        return action.replies() ? "@Nullable String" : "boolean";
    }

    private static String listed(List<String> parameters) {
        return parameters.stream()
                .map(parameter -> "\n" + parameter.indent(12).stripTrailing())
                .collect(Collectors.joining(","));
    }

    /** {@code eiki-lc-x85} has {@code EikiLcX85Actions}. */
    private static String className(Model model) {
        return Stream.of(model.id().split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining("", "", "Actions"));
    }

    private static void add(Map<String, String> files, String name, String type) {
        String imports = IMPORTS.stream()
                .filter(full -> type.matches("(?s).*\\b" + full.substring(full.lastIndexOf('.') + 1) + "\\b.*"))
                .map(full -> "import " + full + ";\n")
                .collect(Collectors.joining());
        files.put(
                FOLDER + "/" + PACKAGE.replace('.', '/') + "/" + name + ".java",
                "// " + Generator.NOTICE + "\npackage " + PACKAGE + ";\n\n" + imports + "\n" + type);
    }
}
