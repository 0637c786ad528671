package org.openhab.binding.serialprojector.internal.generator;

import static org.openhab.binding.serialprojector.internal.generator.Texts.key;
import static org.openhab.binding.serialprojector.internal.generator.Texts.reference;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;

/** The XML files that describe the binding and its thing types to openHAB. */
@NonNullByDefault
final class Descriptions {
    /** Nothing, or a number in any spelling that {@code UserText.wholeNumber} takes. */
    private static final String NUMBER =
            "[\\s\\p{Z}\\uFEFF\\u200B]*([+\\-\\u2212]?[0-9]+(\\.[0-9]*)?([eE][+\\-]?[0-9]{1,3})?)?[\\s\\p{Z}]*";

    /**
     * Matches any text in Java and none in JavaScript, where a reference to an unused group matches. So only the form
     * objects. If the server did, a thing from a file would not start, and its status would quote the pattern.
     */
    private static final String ANYTHING_ON_THE_SERVER = "(x){0}(?!\\1)[\\s\\S]*";

    private Descriptions() {}

    /** In plain words, because add-on lists read this file without the translations. */
    static String addon() {
        return Xml.root("addon", "addon")
                .with("id", Generator.BINDING)
                .add("type", "binding")
                .add("name", Texts.english(Texts.ADDON_NAME))
                .add("description", Texts.english(Texts.ADDON_DESCRIPTION))
                .add("connection", "local")
                .document();
    }

    static String thing(Model model, int version) {
        return Xml.root("thing-description", "thing-descriptions")
                .with("bindingId", Generator.BINDING)
                .add(thingType(model, version))
                .addAll(ChannelType.of(model).stream()
                        .map(Descriptions::channelType)
                        .toList())
                .document();
    }

    /** Without a semantic equipment tag, for which openHAB 4.3 would drop the whole file. */
    private static Xml thingType(Model model, int version) {
        Xml channels = new Xml("channels");
        for (ChannelType type : ChannelType.of(model)) {
            channels.add(new Xml("channel").with("id", type.channel().id()).with("typeId", type.id()));
        }
        Xml parameters = new Xml("config-description");
        Parameter.of(model).forEach(parameter -> parameters.add(parameter(parameter)));
        return new Xml("thing-type")
                .with("id", model.id())
                .with("extensible", AddedChannelTypes.idsFor(model))
                .add("label", reference(key(model, "label")))
                .add("description", reference(key(model, "description")))
                .add("category", "projector")
                .add(channels)
                .add(new Xml("properties")
                        .add(new Xml("property", Integer.toString(version)).with("name", "thingTypeVersion")))
                .add("representation-property", "location")
                .add(parameters);
    }

    private static Xml parameter(Parameter parameter) {
        Xml options = new Xml("options");
        parameter.suggestions().forEach(value -> options.add(new Xml("option", value.toString()).with("value", value)));
        boolean suggests = !parameter.suggestions().isEmpty() || "serial-port".equals(parameter.context());
        return new Xml("parameter")
                .with("name", parameter.name())
                .with("type", "text")
                .with("pattern", parameter.isNumber() ? ANYTHING_ON_THE_SERVER + "|" + NUMBER : "")
                .with("required", parameter.use() == Parameter.Use.REQUIRED)
                .add("context", parameter.context())
                .add("label", reference(parameter.labelKey()))
                .add("description", reference(parameter.descriptionKey()))
                .add("default", parameter.preset())
                .add(options)
                .add("limitToOptions", suggests ? "false" : "")
                .add("advanced", parameter.use() == Parameter.Use.ADVANCED ? "true" : "");
    }

    private static Xml channelType(ChannelType type) {
        Channel channel = type.channel();
        String description = key(channel, "description");
        Xml tags = new Xml("tags");
        Appearance.tags(type).forEach(tag -> tags.add("tag", tag));
        return new Xml("channel-type")
                .with("id", type.id())
                .with("advanced", type.isAdvanced())
                .add(new Xml("item-type", type.itemType())
                        .with("unitHint", type.format().unitHint()))
                .add("kind", channel.isTrigger() ? "trigger" : "")
                .add("label", reference(key(channel, "label")))
                .add("description", Texts.ENGLISH.containsKey(description) ? reference(description) : "")
                .add("category", Appearance.icon(channel))
                .add(tags)
                .add(channel.isTrigger() ? new Xml("event").add(options(type.stateOptions())) : state(type))
                .add(new Xml("command").add(options(type.commandOptions())))
                .add("autoUpdatePolicy", type.autoUpdatePolicy());
    }

    private static Xml state(ChannelType type) {
        Xml state = new Xml("state");
        type.range()
                .ifPresent(range ->
                        state.with("min", range.min()).with("max", range.max()).with("step", 1));
        return state.with("pattern", type.format().pattern())
                .with("readOnly", type.isReadOnly())
                .add(options(type.stateOptions()));
    }

    private static Xml options(List<ChannelType.Option> options) {
        return new Xml("options")
                .addAll(options.stream()
                        .map(option -> new Xml("option", reference(option.key())).with("value", option.value()))
                        .toList());
    }
}
