package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;

/**
 * A configuration parameter of a thing type.
 *
 * <p>Every one is text to openHAB, with no limits. As an integer, a value that is empty, has a space or is out of range
 * would never reach the handler, and {@link Setup} could neither accept it nor say what is wrong.
 *
 * @param preset the default, or empty
 * @param limits the least and the greatest value of a number, or empty
 */
@NonNullByDefault
record Parameter(String name, Use use, String context, String preset, List<Integer> limits, List<Integer> suggestions) {
    enum Use {
        REQUIRED,
        COMMON,
        ADVANCED
    }

    static List<Parameter> of(Model model) {
        List<Integer> rates = model.family().baudRates();
        List<Parameter> all = new ArrayList<>();
        all.add(text(Setup.PORT, Use.REQUIRED, "serial-port"));
        all.add(text(Setup.INPUTS, Models.isGeneric(model) ? Use.COMMON : Use.ADVANCED, ""));
        all.add(new Parameter(
                Setup.BAUD_RATE,
                rates.size() > 1 ? Use.COMMON : Use.ADVANCED,
                "",
                rates.get(0).toString(),
                List.of(),
                rates.stream().sorted().toList()));
        if (model.isAddressable()) {
            all.add(number(Setup.ADDRESS));
        }
        if (model.family().equals(Models.SANYO_GENERIC.family())) {
            all.add(text(Setup.PASSWORD, Use.ADVANCED, "password"));
        }
        all.add(number(Setup.REFRESH_SECONDS));
        all.add(number(Setup.HOLD_SECONDS));
        all.add(number(Setup.EXTRA_GAP_MILLIS));
        all.add(number(Setup.WARM_UP_SECONDS));
        all.add(number(Setup.COOL_DOWN_SECONDS));
        all.add(number(Setup.INPUT_SWITCH_SECONDS));
        return all;
    }

    boolean isNumber() {
        return !limits.isEmpty() || !suggestions.isEmpty();
    }

    String labelKey() {
        return "parameter." + name + ".label";
    }

    String descriptionKey() {
        return "parameter." + name + ".description";
    }

    private static Parameter text(String name, Use use, String context) {
        return new Parameter(name, use, context, "", List.of(), List.of());
    }

    private static Parameter number(Setup.Numeric number) {
        String preset = number.whenEmpty() < number.min() ? "" : Integer.toString(number.whenEmpty());
        return new Parameter(number.name(), Use.ADVANCED, "", preset, List.of(number.min(), number.max()), List.of());
    }
}
