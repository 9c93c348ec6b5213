package org.permitta.calibration.internal.network;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The six error terms of one direction at one frequency; two of them make the twelve-term model.
 *
 * <pre>
 * S11m = directivity + reflectionTracking · b1      a1 = 1 + sourceMatch · b1
 * S21m = isolation + transmissionTracking · b2      a2 = loadMatch · b2
 * </pre>
 *
 * Here a are the waves that enter the device and b those that leave it.
 */
public record Terms(
        Complex directivity,
        Complex sourceMatch,
        Complex reflectionTracking,
        Complex loadMatch,
        Complex transmissionTracking,
        Complex isolation) {
    /** The names of the terms in a file, in the order of the components. */
    public static final List<String> NAMES = List.of(
            "directivity", "source_match", "reflection_tracking", "load_match", "transmission_tracking", "isolation");

    /** The waves at the device while one port is driven; 1 is that port. */
    record Waves(Complex a1, Complex b1, Complex a2, Complex b2) {}

    /** The terms with these values, in the order of {@link #NAMES}. */
    public static Terms of(IntFunction<Complex> value) {
        return new Terms(
                value.apply(0), value.apply(1), value.apply(2), value.apply(3), value.apply(4), value.apply(5));
    }

    /**
     * The terms for a device between two boxes, both in the order of the cascade.
     *
     * @param termination what the idle port of the analyser reflects: its switch term
     */
    public static Terms between(TwoPort near, TwoPort far, Complex termination) {
        Complex passed = over(far.s21(), Complex.ONE.subtract(times(far.s22(), termination)));
        return new Terms(
                near.s11(),
                near.s22(),
                times(near.s21(), near.s12()),
                far.s11().add(times(times(passed, far.s12()), termination)),
                times(near.s21(), passed),
                Complex.ZERO);
    }

    /** The term at this index of {@link #NAMES}. */
    public Complex get(int index) {
        return List.of(directivity, sourceMatch, reflectionTracking, loadMatch, transmissionTracking, isolation)
                .get(index);
    }

    /** The true reflection of a one-port. */
    public Complex reflection(Complex measured) {
        Complex b1 = over(measured.subtract(directivity), reflectionTracking);
        return over(b1, Complex.ONE.add(times(sourceMatch, b1)));
    }

    Waves waves(Complex reflected, Complex transmitted) {
        Complex b1 = over(reflected.subtract(directivity), reflectionTracking);
        Complex b2 = over(transmitted.subtract(isolation), transmissionTracking);
        return new Waves(Complex.ONE.add(times(sourceMatch, b1)), b1, times(loadMatch, b2), b2);
    }
}
