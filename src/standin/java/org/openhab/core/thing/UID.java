package org.openhab.core.thing;

public abstract class UID {
    private final String text;

    public UID(String text) {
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
