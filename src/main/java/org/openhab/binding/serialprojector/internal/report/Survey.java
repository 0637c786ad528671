package org.openhab.binding.serialprojector.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.control.Report;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.PowerState;
import org.openhab.binding.serialprojector.internal.model.value.Value;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** Asks a projector every read, one after the other. Each step runs on the thread that ended the one before. */
@NonNullByDefault
final class Survey {
    private static final int SILENCES_IN_A_ROW = 3;
    private static final CompletableFuture<Boolean> DONE = CompletableFuture.completedFuture(true);

    /** How one command set has answered so far. */
    private static final class Voice {
        @Nullable
        Request lastAnswered;

        int silences;
        boolean isMute;
    }

    private final Projector projector;
    private final List<Read> reads;
    private final List<Hearing> hearings = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Voice> voices = new HashMap<>();
    private long strays;

    Survey(Projector projector) {
        this.projector = projector;
        reads = Read.allOf(projector.setup().model());
    }

    /** Cancelling the future ends the survey. */
    CompletableFuture<List<Hearing>> start() {
        CompletableFuture<List<Hearing>> result = new CompletableFuture<>();
        CompletableFuture<Boolean> steps = DONE;
        for (Read read : reads) {
            steps = steps.thenCompose(unused -> result.isDone() ? DONE : examine(read));
        }
        steps.whenComplete((unused, fault) -> {
            if (fault == null) {
                result.complete(List.copyOf(hearings));
            } else {
                result.completeExceptionally(fault);
            }
        });
        return result;
    }

    String progress() {
        return "Read " + hearings.size() + " of " + reads.size();
    }

    private CompletableFuture<Boolean> examine(Read read) {
        boolean lampIsOn = !lampIsOut();
        boolean needsLamp = !lampIsOn && read.needsLamp();
        Verdict unasked = needsLamp ? Verdict.NEEDS_LAMP : Verdict.NOT_ASKED;
        Hearing hearing = new Hearing(Finding.without(read, read.request(), unasked), lampIsOn);
        if (needsLamp || voiceOf(read).isMute || voiceOf(reads.get(0)).isMute) {
            hearings.add(hearing);
            return DONE;
        }
        return ask(hearing)
                .thenCompose(unused -> recheckPrevious())
                .thenApply(unused -> hearings.add(hearing))
                .thenCompose(unused -> weighSilence(hearing.finding()));
    }

    private CompletableFuture<Boolean> ask(Hearing hearing) {
        return projector.ask(hearing.finding().read().onTheWire()).thenCompose(heard -> {
            hearing.add(heard, projector.setup().address());
            return hearing.wantsAnotherTry() ? ask(hearing) : DONE;
        });
    }

    /** A reply that comes after a stray line is only noticed when the next frame goes out. */
    private CompletableFuture<Boolean> recheckPrevious() {
        long before = strays;
        strays = projector.report().counts().getOrDefault(Report.Count.STRAY_FRAMES, 0L);
        if (strays == before || hearings.isEmpty()) {
            return DONE;
        }
        Hearing previous = hearings.get(hearings.size() - 1);
        previous.distrust();
        return previous.wantsAnotherTry() ? ask(previous) : DONE;
    }

    /** Some units ignore only what they lack. A read that was answered before tells them from those that ignore all. */
    private CompletableFuture<Boolean> weighSilence(Finding finding) {
        Voice voice = voiceOf(finding.read());
        Request witness = voice.lastAnswered;
        if (finding.reply() != null) {
            voice.lastAnswered = finding.read().onTheWire();
        }
        voice.silences = finding.timedOut() ? voice.silences + 1 : 0;
        if (voice.silences < SILENCES_IN_A_ROW) {
            return DONE;
        }
        voice.silences = 0;
        voice.isMute = true;
        return witness == null
                ? DONE
                : projector
                        .ask(witness)
                        .thenApply(heard -> voice.isMute = heard.frames().isEmpty());
    }

    /** Until anything has been answered, the silences of all command sets count together. */
    private Voice voiceOf(Read read) {
        Voice first = voices.computeIfAbsent(reads.get(0).request().dialect().getClass(), unused -> new Voice());
        return first.lastAnswered == null
                ? first
                : voices.computeIfAbsent(read.request().dialect().getClass(), unused -> new Voice());
    }

    /** It may be switched during the survey. Until the binding knows its state, the survey's own status read tells. */
    private boolean lampIsOut() {
        if (projector.report().values().get(Channel.POWER_STATE) instanceof Value.Text state) {
            return !PowerState.valueOf(state.text()).isLit();
        }
        return !hearings.isEmpty()
                && hearings.get(0).finding().value(Channel.POWER).equals(Optional.of(Value.OFF));
    }
}
