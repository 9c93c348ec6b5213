package org.permitta.calibration.internal.network;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import org.apache.commons.math3.complex.Complex;

/**
 * The complex matrix [[a, b], [c, d]]. As a cascade matrix it gives the waves (b1, a1) at port 1 from (a2, b2) at port 2,
 * so that two-ports in a row multiply. Commons Math's field matrices would do, at many times the cost for each point.
 */
public record Matrix(Complex a, Complex b, Complex c, Complex d) {
    /** The matrix with these entries on its diagonal and no others. */
    public static Matrix diagonal(Complex first, Complex second) {
        return new Matrix(first, Complex.ZERO, Complex.ZERO, second);
    }

    /** This matrix times the next. */
    public Matrix then(Matrix next) {
        return new Matrix(
                times(a, next.a).add(times(b, next.c)),
                times(a, next.b).add(times(b, next.d)),
                times(c, next.a).add(times(d, next.c)),
                times(c, next.b).add(times(d, next.d)));
    }

    /** ad − bc. */
    public Complex determinant() {
        return times(a, d).subtract(times(b, c));
    }

    /** The inverse; not finite if there is none. */
    public Matrix inverse() {
        Complex scale = over(Complex.ONE, determinant());
        return new Matrix(times(d, scale), times(b.negate(), scale), times(c.negate(), scale), times(a, scale));
    }
}
