package org.openhab.core.thing;

import java.util.regex.Pattern;

public abstract class UID {
    private static final Pattern PLAIN = Pattern.compile("([\\w-]*:)+[\\w-]+");
    private static final Pattern WITH_GROUP = Pattern.compile(PLAIN + "(#[\\w-]*)?");

    private final String text;

    public UID(String text) {
        if (!(this instanceof ChannelUID ? WITH_GROUP : PLAIN).matcher(text).matches()) {
            throw new IllegalArgumentException("openHAB refuses the UID " + text);
        }
        this.text = text;
    }

    public String getBindingId() {
        return text.substring(0, text.indexOf(':'));
    }

    public String getAsString() {
        return text;
    }

    String lastSegment() {
        return text.substring(text.lastIndexOf(':') + 1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UID uid && uid.getClass() == getClass() && uid.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
