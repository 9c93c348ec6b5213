package org.permitta.core.plot;

import java.util.List;

/** A description of one plot. Immutable. */
public final class Plot {
    private final String title;
    private final Axis horizontal;
    private final Axis vertical;
    private final List<Series> series;

    private Plot(String title, Axis horizontal, Axis vertical, List<Series> series) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.series = series;
    }

    /** A plot of these series. */
    public static Plot of(String title, Axis x, Axis y, List<Series> series) {
        return new Plot(title, x, y, List.copyOf(series));
    }

    /** Its title. */
    public String title() {
        return title;
    }

    /** The horizontal axis. */
    public Axis x() {
        return horizontal;
    }

    /** The vertical axis. */
    public Axis y() {
        return vertical;
    }

    /** Its series. */
    public List<Series> series() {
        return series;
    }
}
