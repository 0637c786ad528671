package org.openhab.binding.serialprojector.internal.generator;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What openHAB copies from a thing type into each thing that a user adds, and changes later only when told to. */
@NonNullByDefault
record StoredThing(String type, int version, List<StoredChannel> channels) {
    record StoredChannel(
            String id,
            String type,
            String itemType,
            List<String> tags,
            String autoUpdatePolicy,
            String label,
            String description) {
        static StoredChannel of(ChannelType type) {
            return new StoredChannel(
                    type.channel().id(),
                    type.id(),
                    type.itemType(),
                    Appearance.tags(type).stream().sorted().toList(),
                    type.autoUpdatePolicy(),
                    Texts.english(Texts.key(type.channel(), "label")),
                    Texts.ENGLISH.getOrDefault(Texts.key(type.channel(), "description"), ""));
        }
    }
}
