package org.openhab.binding.serialprojector.internal.model.table;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Effect;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** What a code does on some model with Sanyo's commands, and so may do on one whose table lacks it. */
@NonNullByDefault
public final class SanyoRelatives {
    /** Of models that have no table. */
    private static final Set<String> OTHER_INPUT_CODES = Set.of("C32", "C54");

    /** The PLV-Z2000's reset key and factory default, according to another program. Other models may have more. */
    private static final Set<String> OTHER_IRREVERSIBLE_CODES = Set.of("C40", "C4C");

    private static final Set<String> INPUT_CODES = Stream.concat(
                    OTHER_INPUT_CODES.stream(),
                    tables().flatMap(model -> model.channels().stream()).flatMap(SanyoRelatives::inputCodesOf))
            .collect(Collectors.toUnmodifiableSet());

    private SanyoRelatives() {}

    /** A table makes a single code an action, rather than a channel, because it cannot be undone. */
    public static boolean cannotUndo(Request command) {
        return OTHER_IRREVERSIBLE_CODES.contains(command.body())
                || tables().flatMap(model -> model.actions().stream()).anyMatch(action -> action.sends(command));
    }

    /** Whether the code moves the lens or the volume for as long as it is repeated. */
    public static boolean isHeld(Request command) {
        return Models.LC_X85.channels().stream()
                .anyMatch(row ->
                        row instanceof Feature.Press press && press.buttons().containsValue(command.held()));
    }

    /** Not to be asked for while the tables are being made. */
    static Set<String> inputCodes() {
        return INPUT_CODES;
    }

    private static Stream<Model> tables() {
        return Models.all().stream().filter(model -> model.family().name().equals(Sanyo.FAMILY.name()));
    }

    private static Stream<String> inputCodesOf(Feature row) {
        boolean selects = row.effect() == Effect.SELECTS_INPUT || row.effect() == Effect.SELECTS_SOURCE;
        if (selects && row instanceof Feature.Setting setting && row.domain() instanceof Domain.Options options) {
            return options.names().stream()
                    .map(name -> setting.firstRequest(new Value.Text(name)).body());
        }
        return Stream.of();
    }
}
