package org.openhab.core.library.types;

import org.openhab.core.types.Command;

public enum UpDownType implements Command {
    UP,
    DOWN
}
