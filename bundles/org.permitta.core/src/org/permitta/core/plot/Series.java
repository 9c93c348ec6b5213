package org.permitta.core.plot;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A curve or a set of points; NaN leaves a gap. Immutable. */
public final class Series {
    /** How it is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        DOTTED
    }

    /** The key of a reference curve, which is drawn in grey. */
    public static final String NEUTRAL = "neutral";

    private static final double[] NONE = {};

    private final String key;
    private final String label;
    private final Style style;
    private final double[] xs;
    private final double[] ys;
    private double[] halfWidths = NONE;
    private double[] frequenciesHz = NONE;

    private Series(String key, String label, Style style, double[] xs, double[] ys) {
        this.key = key;
        this.label = label;
        this.style = style;
        this.xs = xs;
        this.ys = ys;
    }

    /**
     * A series of {@code size} points.
     *
     * @param key what decides its colour: the same key has the same colour in every plot
     * @param label its name in the legend; empty to leave it out
     */
    public static Series of(
            String key, String label, Style style, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Series(key, label, style, values(size, x), values(size, y));
    }

    /** The key of the palette's colour at this index, counted from 0, for curves that have no colour of their own. */
    public static String numbered(int index) {
        return "#" + index;
    }

    /** This series with a shaded band that reaches this far above and below each point; NaN leaves a gap. */
    public Series withBand(IntToDoubleFunction halfWidth) {
        Series copy = copy();
        copy.halfWidths = values(size(), halfWidth);
        return copy;
    }

    /** This series with the frequency of each point, for the cursor in a plane where frequency is on no axis. */
    public Series withFrequencies(IntToDoubleFunction hz) {
        Series copy = copy();
        copy.frequenciesHz = values(size(), hz);
        return copy;
    }

    /** What decides its colour. */
    public String key() {
        return key;
    }

    /** Its name in the legend. */
    public String label() {
        return label;
    }

    /** How it is drawn. */
    public Style style() {
        return style;
    }

    /** The number of points. */
    public int size() {
        return xs.length;
    }

    /** The abscissa of a point. */
    public double x(int point) {
        return xs[point];
    }

    /** The ordinate of a point. */
    public double y(int point) {
        return ys[point];
    }

    /** Whether it has a band. */
    public boolean hasBand() {
        return halfWidths.length > 0;
    }

    /** How far the band reaches above and below a point; NaN where there is none. */
    public double halfWidth(int point) {
        return hasBand() ? halfWidths[point] : Double.NaN;
    }

    /** The frequency given by {@link #withFrequencies}; NaN if none was. */
    public double frequencyHz(int point) {
        return frequenciesHz.length > 0 ? frequenciesHz[point] : Double.NaN;
    }

    private Series copy() {
        Series copy = new Series(key, label, style, xs, ys);
        copy.halfWidths = halfWidths;
        copy.frequenciesHz = frequenciesHz;
        return copy;
    }

    private static double[] values(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }
}
