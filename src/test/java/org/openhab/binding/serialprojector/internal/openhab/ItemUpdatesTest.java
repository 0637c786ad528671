package org.openhab.binding.serialprojector.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.testing.Logs;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.unit.SIUnits;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

class ItemUpdatesTest {
    private static final List<Class<? extends State>> DIMMER =
            List.of(PercentType.class, OnOffType.class, UnDefType.class);
    private static final List<Class<? extends State>> NUMBER =
            List.of(DecimalType.class, QuantityType.class, UnDefType.class);

    private final List<State> dimmer = new ArrayList<>();
    private final List<State> number = new ArrayList<>();
    private final ItemUpdates updates = new ItemUpdates("serialprojector:acme:hall", (channel, state) -> {
        dimmer.add(converted(state, DIMMER));
        number.add(converted(state, NUMBER));
    });

    static List<State> numbers() {
        return List.of(new DecimalType(32), new DecimalType(-5), new QuantityType<>(31.5, SIUnits.CELSIUS));
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void aDimmerIsNamedOnceAndSpoilsNoOtherItem(State state) {
        List<String> log = Logs.during(() -> {
            updates.send("brightness", state);
            updates.send("brightness", state);
            updates.send("brightness", UnDefType.UNDEF);
        });

        assertThat(number).containsExactly(state, state, UnDefType.UNDEF);
        assertThat(number.get(0)).hasSameClassAs(state);
        assertThat(dimmer).containsOnly(UnDefType.UNDEF);
        assertThat(log).singleElement().asString().contains("serialprojector:acme:hall:brightness", "Number item");
    }

    /** As openHAB gives a state to an item that takes these types. */
    private static State converted(State state, List<Class<? extends State>> accepted) {
        return accepted.contains(state.getClass())
                ? state
                : accepted.stream()
                        .<State>map(state::as)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(state);
    }
}
