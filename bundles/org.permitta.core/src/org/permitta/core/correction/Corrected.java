package org.permitta.core.correction;

import org.permitta.core.Details;
import org.permitta.core.Flags;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;

/**
 * What a correction made.
 *
 * @param value the corrected sweep or spectrum, on the frequencies it was given
 * @param flags flags on its points, which the result inherits
 * @param <T> {@link Sweep} or {@link Spectrum}
 */
public record Corrected<T>(T value, Flags flags, Details details) {
    /** A value with nothing to remark. */
    public static <T> Corrected<T> of(T value) {
        return new Corrected<>(value, Flags.NONE, Details.NONE);
    }
}
