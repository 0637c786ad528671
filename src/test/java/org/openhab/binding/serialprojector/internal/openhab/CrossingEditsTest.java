package org.openhab.binding.serialprojector.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;

/** openHAB puts an edited thing into its registry first, and tells the handler later, or not at all. */
class CrossingEditsTest {
    private final MockedLine line = new MockedLine();
    private final MockedThing thing = line.thing(Models.SANYO_GENERIC, Map.of("port", "COM1"));
    private final AtomicReference<Thing> registered = new AtomicReference<>(thing.handler.getThing());

    @BeforeEach
    void register() {
        ThingRegistry registry = mock(ThingRegistry.class);
        when(registry.get(any())).then(call -> registered.get());
        thing.factory.setThings(registry);
        afterEachSave(() -> {});
    }

    @Test
    void twoEditsInTheWrongOrderLeaveTheHandlerOnTheLast() {
        thing.initialized();
        Thing first = edit("COM2");
        Thing second = edit("COM3");

        thing.handler.thingUpdated(second);
        thing.handler.thingUpdated(first);

        assertThat(line.setup.portName()).isEqualTo("COM3");
        assertThat(thing.handler.getThing()).isSameAs(registered.get());
    }

    @Test
    void aSaveOfOursDoesNotUndoAnEditThatIsOnItsWay() {
        Thing edited = edit("COM2");

        // The start has channels and properties to store.
        thing.initialized();
        assertThat(registered.get()).isSameAs(edited);

        thing.handler.thingUpdated(edited);
        assertThat(registered.get().getConfiguration().getProperties()).containsEntry("port", "COM2");
        assertThat(registered.get().getProperties()).containsKey(SerialProjectorDiscoveryService.LOCATION);
        assertThat(registered.get().getChannels()).isNotEmpty();
    }

    @Test
    void anEditDuringASaveOfOursIsFollowedUntold() {
        afterEachSave(() -> {
            if (registered.get().getConfiguration().getProperties().containsValue("COM1")) {
                edit("COM2");
            }
        });

        thing.initialized();

        verify(line.projectors, timeout(30_000))
                .attach(argThat(setup -> setup.portName().equals("COM2")), any());
    }

    private Thing edit(String port) {
        Thing edited = MockedThing.thing("sanyo-generic", "cinema", Map.of("port", port));
        registered.set(edited);
        return edited;
    }

    private void afterEachSave(Runnable then) {
        doAnswer(call -> {
                    registered.set(call.getArgument(0));
                    then.run();
                    return null;
                })
                .when(thing.openhab)
                .thingUpdated(any());
    }
}
