package org.openhab.binding.serialprojector.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.verification.VerificationMode;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.probe.ProbeBench;
import org.openhab.binding.serialprojector.internal.simulator.Simulators;
import org.openhab.binding.serialprojector.internal.testing.Logs;
import org.openhab.binding.serialprojector.internal.transport.Transport;
import org.openhab.binding.serialprojector.internal.transport.TransportException;
import org.openhab.core.config.discovery.DiscoveryListener;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.ScanListener;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;

@Timeout(30)
class SerialProjectorDiscoveryServiceTest {
    private static final String PORT = "/dev/ttyUSB0";
    private static final VerificationMode SOON = timeout(20_000);

    private final ProbeBench bench = new ProbeBench();
    private final Projectors projectors = mock(Projectors.class);
    private final ScanListener listener = mock(ScanListener.class);
    private final BlockingQueue<DiscoveryResult> inbox = new LinkedBlockingQueue<>();
    private final ThingRegistry things = mock(ThingRegistry.class);
    private final SerialProjectorDiscoveryService service =
            new SerialProjectorDiscoveryService(projectors, things, bench);

    @BeforeEach
    void connect() {
        when(projectors.connector()).thenReturn(bench);
        DiscoveryListener results = mock(DiscoveryListener.class);
        doAnswer(call -> inbox.add(call.getArgument(1))).when(results).thingDiscovered(any(), any());
        service.addDiscoveryListener(results);
    }

    @AfterEach
    void deactivate() {
        service.deactivate();
    }

    @Test
    void asksForAPortAndOffersEveryThingType() {
        assertThat(service.isBackgroundDiscoveryEnabled()).isFalse();
        assertThat(service.getScanInputLabel()).isEqualTo("@text/discovery.port.label");
        assertThat(service.getScanInputDescription()).isEqualTo("@text/discovery.port.description");
        assertThat(service.getSupportedThingTypes())
                .hasSameSizeAs(Simulators.modelIds())
                .contains(new ThingTypeUID("serialprojector", "eiki-lc-xt4"));
    }

    @Test
    void theProjectorOnTheTypedPortReachesTheInbox() throws Exception {
        bench.plug("eiki-lc-x85", 9600);

        service.startScan(" /dev/ttyUSB0 ", listener);

        DiscoveryResult result = inbox.take();
        assertThat(result.getThingUID()).hasToString("serialprojector:eiki-lc-x85:ttyUSB0");
        assertThat(result.getLabel()).isEqualTo("EIKI LC-X85");
        assertThat(result.getProperties()).isEqualTo(Map.of("port", PORT, "baudRate", "9600", "location", PORT));
        assertThat(result.getRepresentationProperty()).isEqualTo("location");
        verify(listener, SOON).onFinished();
        assertThat(bench.opened).containsExactly(PORT + " 9600");
        assertThat(bench.openNow).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/ttyUSB1", "${ENV:PORT}", ""})
    void aResultNeverHasTheUidOfAThingOnAnotherPort(String port) throws Exception {
        existing("eiki-lc-x85", "ttyUSB0", Map.of("port", port));
        existing("eiki-lc-x85", "ttyUSB0-2", Map.of("port", "COM3"));
        bench.plug("eiki-lc-x85", 9600);

        service.startScan(PORT, listener);

        DiscoveryResult result = inbox.take();
        assertThat(result.getThingUID().getId()).isEqualTo("ttyUSB0-3");
        assertThat(result.getRepresentationProperty()).isEqualTo("location");
    }

    @Test
    void aResultNeverHasTheUidOfAThingAtAnotherAddress() throws Exception {
        existing("eiki-lc-xt4", "ttyUSB0-a1", Map.of("port", PORT, "address", "2"));
        bench.plugChain(19200, Map.of(1, "eiki-lc-xt4"));

        service.startScan(PORT + " 1", listener);

        assertThat(inbox.take().getThingUID().getId()).isEqualTo("ttyUSB0-a1-2");
    }

    @Test
    void aThingThatIsStillOnItsPortIsFoundAsItself() throws Exception {
        existing("eiki-lc-x85", "ttyUSB0", Map.of("port", " /dev/ttyUSB0 "));
        bench.plug("eiki-lc-x85", 9600);

        service.startScan(PORT, listener);

        assertThat(inbox.take().getThingUID().getId()).isEqualTo("ttyUSB0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttyUSB0", "hall"})
    void aThingThatWasMovedWhileDisabledDoesNotHideTheResult(String id) throws Exception {
        Thing moved = existing("eiki-lc-x85", id, Map.of("port", "COM3"));
        moved.setProperty("location", PORT);
        when(things.getAll()).thenReturn(List.of(moved));
        bench.plug("eiki-lc-x85", 9600);

        service.startScan(PORT, listener);

        assertThat(inbox.take().getRepresentationProperty()).isNull();
    }

    private Thing existing(String type, String id, Map<String, Object> configuration) {
        Thing thing = MockedThing.thing(type, id, configuration);
        when(things.get(thing.getUID())).thenReturn(thing);
        return thing;
    }

    @Test
    void eachUnitOfAChainIsAThingOfItsOwn() throws Exception {
        String server = "tcp://127.0.0.1:4001";
        bench.plugChain(19200, Map.of(1, "eiki-lc-xt4", 12, "eiki-lc-xt4"));

        service.startScan("127.0.0.1:4001 1-12", listener);

        assertThat(List.of(inbox.take(), inbox.take()))
                .extracting(result -> result.getThingUID().getId(), DiscoveryResult::getProperties)
                .containsExactlyInAnyOrder(
                        tuple(
                                "tcp-127-0-0-1-4001-a1",
                                Map.of("port", server, "address", "1", "location", server + " 1")),
                        tuple(
                                "tcp-127-0-0-1-4001-a12",
                                Map.of("port", server, "address", "12", "location", server + " 12")));
    }

    @Test
    void aScanWithoutInputTouchesNoPort() {
        assertThat(Logs.during(() -> service.startScan(listener)))
                .singleElement()
                .asString()
                .contains("no port was given");
        assertThat(service.getScanTimeout()).isZero();
        verify(listener).onFinished();
        verify(projectors, never()).connector();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "projector", "1-10", "/dev/ttyUSB0 0"})
    void inputThatNamesNoPortTouchesNone(String input) {
        assertThat(Logs.during(() -> service.startScan(input, listener)))
                .singleElement()
                .asString()
                .startsWith("Cannot scan for projectors: ");
        assertThat(service.getScanTimeout()).isZero();
        verify(listener).onFinished();
        verify(projectors, never()).connector();
    }

    @Test
    void aPortThatAThingUsesIsLeftAlone() {
        when(projectors.userOf(PORT)).thenReturn(Optional.of("serialprojector:eiki-lc-x85:cinema"));
        service.startScan(PORT, listener);
        verify(listener, SOON).onFinished();
        assertThat(bench.opened).isEmpty();
    }

    @Test
    void aThingThatStartsDuringTheScanGetsThePort() {
        when(projectors.userOf(PORT)).thenReturn(Optional.empty()).thenReturn(Optional.of("a new thing"));
        service.startScan(PORT, listener);
        verify(listener, SOON).onFinished();
        assertThat(bench.written).hasSize(1);
        assertThat(bench.openNow).hasValue(0);
    }

    @Test
    void aSilentPortEndsTheScanWithNoResult() {
        service.startScan(PORT, listener);
        verify(listener, SOON).onFinished();
        assertThat(bench.written).isNotEmpty();
        assertThat(inbox).isEmpty();
    }

    @Test
    void abortingClosesThePort() throws Exception {
        HangingPort port = startHangingScan();
        service.abortScan();
        port.awaitEnd();
        verify(listener).onErrorOccurred(any(CancellationException.class));
        verify(listener, never()).onFinished();
    }

    @Test
    void deactivatingClosesThePort() throws Exception {
        HangingPort port = startHangingScan();
        service.deactivate();
        port.awaitEnd();
        verify(listener).onFinished();
    }

    @Test
    void aScanOfAnotherPortEndsTheRunningOne() throws Exception {
        HangingPort port = startHangingScan();
        when(projectors.connector()).thenReturn(bench);
        bench.plug("mitsubishi-hc6000", 9600);

        service.startScan("COM3", null);

        port.awaitEnd();
        assertThat(inbox.take().getThingUID()).hasToString("serialprojector:mitsubishi-hc6000:COM3");
    }

    @Test
    void aSecondClickOrAScanOfAllBindingsLetsTheProbeGoOn() throws Exception {
        HangingPort port = startHangingScan();

        service.startScan(PORT, null);
        service.startScan(mock(ScanListener.class));

        assertThat(service.getScanTimeout()).isEqualTo(40);
        assertThat(port.closed).isNotDone();
        verify(projectors).connector();
    }

    /** That it returns shows that the caller's thread does not probe. */
    private HangingPort startHangingScan() throws Exception {
        HangingPort port = new HangingPort();
        when(projectors.connector()).thenReturn(setup -> port);
        service.startScan(PORT, listener);
        assertThat(port.opener.get().getName()).startsWith("OH-binding-serialprojector-discovery");
        return port;
    }

    private static final class HangingPort implements Transport {
        private final CompletableFuture<Thread> opener = new CompletableFuture<>();
        private final CompletableFuture<Void> closed = new CompletableFuture<>();

        @Override
        public void open() throws TransportException {
            opener.complete(Thread.currentThread());
            closed.join();
            throw new TransportException(TransportException.Kind.CONNECTION_LOST, "closed");
        }

        @Override
        public void write(byte[] bytes) {
            throw new AssertionError("The port never opened");
        }

        @Override
        public int read(byte[] buffer, Duration timeout) {
            throw new AssertionError("The port never opened");
        }

        @Override
        public void close() {
            closed.complete(null);
        }

        void awaitEnd() throws Exception {
            closed.get();
            opener.get().join();
        }
    }
}
