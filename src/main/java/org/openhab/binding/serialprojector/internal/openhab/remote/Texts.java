package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Channel;

/** The remote's words in one language. Channels and options are called what they are called elsewhere in openHAB. */
@NonNullByDefault
final class Texts {
    private final ResourceBundle own;
    private final Function<String, Optional<String>> binding;

    /** @param binding looks a key up in the binding's translations */
    Texts(Locale locale, Function<String, Optional<String>> binding) {
        // Without this control, a language that we lack would get the JVM's language rather than English.
        own = ResourceBundle.getBundle(
                Texts.class.getPackageName() + ".texts",
                locale,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
        this.binding = binding;
    }

    String get(String key) {
        return own.getString(key);
    }

    /** What the remote calls a channel: on a button, "Blank" says more than "Video Mute". */
    String channel(Channel channel) {
        String key = "channel." + channel.id();
        return own.containsKey(key) ? get(key) : listed(channel);
    }

    /** What the thing's list of channels calls it. */
    String listed(Channel channel) {
        return binding.apply("channel." + channel.id() + ".label").orElse(channel.label());
    }

    String option(Remote.Link link, String option) {
        return Optional.ofNullable(link.optionLabels().get(option))
                .or(() -> binding.apply("option." + link.channel().id() + "." + option))
                .or(() -> binding.apply("option." + option))
                .orElse(option.replace('_', ' '));
    }
}
