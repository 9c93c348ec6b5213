package org.permitta.method.probe.internal;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.complex.Complex;

/**
 * A material whose permittivity is known, at the temperature of the measurement.
 *
 * @param eps the permittivity at a frequency in Hz
 * @param isValid whether the source covers a frequency, at this temperature
 * @param source where the values come from, and their range
 */
record Reference(DoubleFunction<Complex> eps, DoublePredicate isValid, String source) {
    /** This material with its permittivity times a factor. */
    Reference times(double factor) {
        return new Reference(hz -> eps.apply(hz).multiply(factor), isValid, source);
    }
}
