package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.openhab.OwnerChannels;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.Metadata;
import org.openhab.core.items.MetadataKey;
import org.openhab.core.items.MetadataRegistry;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateOption;

/** Finds out from openHAB's registries what a thing's remote is made from. */
@NonNullByDefault
record RemoteReader(ItemChannelLinkRegistry links, ItemRegistry items, MetadataRegistry metadata) {
    /** @param model the table with the owner's inputs and channels */
    Remote read(Thing thing, Model table, Model model, Locale locale, Texts texts) {
        List<Remote.Link> found = new ArrayList<>();
        for (Feature feature : model.channels()) {
            Channel channel = feature.channel();
            boolean isAdded = table.feature(channel).isEmpty();
            itemOf(new ChannelUID(thing.getUID(), channel.id()), feature).ifPresent(item -> {
                String label = isAdded
                        ? orElse(item.getLabel(), OwnerChannels.labelOf(thing, channel.id()))
                        : texts.channel(channel);
                found.add(new Remote.Link(feature, item.getName(), label, isAdded, ownLabels(item, locale)));
            });
        }
        return new Remote(widgetUid(thing), orElse(thing.getLabel(), table.label()), model, found);
    }

    /** The things whose remote may show this item. */
    Stream<ThingUID> thingsOf(String item) {
        return links.getBoundChannels(item).stream().map(ChannelUID::getThingUID);
    }

    /** Pages store this name, so it must never change: {@code projector_remote_eiki-lc-x85_hall}. */
    private static String widgetUid(Thing thing) {
        String[] segments = thing.getUID().getAsString().split(":", 3);
        return "projector_remote_" + segments[1] + "_" + segments[2].replace(':', '.');
    }

    /** Of several, the first by name. An item of another type, or behind a profile, has other values. */
    private Optional<Item> itemOf(ChannelUID channel, Feature feature) {
        return links.getLinks(channel).stream()
                .filter(RemoteReader::isPlain)
                .map(ItemChannelLink::getItemName)
                .sorted()
                .flatMap(name -> Optional.ofNullable(items.get(name)).stream())
                .filter(item -> item.getType().split(":")[0].equals(itemType(feature.domain())))
                .findFirst();
    }

    private static boolean isPlain(ItemChannelLink link) {
        Object profile = link.getConfiguration().getProperties().get("profile");
        return profile == null || Set.of("", "default", "system:default").contains(profile.toString());
    }

    private static String itemType(Domain domain) {
        if (domain instanceof Domain.OnOff) {
            return "Switch";
        }
        return domain instanceof Domain.Range || domain instanceof Domain.Measured ? "Number" : "String";
    }

    /** People call an input after what is plugged into it, in the item's state description. */
    private Map<String, String> ownLabels(Item item, Locale locale) {
        Metadata own = metadata.get(new MetadataKey("stateDescription", item.getName()));
        StateDescription description =
                own != null && own.getConfiguration().containsKey("options") ? item.getStateDescription(locale) : null;
        Map<String, String> labels = new LinkedHashMap<>();
        if (description != null) {
            for (StateOption option : description.getOptions()) {
                labels.put(option.getValue(), orElse(option.getLabel(), option.getValue()));
            }
        }
        return labels;
    }

    private static String orElse(@Nullable String label, String fallback) {
        return label == null || label.isBlank() ? fallback : label;
    }
}
