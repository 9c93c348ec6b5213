package org.permitta.method.probe.internal;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;

/**
 * How a probe's admittance depends on the material. With x = kb, the wavenumber in the material times the outer radius,
 * y is proportional to ε F(x), and F(0) = 1. The constant drops out in the calibration, so a model need only say what
 * this <em>apparent permittivity</em> ε F(x) is.
 */
interface ApertureModel {
    /** A capacitor that the material fills: F = 1. */
    ApertureModel CAPACITANCE = new ApertureModel() {
        @Override
        public Complex factor(Complex x) {
            return Complex.ONE;
        }

        @Override
        public Complex estimate(Complex target) {
            return Complexes.sqrt(target);
        }
    };

    /** F(x). */
    Complex factor(Complex x);

    /** An x near the physical root of x² F(x) = target, found without a guess. */
    Complex estimate(Complex target);

    /** The apparent permittivity of a material; {@code size} is k0 b. */
    default Complex apparent(Complex eps, double size) {
        return Complexes.times(eps, factor(Complexes.sqrt(eps).multiply(size)));
    }

    /** The permittivity that appears as this one; NaN if there is none. */
    default Complex permittivity(Complex apparent, double size) {
        Complex target = apparent.multiply(size * size);
        return Complexes.isFinite(target) ? squared(root(target, estimate(target)), size) : Complex.NaN;
    }

    /** As {@link #permittivity}, on the same root as a permittivity found before. */
    default Complex permittivityNear(Complex apparent, double size, Complex near) {
        return squared(root(apparent.multiply(size * size), Complexes.sqrt(near).multiply(size)), size);
    }

    /** x² F(x). */
    default Complex response(Complex x) {
        return Complexes.times(Complexes.times(x, x), factor(x));
    }

    private static Complex squared(Complex x, double size) {
        return Complexes.times(x, x).divide(size * size);
    }

    /** The x with this response, or NaN, by the secant method; Commons Math has none for complex functions. */
    default Complex root(Complex target, Complex start) {
        Complex before = start.multiply(1.001);
        Complex missBefore = response(before).subtract(target);
        Complex x = start;
        for (int iteration = 0; iteration < 60 && Complexes.isFinite(x); iteration++) {
            Complex miss = response(x).subtract(target);
            Complex step = Complexes.over(Complexes.times(miss, x.subtract(before)), miss.subtract(missBefore));
            before = x;
            missBefore = miss;
            x = x.subtract(step);
            if (Complexes.norm(step) <= 1e-18 * Complexes.norm(x)) {
                // After a wild step the secant is so steep that it stalls far from any root.
                return Complexes.norm(miss) <= 1e-12 * Complexes.norm(target) ? x : Complex.NaN;
            }
        }
        return Complex.NaN;
    }
}
