package org.openhab.core.types;

public interface State extends Type {}
