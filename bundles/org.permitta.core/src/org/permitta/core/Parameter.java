package org.permitta.core;

import org.permitta.core.setting.Dimension;

/**
 * A single figure that was found, such as a fitted length or a quality factor.
 *
 * @param key its name for scripts, with the SI unit: {@code frequency_hz}, {@code q_loaded}
 * @param label its name for people
 * @param uncertainty its standard uncertainty; NaN if that is not known
 */
public record Parameter(String key, String label, Dimension dimension, double value, double uncertainty) {
    /** A figure with no known uncertainty. */
    public static Parameter of(String key, String label, Dimension dimension, double value) {
        return new Parameter(key, label, dimension, value, Double.NaN);
    }

    /** Value and uncertainty for people, such as {@code 164.62 mm ± 0.02 mm}. */
    public String valueText() {
        return dimension.format(value, uncertainty);
    }
}
