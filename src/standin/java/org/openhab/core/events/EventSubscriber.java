package org.openhab.core.events;

import java.util.Set;

public interface EventSubscriber {
    Set<String> getSubscribedEventTypes();

    void receive(Event event);
}
