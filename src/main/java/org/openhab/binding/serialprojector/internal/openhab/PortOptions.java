package org.openhab.binding.serialprojector.internal.openhab;

import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.probe.Ports;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Component;

/** Offers this machine's serial ports, and then the simulator, in the port field. */
@NonNullByDefault
@Component(service = ConfigOptionProvider.class)
public class PortOptions implements ConfigOptionProvider {
    private static final String SIMULATOR = "simulator";
    private static final String OURS = "(thing-type|thing):" + SerialProjectorHandlerFactory.BINDING_ID + ":.+";

    private final Supplier<List<Ports.Entry>> ports;

    public PortOptions() {
        this(Ports::list);
    }

    PortOptions(Supplier<List<Ports.Entry>> ports) {
        this.ports = ports;
    }

    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(
            URI uri, String parameter, @Nullable String context, @Nullable Locale locale) {
        if (!Setup.PORT.equals(parameter) || !uri.toString().matches(OURS)) {
            return null;
        }
        return Stream.concat(
                        ports.get().stream().map(port -> new ParameterOption(port.path(), Markup.inert(label(port)))),
                        Stream.of(new ParameterOption(SIMULATOR, SIMULATOR)))
                .toList();
    }

    private static String label(Ports.Entry port) {
        return port.path().endsWith(port.description()) ? port.path() : port.path() + " - " + port.description();
    }
}
