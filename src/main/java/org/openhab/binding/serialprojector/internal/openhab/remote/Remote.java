package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;

/**
 * What one projector's remote control is made from.
 *
 * @param uid the widget's
 * @param links the model's channels that have a usable item, in the model's order
 */
@NonNullByDefault
record Remote(String uid, String title, Model model, List<Link> links) {
    /**
     * @param isAdded whether the user defined the channel
     * @param optionLabels the user's own labels, by option; if there are any, the other options are left out
     */
    record Link(Feature feature, String item, String label, boolean isAdded, Map<String, String> optionLabels) {
        Channel channel() {
            return feature.channel();
        }

        Expression state() {
            return Expression.stateOf(item);
        }

        /** What can be sent, as far as the user wants it offered. */
        List<String> options() {
            List<String> all = feature.domain() instanceof Domain.Options options ? options.names() : List.of();
            List<String> wanted =
                    optionLabels.keySet().stream().filter(all::contains).toList();
            return wanted.isEmpty() ? all : wanted;
        }
    }

    Optional<Link> link(Channel channel) {
        return links.stream().filter(link -> link.channel().equals(channel)).findFirst();
    }

    /** In the order asked for. */
    Stream<Link> links(Channel... channels) {
        return Stream.of(channels).flatMap(channel -> link(channel).stream());
    }
}
