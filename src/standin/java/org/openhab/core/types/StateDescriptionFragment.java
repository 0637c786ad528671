package org.openhab.core.types;

public interface StateDescriptionFragment {
    StateDescription toStateDescription();
}
