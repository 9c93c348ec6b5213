package org.permitta.core.plot;

import org.permitta.core.Band;

/** An interval on an axis, in SI units, ends included. */
public record Range(double from, double to) {
    /** Checks that the ends are finite and in order. */
    public Range {
        if (!Double.isFinite(from) || !Double.isFinite(to) || from > to) {
            throw new IllegalArgumentException("A range needs finite ends in order, not " + from + " and " + to);
        }
    }

    /** The interval between two values in either order. */
    public static Range between(double one, double other) {
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    /** The interval of a band on an axis of frequency. */
    public static Range of(Band band) {
        return new Range(band.fromHz(), band.toHz());
    }

    /** The distance between the ends. */
    public double span() {
        return to - from;
    }

    /** Whether a value lies in it. */
    public boolean contains(double value) {
        return value >= from && value <= to;
    }
}
