package org.openhab.core.library.types;

import org.openhab.core.types.Command;

public enum IncreaseDecreaseType implements Command {
    INCREASE,
    DECREASE
}
