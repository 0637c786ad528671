package org.openhab.core.types;

public enum UnDefType implements State {
    UNDEF
}
