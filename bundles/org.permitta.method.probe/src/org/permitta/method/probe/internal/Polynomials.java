package org.permitta.method.probe.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;

/** Polynomials of a complex variable, with the lowest power first. */
final class Polynomials {
    private static final int MOST_PASSES = 200;

    private Polynomials() {}

    /** The sum of the first terms, by Horner's rule. */
    static Complex value(double[] coefficients, int terms, Complex z) {
        double real = 0;
        double imaginary = 0;
        for (int m = terms - 1; m >= 0; m--) {
            double next = real * z.getReal() - imaginary * z.getImaginary() + coefficients[m];
            imaginary = real * z.getImaginary() + imaginary * z.getReal();
            real = next;
        }
        return new Complex(real, imaginary);
    }

    /** All roots, by the Durand-Kerner iteration; Commons Math's solver takes real coefficients only. */
    static List<Complex> roots(Complex[] coefficients) {
        int degree = coefficients.length - 1;
        Complex[] roots = new Complex[degree];
        Arrays.setAll(roots, k -> Complexes.polar(1, 0.4 + 2 * Math.PI * k / degree));
        boolean moving = true;
        for (int pass = 0; pass < MOST_PASSES && moving; pass++) {
            moving = false;
            for (int k = 0; k < degree; k++) {
                Complex value = coefficients[degree];
                Complex others = coefficients[degree];
                for (int m = degree - 1; m >= 0; m--) {
                    value = Complexes.times(value, roots[k]).add(coefficients[m]);
                    others = m == k ? others : Complexes.times(others, roots[k].subtract(roots[m]));
                }
                Complex step = Complexes.over(value, others);
                roots[k] = roots[k].subtract(step);
                moving |= Complexes.norm(step) > 1e-16 * Complexes.norm(roots[k]);
            }
        }
        return Arrays.stream(roots).filter(Complexes::isFinite).toList();
    }
}
