package org.permitta.core.plot;

/**
 * A labelled line across the plot, such as a tolerance or a cutoff. The default scale includes a horizontal one.
 *
 * @param value where it crosses its axis, in SI units
 */
public record Limit(boolean isHorizontal, double value, String label) {
    /** A line at this ordinate. */
    public static Limit horizontal(double y, String label) {
        return new Limit(true, y, label);
    }

    /** A line at this abscissa. */
    public static Limit vertical(double x, String label) {
        return new Limit(false, x, label);
    }
}
