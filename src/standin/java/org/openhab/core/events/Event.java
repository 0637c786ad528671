package org.openhab.core.events;

public interface Event {}
