package org.openhab.binding.serialprojector.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputSwitchTest {
    @ParameterizedTest
    @CsvSource({
        "eiki-lc-x85,CR1,1,2,5000",
        "eiki-lc-xt4,CR1,1,2,5000",
        "eiki-lc-xt4,CR INPUT,000 1,000 2,5000",
        "sanyo-plv-z4,CR1,0,1,5000",
        "sanyo-generic,CR1,0,1,5000",
        "mitsubishi-hc6000,00vI,00vIr1,00vIc1,3000"
    })
    void theOldInputCanBeReportedUntilTheLockOutEnds(String model, String read, String old, String next, int lockOut) {
        Bench prompt = Bench.on(model);
        prompt.projector().remoteInput(2);
        prompt.expect(read, next);

        Bench late = Bench.on(model);
        late.projector().reportsOldInputWhileSwitching(true);
        late.projector().remoteInput(2);
        assertThat(late.projector().input()).isEqualTo(2);
        late.atMillis(lockOut - 520).expect(read, old).atMillis(lockOut).expect(read, next);
    }

    @ParameterizedTest
    @CsvSource({"eiki-lc-x85,C06,C0D,CR1,2", "mitsubishi-hc6000,00_d2,00LM1,00vI,00vId2"})
    void aSwitchCanBeFollowedBySilence(String model, String select, String command, String read, String reply) {
        Bench bench = Bench.on(model);
        bench.projector().silentAfterInputSwitch(Duration.ofSeconds(10));
        assertThat(bench.ask(select)).isIn(Bench.ACK, select);
        bench.atMillis(9000)
                .expect(command, Bench.SILENCE)
                .expect(read, Bench.SILENCE)
                .expect(read, reply);
        assertThat(bench.projector().executed()).hasSize(1);

        assertThat(bench.projector().remoteInput(1)).isTrue();
        bench.seconds(9).expect(read, Bench.SILENCE);
    }
}
