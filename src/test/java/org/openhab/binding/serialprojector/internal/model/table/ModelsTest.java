package org.openhab.binding.serialprojector.internal.model.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Action;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/** What holds for every table. */
class ModelsTest {
    private static final String EVERY_MODEL = "org.openhab.binding.serialprojector.internal.model.table.Models#all";

    @ParameterizedTest
    @MethodSource(EVERY_MODEL)
    void atMostFifteenChannelsAreNotAdvanced(Model model) {
        List<Channel> main = Channel.all().stream()
                .filter(channel -> !model.isAdvanced(channel))
                .toList();

        assertThat(main)
                .contains(Channel.POWER, Channel.INPUT, Channel.LAST_ERROR)
                .hasSizeLessThanOrEqualTo(15);
        assertThat(model.channels()).extracting(Feature::channel).containsAll(main);
    }

    /** Voice assistants' metadata separates options with commas, equals signs and colons. */
    @ParameterizedTest
    @MethodSource(EVERY_MODEL)
    void optionsArePlainWordsThatStayApartHoweverTheyAreTyped(Model model) {
        Stream<Domain> ofActions = model.actions().stream()
                .flatMap(action -> action.parameters().stream())
                .map(Action.Parameter::domain);
        List<List<String>> lists = Stream.concat(model.channels().stream().map(Feature::domain), ofActions)
                .filter(Domain.Options.class::isInstance)
                .map(domain -> ((Domain.Options) domain).all())
                .toList();

        assertThat(lists).isNotEmpty().allSatisfy(names -> {
            assertThat(names).allMatch(name -> name.matches("[A-Z0-9]+(_[A-Z0-9]+)*"));
            assertThat(names.stream().map(UserText::fold)).doesNotHaveDuplicates();
            // openHAB and the tool give these a meaning of their own.
            assertThat(names).doesNotContain("REFRESH", "UNDEF", "NULL", "INCREASE", "DECREASE");
        });
    }

    @ParameterizedTest
    @MethodSource(EVERY_MODEL)
    void whatCannotBeUndoneIsNoChannel(Model model) {
        assertThat(model.channels())
                .extracting(Feature::wireCodes)
                .noneMatch(codes -> codes.matches(".*(FDEFAULT|LAMPH |RSTALL|PSLOCK).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lamp-hours", "LAMP_HOURS", " Lamp-Hours "})
    void aChannelIsFoundAsPeopleTypeIt(String typed) {
        assertThat(LC_X85.feature(typed)).map(Feature::channel).contains(Channel.LAMP_HOURS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slot-count", "volume-step", ""})
    void aPropertyOrAnotherModelsChannelIsNotFound(String id) {
        assertThat(LC_XT4.feature(id)).isEmpty();
    }

    @Test
    void anActionNamesTheValuesThatItNeeds() {
        Action store = LC_XT4.action("STOREIMAGE").orElseThrow();

        assertThatThrownBy(() -> store.requestsFor(List.of())).hasMessage("it takes slot");
        assertThatThrownBy(() -> store.requestsFor(List.of("5"))).hasMessage("slot must be a whole number from 1 to 4");
    }
}
