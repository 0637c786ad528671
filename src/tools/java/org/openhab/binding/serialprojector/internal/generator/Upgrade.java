package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.generator.StoredThing.StoredChannel;

/**
 * How a stored thing of one type gets from each earlier version to today's channels.
 *
 * @param stages the type as each release had it, and last as it is today
 */
@NonNullByDefault
record Upgrade(List<StoredThing> stages) {
    /** The type's version rises only if its channels differ from the last release's. A new type begins at 0. */
    static Upgrade of(String type, List<StoredChannel> today, List<StoredThing> released) {
        List<StoredThing> stages = new ArrayList<>(
                released.stream().filter(thing -> thing.type().equals(type)).toList());
        int version = 0;
        if (!stages.isEmpty()) {
            StoredThing last = stages.get(stages.size() - 1);
            for (StoredChannel channel : last.channels()) {
                if (!has(today, channel)) {
                    throw new IllegalStateException(type + " has lost the released channel " + channel.id());
                }
            }
            version = last.version() + (last.channels().containsAll(today) ? 0 : 1);
        }
        stages.add(new StoredThing(type, version, today));
        return new Upgrade(stages);
    }

    StoredThing today() {
        return stages.get(stages.size() - 1);
    }

    /** The file for OH-INF/update. Empty if the type has never changed. */
    Optional<String> instructions() {
        if (today().version() == 0) {
            return Optional.empty();
        }
        Xml type = new Xml("thing-type").with("uid", Generator.BINDING + ":" + today().type());
        for (int i = 1; i < stages.size(); i++) {
            StoredThing from = stages.get(i - 1);
            StoredThing to = stages.get(i);
            if (to.version() != from.version()) {
                type.add(new Xml("instruction-set")
                        .with("targetVersion", to.version())
                        .addAll(to.channels().stream()
                                .filter(channel -> !from.channels().contains(channel))
                                .map(channel -> instruction(from, channel))
                                .toList()));
            }
        }
        return Optional.of(
                Xml.root("update-description", "update-descriptions").add(type).document());
    }

    /** openHAB takes the rest from the channel type, but keeps the stored tags unless the instruction has some. */
    private static Xml instruction(StoredThing from, StoredChannel channel) {
        Xml tags = new Xml("tags");
        channel.tags().forEach(tag -> tags.add("tag", tag));
        return new Xml(has(from.channels(), channel) ? "update-channel" : "add-channel")
                .with("id", channel.id())
                .add("type", Generator.BINDING + ":" + channel.type())
                .add(tags);
    }

    private static boolean has(List<StoredChannel> channels, StoredChannel wanted) {
        return channels.stream().anyMatch(channel -> channel.id().equals(wanted.id()));
    }
}
