package org.openhab.binding.serialprojector.internal.openhab;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Domain;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.thing.type.DynamicCommandDescriptionProvider;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.CommandDescription;
import org.openhab.core.types.CommandDescriptionBuilder;
import org.openhab.core.types.CommandOption;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;

/** Shows the inputs that the user gave a generic thing. openHAB asks it about every channel of every binding. */
@NonNullByDefault
public class InputOptions
        implements ThingHandlerService, DynamicStateDescriptionProvider, DynamicCommandDescriptionProvider {
    private volatile @Nullable SerialProjectorHandler handler;

    @Override
    public void setThingHandler(ThingHandler owner) {
        handler = (SerialProjectorHandler) owner;
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return handler;
    }

    @Override
    public @Nullable StateDescription getStateDescription(
            org.openhab.core.thing.Channel channel, @Nullable StateDescription original, @Nullable Locale locale) {
        List<String> named = inputsIf(channel.getUID(), Channel.INPUT);
        List<String> numbered = inputsIf(channel.getUID(), Channel.INPUT_NUMBER);
        if (named.isEmpty() && numbered.isEmpty()) {
            return null;
        }
        StateDescriptionFragmentBuilder description = original == null
                ? StateDescriptionFragmentBuilder.create()
                : StateDescriptionFragmentBuilder.create(original);
        if (named.isEmpty()) {
            description.withMinimum(BigDecimal.ONE).withMaximum(BigDecimal.valueOf(numbered.size()));
        } else {
            description.withOptions(named.stream()
                    .map(name -> new StateOption(name, label(name)))
                    .toList());
        }
        return description.build().toStateDescription();
    }

    @Override
    public @Nullable CommandDescription getCommandDescription(
            org.openhab.core.thing.Channel channel, @Nullable CommandDescription original, @Nullable Locale locale) {
        List<CommandOption> options = inputsIf(channel.getUID(), Channel.INPUT).stream()
                .map(name -> new CommandOption(name, label(name)))
                .toList();
        return options.isEmpty()
                ? null
                : CommandDescriptionBuilder.create().withCommandOptions(options).build();
    }

    private List<String> inputsIf(ChannelUID asked, Channel expected) {
        SerialProjectorHandler owner = handler;
        if (owner == null
                || !asked.getId().equals(expected.id())
                || !asked.getThingUID().equals(owner.getThing().getUID())) {
            return List.of();
        }
        return owner.projector()
                .flatMap(projector -> projector.setup().model().feature(Channel.INPUT))
                .map(input -> ((Domain.Options) input.domain()).names())
                .orElse(List.of());
    }

    private static String label(String name) {
        return name.replace('_', ' ');
    }
}
