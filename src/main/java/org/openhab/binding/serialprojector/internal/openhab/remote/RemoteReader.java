package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.ProblemException;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.openhab.OwnerChannels;
import org.openhab.binding.serialprojector.internal.openhab.SerialProjectorHandlerFactory;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.Metadata;
import org.openhab.core.items.MetadataKey;
import org.openhab.core.items.MetadataRegistry;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateOption;

/** Finds out from openHAB's registries what a thing's remote is made from. */
@NonNullByDefault
record RemoteReader(ItemChannelLinkRegistry links, ItemRegistry items, MetadataRegistry metadata) {
    /** Empty for the things of other bindings. */
    Optional<Remote> read(Thing thing, Locale locale, Texts texts) {
        return Models.all().stream()
                .filter(table -> thing.getThingTypeUID()
                        .equals(new ThingTypeUID(SerialProjectorHandlerFactory.BINDING_ID, table.id())))
                .findFirst()
                .map(table -> read(thing, table, locale, texts));
    }

    private Remote read(Thing thing, Model table, Locale locale, Texts texts) {
        Model model = configured(thing, table);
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
        return new Remote(widgetUid(thing), isOffline(thing), orElse(thing.getLabel(), table.label()), model, found);
    }

    /** Pages store this name, so it must never change: {@code projector_remote_eiki-lc-x85_hall}. */
    private static String widgetUid(Thing thing) {
        String[] segments = thing.getUID().getAsString().split(":", 3);
        return "projector_remote_" + segments[1] + "_" + segments[2].replace(':', '.');
    }

    /** A disabled thing is UNINITIALIZED. */
    private static boolean isOffline(Thing thing) {
        return thing.getStatus() == ThingStatus.OFFLINE || thing.getStatus() == ThingStatus.UNINITIALIZED;
    }

    /** With the inputs and channels that the user defined. A mistake in them is the thing's status to report. */
    private static Model configured(Thing thing, Model table) {
        try {
            Setup setup = Setup.parse("", table, thing.getConfiguration().getProperties());
            return OwnerChannels.of(thing, setup).model();
        } catch (ProblemException e) {
            return table;
        }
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
