package org.openhab.core.ui.components;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

public class UIComponent {
    private final Map<String, Object> settings = new HashMap<>();
    private Map<String, List<UIComponent>> parts;

    public UIComponent(String type) {}

    public Map<String, Object> getConfig() {
        return settings;
    }

    public void addConfig(String key, Object value) {
        settings.put(key, value);
    }

    /** Null until a component is added. */
    public Map<String, List<UIComponent>> getSlots() {
        return parts;
    }

    public void addComponent(String slot, UIComponent part) {
        parts = Objects.requireNonNullElseGet(parts, HashMap::new);
        parts.computeIfAbsent(slot, name -> new ArrayList<>()).add(part);
    }
}
