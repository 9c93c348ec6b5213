package org.permitta.plot.scene;

import org.permitta.core.plot.Range;

/** The visible part of an axis, in SI units. A fraction runs from 0 at its lower end to 1 at its upper end. */
public record Scale(double from, double to, boolean logarithmic) {
    /** Zooming stops at this share of the values, well before a double runs out of digits. */
    private static final double FINEST = 1e-10;

    private static final double LARGEST = 1e100;

    /** A scale over a range, widened if the range is a single value. A logarithmic one keeps to positive values. */
    static Scale over(Range range, boolean logarithmic) {
        double to = Math.clamp(logarithmic && range.to() <= 0 ? 1 : range.to(), -LARGEST, LARGEST);
        double from = Math.clamp(logarithmic && range.from() <= 0 ? to / 1000 : range.from(), -LARGEST, LARGEST);
        if (to - from > Math.max(FINEST * Math.abs(to), 1 / LARGEST)) {
            return new Scale(from, to, logarithmic);
        }
        double margin = Math.abs(to) > 1 / LARGEST ? 0.01 * Math.abs(to) : 1;
        return new Scale(logarithmic ? Math.max(to - margin, 1 / LARGEST) : to - margin, to + margin, logarithmic);
    }

    /** Where a value lies; not finite if it has no place on this scale. */
    public double fraction(double value) {
        return logarithmic ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
    }

    /** The value at a fraction. */
    public double valueAt(double fraction) {
        return logarithmic ? from * Math.pow(to / from, fraction) : from + fraction * (to - from);
    }

    /** Its ends. */
    public Range range() {
        return new Range(from, to);
    }

    /** Whether a value has a place on this scale, in view or not. */
    boolean admits(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /** The scale between two fractions of this one; this one if that would be too fine or too large. */
    Scale part(double lowerFraction, double upperFraction) {
        double lower = valueAt(lowerFraction);
        double upper = valueAt(upperFraction);
        double size = Math.max(Math.abs(lower), Math.abs(upper));
        boolean usable = upper - lower > Math.max(FINEST * size, 1 / LARGEST)
                && size < LARGEST
                && (!logarithmic || lower > 1 / LARGEST);
        return usable ? new Scale(lower, upper, logarithmic) : this;
    }

    /** This scale, wider by a factor, with the value at a fraction staying where it is. */
    Scale zoomed(double fraction, double factor) {
        return part(fraction * (1 - factor), fraction + (1 - fraction) * factor);
    }
}
