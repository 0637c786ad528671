package org.openhab.binding.serialprojector.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class PrinterTest {
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private final Gate gate = new Gate();

    @Test
    void aReaderWhoHasStoppedBlocksNobodyAndLaterGetsTheNewestOfEachTopic() throws Exception {
        try (Printer printer = new Printer(gate, "standard output", complaints::add)) {
            printer.print("power", "power ON");
            gate.reached.await();
            for (int i = 1; i <= 100_000; i++) {
                printer.print("brightness", "brightness " + i);
            }
            printer.print("power", "power OFF");
            printer.awaitRoom();
            gate.open.countDown();
        }

        assertThat(Call.linesOf(gate.passed))
                .hasSize(1 + Printer.BACKLOG + 2)
                .startsWith("power ON", "brightness 1")
                .endsWith("brightness 100000", "power OFF");
        assertThat(complaints)
                .containsExactly("89999 outdated lines were skipped because standard output was not being read.");
    }

    @Test
    void aReaderWhoKeepsReadingMissesNothing() throws Exception {
        gate.open.countDown();
        try (Printer printer = new Printer(gate, "standard output", complaints::add)) {
            for (int i = 0; i < 5 * Printer.BACKLOG; i++) {
                printer.print("temperature", "temperature 31.5 °C");
                printer.awaitRoom();
            }
        }
        assertThat(Call.linesOf(gate.passed)).hasSize(5 * Printer.BACKLOG).containsOnly("temperature 31.5 °C");
        assertThat(gate.flushes).isEqualTo(5 * Printer.BACKLOG);
    }

    @Test
    void aReaderWhoHasGoneIsNotWrittenToAgain() throws Exception {
        AtomicInteger tries = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                tries.incrementAndGet();
                throw new IOException("Broken pipe");
            }
        };
        try (Printer printer = new Printer(closed, "standard output", complaints::add)) {
            IntStream.range(0, 2 * Printer.BACKLOG).forEach(i -> printer.print("power", "power ON"));
        }
        assertThat(tries).hasValue(1);
    }

    private static final class Gate extends OutputStream {
        private final CountDownLatch reached = new CountDownLatch(1);
        private final CountDownLatch open = new CountDownLatch(1);
        private final ByteArrayOutputStream passed = new ByteArrayOutputStream();
        private int flushes;

        @Override
        public void write(int value) throws IOException {
            reached.countDown();
            try {
                open.await();
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
            passed.write(value);
        }

        @Override
        public void flush() {
            flushes++;
        }
    }
}
