package org.openhab.core.ui.components;

import java.util.HashSet;
import java.util.Set;

public class RootUIComponent extends UIComponent {
    private final String name;
    private final Set<String> tags = new HashSet<>();

    public RootUIComponent(String name, String type) {
        super(type);
        this.name = name;
    }

    public Set<String> getTags() {
        return tags;
    }

    public void addTag(String tag) {
        tags.add(tag);
    }

    public String getUID() {
        return name;
    }
}
