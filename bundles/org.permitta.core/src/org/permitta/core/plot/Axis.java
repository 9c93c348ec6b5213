package org.permitta.core.plot;

import org.permitta.core.setting.Dimension;

/**
 * An axis. Values are in SI units; a renderer picks the unit from the dimension and adds it to the label.
 *
 * @param label what is plotted, without its unit
 */
public record Axis(String label, Dimension dimension, boolean logarithmic) {
    /** A linear axis of frequency. */
    public static final Axis FREQUENCY = of("Frequency", Dimension.FREQUENCY);

    /** A linear axis. */
    public static Axis of(String label, Dimension dimension) {
        return new Axis(label, dimension, false);
    }

    /** A linear axis of a pure number. */
    public static Axis of(String label) {
        return of(label, Dimension.NUMBER);
    }

    /** This axis with a logarithmic or a linear scale. */
    public Axis withLogarithmic(boolean wanted) {
        return new Axis(label, dimension, wanted);
    }
}
