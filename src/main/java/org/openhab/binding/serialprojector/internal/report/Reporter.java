package org.openhab.binding.serialprojector.internal.report;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.control.ProjectorListener;
import org.openhab.binding.serialprojector.internal.control.Setup;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.AddedChannels;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.protocol.Secrets;

/** Makes the reports on one projector, and remembers between them on which channels a command has failed. */
@NonNullByDefault
public final class Reporter {
    private static final Duration PROGRESS_PERIOD = Duration.ofSeconds(3);
    private static final Duration FAILURES_NAMED_FOR = Duration.ofHours(1);

    /**
     * @param report fit to be published
     * @param proposal a generic thing with the channels that fit, for its owner alone. Empty if there is none
     * @param text the report and the proposal. People post all of it, so this proposal names no host
     * @param allWell whether every read of the model works, as far as the lamp and the present input allow
     */
    public record Result(String report, String proposal, String text, boolean allWell) {}

    /** A report that is being made. */
    public final class Run {
        private final Projector projector;
        private final Survey survey;
        private final CompletableFuture<List<Finding>> findings;

        private Run(Projector projector) {
            this.projector = projector;
            survey = new Survey(projector);
            findings = survey.start();
        }

        public boolean isDone() {
            return findings.isDone();
        }

        /** As in {@code Read 12 of 60}. */
        public String progress() {
            return survey.progress();
        }

        /** Waits for the end, and tells the progress on this thread. An interrupt ends the reads. */
        public Result await(Consumer<String> progress) throws InterruptedException {
            while (true) {
                try {
                    return write(projector, findings.get(PROGRESS_PERIOD.toMillis(), TimeUnit.MILLISECONDS));
                } catch (TimeoutException e) {
                    progress.accept(progress());
                } catch (InterruptedException e) {
                    findings.cancel(false);
                    throw e;
                } catch (ExecutionException e) {
                    throw new IllegalStateException("The report failed", e);
                }
            }
        }
    }

    /** When a command last failed, by channel. A read cannot show that its channel takes no commands. */
    private final Map<Channel, Instant> failures = new ConcurrentSkipListMap<>();

    private final InstantSource clock;
    private final String versions;
    private final ThingConfig thing;

    /** @param versions of the binding, and of what it runs in */
    public Reporter(InstantSource clock, String versions, ThingConfig thing) {
        this.clock = clock;
        this.versions = versions;
        this.thing = thing;
    }

    /** Returns at once. */
    public Run start(Projector projector) {
        return new Run(projector);
    }

    /** @param label as in {@link ProjectorListener#failed} */
    public void failed(Model model, String label) {
        model.feature(label.split(" ", 2)[0]).ifPresent(row -> failures.put(row.channel(), clock.instant()));
    }

    private Result write(Projector projector, List<Finding> findings) {
        Setup setup = projector.setup();
        Model model = setup.model();
        Privacy privacy = new Privacy(setup);
        Summary summary = new Summary(findings, privacy);
        Map<Boolean, List<Finding>> extra = findings.stream()
                .collect(Collectors.partitioningBy(finding -> finding.read().isExtra()));
        failures.values().removeIf(time -> time.plus(FAILURES_NAMED_FOR).isBefore(clock.instant()));

        Page page = new Page(setup, privacy);
        page.section("SUMMARY", summary.lines(projector.snapshot().status(), List.copyOf(failures.keySet())));
        page.section("SETTINGS", settings(setup, privacy));
        page.reads("READS", extra.getOrDefault(false, List.of()));
        page.extraReads("OTHER READS", extra.getOrDefault(true, List.of()));
        page.frames("FRAMES AROUND THE LAST FAILURE", projector.trafficAroundFailure());

        String report = page.text();
        if (!Models.isGeneric(model) || !summary.sawPicture()) {
            return new Result(report, "", report, summary.isAllWell());
        }
        Map<String, String> replies = new HashMap<>();
        findings.forEach(finding -> finding.data()
                .ifPresent(data -> replies.put(finding.read().request().body(), data.strip())));
        Model table = Models.withId(model.id()).orElseThrow();
        String forOwner = new Proposal(table, thing, replies).text();
        String forAnyone = new Proposal(table, privacy.withoutHost(thing), replies).text();
        return new Result(report, forOwner, report + "\n\n" + forAnyone, summary.isAllWell());
    }

    /** Only known parameters, since a misspelt one may hold a password. */
    private List<String> settings(Setup setup, Privacy privacy) {
        List<String> lines = new ArrayList<>();
        lines.add(versions + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch"));
        lines.add("model=" + setup.model().id() + ", port=" + privacy.message(setup.portName()) + ", baudRate="
                + setup.baudRate() + (setup.isAddressed() ? ", address=" + setup.address() : "")
                + (setup.password().isEmpty() ? "" : ", with a password"));
        lines.add("refreshInterval=" + setup.refreshInterval().toSeconds() + ", holdTime="
                + setup.holdTime().toSeconds() + ", extraGap="
                + setup.extraGap().toMillis() + ", warmUpTime="
                + setup.warmUpTime().toSeconds() + ", coolDownTime="
                + setup.coolDownTime().toSeconds() + ", inputSwitchTime="
                + setup.inputSwitchTime().toSeconds());

        if (!thing.inputs().isEmpty()) {
            lines.add(Setup.INPUTS + "=" + privacy.hide(ThingsFile.quoted(thing.inputs())));
        }
        Model table = Models.withId(setup.model().id()).orElseThrow();
        AddedChannels channels = AddedChannels.to(table, thing.channels());
        thing.channels().stream()
                .filter(channel -> channels.mistakes().stream()
                        .noneMatch(mistake -> mistake.typed().equals(channel.id())))
                .forEach(channel -> lines.add(privacy.hide(ThingsFile.line(channel))));
        Stream.concat(setup.inputMistakes().stream(), channels.mistakes().stream())
                .forEach(mistake -> lines.add(privacy.message(Secrets.hide(mistake.message()))));
        return lines;
    }
}
