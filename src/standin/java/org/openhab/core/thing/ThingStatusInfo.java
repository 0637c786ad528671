package org.openhab.core.thing;

public class ThingStatusInfo {
    private final ThingStatus status;
    private final ThingStatusDetail detail;
    private final String description;

    public ThingStatusInfo(ThingStatus status, ThingStatusDetail detail, String description) {
        this.status = status;
        this.detail = detail;
        this.description = description;
    }

    public ThingStatus getStatus() {
        return status;
    }

    public ThingStatusDetail getStatusDetail() {
        return detail;
    }

    public String getDescription() {
        return description;
    }
}
