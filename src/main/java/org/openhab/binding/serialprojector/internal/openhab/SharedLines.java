package org.openhab.binding.serialprojector.internal.openhab;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.Wiring;
import org.openhab.binding.serialprojector.internal.control.Projectors;
import org.openhab.binding.serialprojector.internal.notice.Timer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The binding's one set of lines, so that things and discovery never open a port twice. */
@NonNullByDefault
@Component(service = SharedLines.class)
public class SharedLines {
    private static final long EVENT_BUS_MILLIS = 250;

    /** Item commands travel over openHAB's event bus, so an action in a rule's next line would overtake them. */
    interface Grace {
        void letItemCommandsArrive() throws InterruptedException;
    }

    private final Projectors projectors;
    private final Grace grace;

    public SharedLines() {
        this(Wiring.projectors(), () -> Thread.sleep(EVENT_BUS_MILLIS));
    }

    SharedLines(Projectors projectors, Grace grace) {
        this.projectors = projectors;
        this.grace = grace;
    }

    public Projectors projectors() {
        return projectors;
    }

    /** Tests put virtual time in its place. */
    Timer timer(ScheduledExecutorService scheduler) {
        return (delay, task) -> scheduler.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    Grace grace() {
        return grace;
    }

    @Deactivate
    void deactivate() {
        projectors.close();
    }
}
