package org.openhab.core.ui.components;

public interface UIComponentRegistryFactory {}
