package org.openhab.core.types;

public interface Command extends Type {}
