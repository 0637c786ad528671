package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SimulatedChainTest {
    private static final String MODEL = "eiki-eip-sxg20";

    private final Bench bench = new Bench();
    private final SimulatedProjector first = Simulators.create(MODEL, bench);
    private final SimulatedEiki second = (SimulatedEiki) Simulators.create(MODEL, bench);

    SimulatedChainTest() {
        second.address(2);
        second.startOn();
        bench.connect(new SimulatedChain(List.of(first, second)));
    }

    @Test
    void gapsAreKeptForEachUnit() {
        assertThat(Stream.of("A001CR0", "A002CR0", "A003CR0", "A001CR1").map(bench::ask))
                .containsExactly("80", "00", Bench.SILENCE, "1");
        assertThat(first.violations()).singleElement().asString().contains("A001CR1 came 20 ms after");
        assertThat(second.violations()).isEmpty();
    }

    @Test
    void aBroadcastReachesAllAndCountsForAll() {
        assertThat(Stream.of("AFFFC00", "A001CR0", "A002CR0").map(bench::ask))
                .containsExactly(Bench.SILENCE, "40", "00");
        assertThat(first.violations()).hasSize(1);
        assertThat(second.violations()).hasSize(1);
    }

    @Test
    void twoRepliesMustNotBeOwedAtOnce() {
        assertThat(bench.write("A002CR0\r")
                        .millis(1)
                        .write("A001CR0\r")
                        .seconds(1)
                        .drain())
                .isEqualTo("00\r80\r");
        assertThat(second.violations()).singleElement().asString().contains("before the reply");
    }

    @Test
    void unitsAppearOnDemand() {
        SimulatedChain chain = SimulatedChain.onDemand(MODEL, bench);
        bench.connect(chain).expect("CR0", "80").write("A0").acked("07C00").expect("A007CR0", "40");
        bench.expect("A001CR0", "80").expect("A000CR0", Bench.SILENCE).expect("AFFFC01", Bench.SILENCE);
        assertThat(chain.units()).hasSize(2);
        assertThat(chain.unit(7).orElseThrow().executed()).containsExactly("C00");
    }

    @Test
    void aModelWithoutAddressStaysAlone() {
        bench.connect(SimulatedChain.onDemand("mitsubishi-hc6000", bench)).expect("00vP", "00vP0");
        assertThatThrownBy(() -> new SimulatedChain(List.of(Simulators.create("eiki-lc-x85", bench))))
                .hasMessageContaining("address");
    }
}
