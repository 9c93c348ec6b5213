package org.permitta.core.plot;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A curve or a set of points; NaN leaves a gap. Immutable. */
public final class Series {
    /** How it is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS
    }

    private final String key;
    private final String label;
    private final Style style;
    private final double[] xs;
    private final double[] ys;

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
     */
    public static Series of(
            String key, String label, Style style, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Series(
                key,
                label,
                style,
                IntStream.range(0, size).mapToDouble(x).toArray(),
                IntStream.range(0, size).mapToDouble(y).toArray());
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
}
