package org.openhab.core.thing.binding;

public interface ThingActions extends ThingHandlerService {}
