package org.openhab.core.ui.components;

public class RootUIComponent extends UIComponent {
    private final String name;

    public RootUIComponent(String name, String type) {
        super(type);
        this.name = name;
    }

    public String getUID() {
        return name;
    }
}
