package org.openhab.binding.serialprojector.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.serialprojector.internal.testing.Logs;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.unit.SIUnits;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

class ItemUpdatesTest {
    private static final List<Class<? extends State>> DIMMER =
            List.of(PercentType.class, OnOffType.class, UnDefType.class);
    private static final List<Class<? extends State>> COLOR =
            List.of(HSBType.class, PercentType.class, OnOffType.class, UnDefType.class);
    private static final List<Class<? extends State>> NUMBER =
            List.of(DecimalType.class, QuantityType.class, UnDefType.class);

    static List<Arguments> mismatches() {
        return List.of(
                Arguments.of(new DecimalType(32), DIMMER),
                Arguments.of(new DecimalType(-5), DIMMER),
                Arguments.of(new QuantityType<>(31.5, SIUnits.CELSIUS), COLOR));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mismatches")
    void anItemOfTheWrongTypeIsNamedOnceAndSpoilsNoOther(State state, List<Class<? extends State>> wrongType) {
        List<State> wrong = new ArrayList<>();
        List<State> number = new ArrayList<>();
        ItemUpdates updates = new ItemUpdates("serialprojector:acme:hall", (channel, sent) -> {
            wrong.add(converted(sent, wrongType));
            number.add(converted(sent, NUMBER));
        });

        List<String> log = Logs.during(() -> {
            updates.send("brightness", state);
            updates.send("brightness", state);
            updates.send("brightness", UnDefType.UNDEF);
        });

        assertThat(number).containsExactly(state, state, UnDefType.UNDEF);
        assertThat(number.get(0)).hasSameClassAs(state);
        assertThat(wrong).containsOnly(UnDefType.UNDEF);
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
