package org.openhab.binding.serialprojector.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.generator.Project.texts;
import static org.openhab.binding.serialprojector.internal.generator.Project.values;
import static org.openhab.binding.serialprojector.internal.generator.Project.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** What openHAB needs in the committed XML to draw a fitting control. */
class DescriptionsTest {
    private static final List<Element> TYPES = Project.described("channel-type");
    // Those that openHAB 4.3 and 5.2 both know.
    private static final Set<String> POINTS = Set.of("Control", "Switch", "Status", "Measurement", "Setpoint", "Alarm");
    private static final Set<String> PROPERTIES =
            Set.of("Power", "SoundVolume", "Temperature", "Duration", "Level", "Pressure");

    @Test
    void everyChannelHasOnePointAndAtMostOneProperty() {
        assertThat(TYPES).isNotEmpty().allSatisfy(type -> {
            List<String> tags = texts(type, "tag");
            assertThat(tags).hasSizeBetween(1, 2).first().isIn(POINTS);
            assertThat(PROPERTIES).containsAll(tags.subList(1, tags.size()));
        });
    }

    @Test
    void noChannelShowsACommandAsItsState() {
        assertThat(TYPES)
                .allSatisfy(type -> assertThat(texts(type, "autoUpdatePolicy")).containsExactly("veto"));
    }

    @Test
    void channelTypeIdsAreUnique() {
        assertThat(TYPES).extracting(type -> type.getAttribute("id")).doesNotHaveDuplicates();
    }

    @Test
    void aModelHasAtMostTwelveMainChannels() {
        for (Element thing : Project.described("thing-type")) {
            assertThat(within(thing, "channel"))
                    .filteredOn(channel -> !type(channel.getAttribute("typeId")).hasAttribute("advanced"))
                    .as(thing.getAttribute("id"))
                    .hasSizeBetween(4, 12);
        }
    }

    @Test
    void aSettingHasStateOptionsAndAPressCommandOptions() {
        Element input = type("eiki-lc-x85-input");
        assertThat(values(input, "state", "option")).containsExactly("INPUT1", "INPUT2", "INPUT3", "NETWORK");
        assertThat(within(input, "command")).isEmpty();

        Element volume = type("eiki-lc-x85-volume-step");
        assertThat(values(volume, "command", "option")).containsExactly("UP", "DOWN");
        assertThat(within(volume, "state")).isEmpty();
    }

    @Test
    void anOptionThatIsOnlyShownIsNotOffered() {
        Element aspect = type("eiki-lc-xt4-aspect");
        assertThat(values(aspect, "state", "option")).containsExactly("NORMAL", "WIDE", "TRUE");
        assertThat(values(aspect, "command", "option")).containsExactly("NORMAL", "WIDE");
    }

    @Test
    void aNarrowRangeIsASliderAndAWideOneIsNot() {
        assertThat(texts(type("eiki-lc-xt4-keystone"), "tag")).containsExactly("Setpoint", "Level");
        assertThat(texts(type("eiki-lc-xt4-total-dots"), "tag")).containsExactly("Setpoint");
    }

    @Test
    void lampHoursAreShownInHours() {
        Element hours = type("mitsubishi-hc6000-lamp-hours");
        assertThat(within(hours, "item-type").get(0).getAttribute("unitHint")).isEqualTo("h");
        assertThat(within(hours, "state").get(0).getAttribute("pattern")).isEqualTo("%.0f h");
    }

    @Test
    void aGenericModelLeavesItsInputsOpen() {
        assertThat(within(type("sanyo-generic-input"), "option")).isEmpty();
        assertThat(within(type("sanyo-generic-input-number"), "state").get(0).hasAttribute("max"))
                .isFalse();
    }

    @Test
    void openhabLetsEveryTypedValueReachTheHandler() {
        assertThat(Project.described("parameter")).isNotEmpty().allSatisfy(parameter -> {
            assertThat(parameter.getAttribute("type")).isEqualTo("text");
            assertThat(List.of("min", "max", "pattern")).noneMatch(parameter::hasAttribute);
            if ("port".equals(parameter.getAttribute("name"))
                    || !within(parameter, "option").isEmpty()) {
                assertThat(texts(parameter, "limitToOptions")).containsExactly("false");
            }
        });
    }

    @Test
    void thePasswordIsHidden() {
        assertThat(Project.described("parameter"))
                .filteredOn(parameter -> "password".equals(parameter.getAttribute("name")))
                .isNotEmpty()
                .allSatisfy(password -> assertThat(texts(password, "context")).containsExactly("password"));
    }

    private static Element type(String id) {
        return TYPES.stream()
                .filter(type -> type.getAttribute("id").equals(id))
                .findFirst()
                .orElseThrow();
    }
}
