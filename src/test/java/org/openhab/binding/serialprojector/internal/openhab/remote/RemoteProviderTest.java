package org.openhab.binding.serialprojector.internal.openhab.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openhab.core.common.registry.ProviderChangeListener;
import org.openhab.core.events.Event;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.ui.components.RootUIComponent;

class RemoteProviderTest {
    private final Home home = new Home();

    @Test
    void eachProjectorGetsAWidgetWhoseNameNeverChanges() {
        home.add("eiki-lc-x85");
        home.add("mitsubishi-hc6000");
        home.add(ThingBuilder.create(new ThingTypeUID("other", "eiki-lc-x85"), "lobby")
                .build());
        home.settle();

        assertThat(home.provider.getNamespace()).isEqualTo("ui:widget");
        assertThat(home.provider.getAll())
                .extracting(RootUIComponent::getUID)
                .containsExactlyInAnyOrder(
                        "projector_remote_eiki-lc-x85_hall", "projector_remote_mitsubishi-hc6000_hall");
    }

    @Test
    void openhabHearsOfEachChangeAndOfNothingElse() {
        ProviderChangeListener<RootUIComponent> openhab = mock();
        home.provider.addProviderChangeListener(openhab);

        Thing hall = home.add("eiki-lc-x85");
        home.settle();
        verify(openhab).added(any(), any());

        home.link(hall, "power", "Power", "Switch");
        home.settle();
        verify(openhab).updated(any(), any(), any());

        home.link(hall, "auto-power-on", "NotOnTheRemote", "Switch");
        home.settle();
        home.remove(hall);
        home.settle();
        verify(openhab).removed(any(), any());
        verifyNoMoreInteractions(openhab);
        assertThat(home.provider.getAll()).isEmpty();
    }

    @Test
    void theWidgetIsTaggedWhileItsThingIsOfflineOrDisabled() {
        Thing hall = home.add(mock(Thing.class, delegatesTo(home.add("eiki-lc-x85"))));
        home.settle();

        assertThat(tagsAfter(hall, ThingStatus.ONLINE)).isEmpty();
        assertThat(tagsAfter(hall, ThingStatus.OFFLINE)).containsExactly("offline");
        assertThat(tagsAfter(hall, ThingStatus.UNKNOWN)).isEmpty();
        assertThat(tagsAfter(hall, ThingStatus.UNINITIALIZED)).containsExactly("offline");
    }

    private Set<String> tagsAfter(Thing thing, ThingStatus status) {
        doReturn(status).when(thing).getStatus();
        Event change = mock(Event.class);
        doReturn("openhab/things/serialprojector:eiki-lc-x85:hall/statuschanged")
                .when(change)
                .getTopic();
        home.provider.receive(change);
        home.settle();
        return List.copyOf(home.provider.getAll()).get(0).getTags();
    }

    @Test
    void aBurstOfChangesCostsOneRedrawing() {
        Thing hall = home.add("eiki-lc-x85");
        home.link(hall, "power", "Power", "Switch");
        home.link(hall, "input", "Input", "String");

        assertThat(home.due).hasSize(1);
    }

    @Test
    void itFollowsFourRegistriesUntilItIsStopped() {
        assertThat(home.listeners).hasSize(4);
        home.add("eiki-lc-x85");

        home.provider.deactivate();
        home.settle();

        assertThat(home.listeners).isEmpty();
        assertThat(home.provider.getAll()).isEmpty();
    }

    @Test
    void itFollowsTheLanguageAndFallsBackToEnglish() {
        home.link(home.add("eiki-lc-x85"), "video-mute", "Blank", "Switch");
        assertThat(home.values("text")).contains("Blank");

        home.provider.setLanguage(() -> Locale.forLanguageTag("de-AT"));
        assertThat(home.values("text")).contains("Bild aus");

        home.provider.setLanguage(() -> Locale.FRANCE);
        assertThat(home.values("text")).contains("Blank");
    }

    @Test
    void ofSeveralItemsItTakesTheFirstThatHasTheChannelsOwnValues() {
        Thing hall = home.add("eiki-lc-x85");
        home.link(hall, "power", "A_Follower", "Switch", Map.of("profile", "system:follow"));
        home.link(hall, "power", "B_Dimmer", "Dimmer");
        home.link(hall, "power", "C_Deleted", "Switch");
        home.link(hall, "power", "E_Second", "Switch");
        home.link(hall, "power", "D_Right", "Switch", Map.of("profile", "system:default"));
        home.deleteItem("C_Deleted");

        assertThat(home.values("actionItem")).containsOnly("D_Right");
    }

    @Test
    void aThingWithAWrongSettingAndNoLabelStillHasItsRemote() {
        home.link(home.add("eiki-lc-x85", "hall", null, Map.of("port", "")), "power", "Power", "Switch");

        assertThat(home.values("text")).contains("EIKI LC-X85");
        assertThat(home.values("actionItem")).containsOnly("Power");
    }
}
