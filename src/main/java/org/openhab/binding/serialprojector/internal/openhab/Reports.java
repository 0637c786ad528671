package org.openhab.binding.serialprojector.internal.openhab;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.control.Projector;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.probe.Prober;
import org.openhab.binding.serialprojector.internal.report.Reporter;
import org.openhab.binding.serialprojector.internal.report.ThingConfig;
import org.openhab.core.thing.Thing;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The reports on one thing, for as long as its configuration stays the same. */
@NonNullByDefault
final class Reports {
    /** Main UI shows an action's result on one line, and cuts it off. A property it shows in a dialog. */
    static final String PROPERTY = "report";

    static final String PROPOSAL = "thingToPaste";

    private final Reporter reporter;

    Reports(Thing thing, Model model) {
        String versions = "Serial Projector" + versionOf(Reports.class) + ", openHAB" + versionOf(Thing.class);
        reporter = new Reporter(
                Prober.STEADY_CLOCK,
                versions,
                new ThingConfig(
                        thing.getUID().getAsString(),
                        Objects.requireNonNullElse(thing.getLabel(), ""),
                        Objects.requireNonNullElse(thing.getLocation(), ""),
                        thing.getConfiguration().getProperties(),
                        OwnerChannels.definitions(thing, model)));
    }

    void failed(Model model, String label) {
        reporter.failed(model, label);
    }

    Reporter.Result make(Projector projector, Consumer<String> progress) {
        try {
            return reporter.start(projector).await(progress);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            String text = none("it was interrupted");
            return new Reporter.Result(text, "", text, false);
        }
    }

    /** The block to paste has a property of its own, so that it is copied alone and is not posted with the report. */
    static Map<String, String> asProperties(Reporter.Result result) {
        return Map.of(PROPERTY, asProperty(result.report()), PROPOSAL, asProperty(result.proposal()));
    }

    /** The dialog renders HTML, and does not scroll by itself: a long text would be out of reach at both ends. */
    private static String asProperty(String text) {
        return text.isEmpty()
                ? ""
                : "Open, click the text, and copy it.\n<div style='max-height:70vh;overflow:auto;user-select:all'>"
                        + text.replace("&", "&amp;").replace("<", "&lt;") + "</div>";
    }

    static String none(String reason) {
        return "There is no report: " + reason;
    }

    private static String versionOf(Class<?> member) {
        Bundle bundle = FrameworkUtil.getBundle(member);
        return bundle == null ? "" : " " + bundle.getVersion();
    }
}
