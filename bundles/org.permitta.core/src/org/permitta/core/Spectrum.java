package org.permitta.core;

import org.apache.commons.math3.complex.Complex;

/**
 * Relative permittivity and permeability against frequency. The imaginary parts of a lossy material are negative, and
 * are kept as measured where noise takes them above zero. NaN stands where no value was found.
 *
 * @param hasMu whether μ was measured, rather than taken as 1
 */
public record Spectrum(Frequencies frequencies, Trace eps, Trace mu, boolean hasMu) {
    /** Checks that there is a value for each frequency. */
    public Spectrum {
        if (eps.size() != frequencies.size() || mu.size() != frequencies.size()) {
            throw new IllegalArgumentException(
                    frequencies.size() + " frequencies, but " + eps.size() + " values of ε and " + mu.size() + " of μ");
        }
    }

    /** A spectrum in which μ is taken as 1. */
    public static Spectrum dielectric(Frequencies frequencies, Trace eps) {
        return new Spectrum(frequencies, eps, Trace.constant(frequencies.size(), Complex.ONE), false);
    }

    /** A spectrum in which μ was measured too. */
    public static Spectrum magnetic(Frequencies frequencies, Trace eps, Trace mu) {
        return new Spectrum(frequencies, eps, mu, true);
    }

    /** The number of points. */
    public int size() {
        return frequencies.size();
    }

    /** Whether both ε and μ were found at a point. */
    public boolean isFound(int point) {
        return eps.isFinite(point) && mu.isFinite(point);
    }

    /** One property at a point. */
    public double get(Property property, int point) {
        // 0 − x rather than −x, so that no loss reads 0 and not −0.
        return switch (property) {
            case EPS_REAL -> eps.real(point);
            case EPS_LOSS -> 0 - eps.imaginary(point);
            case TAN_DELTA -> (0 - eps.imaginary(point)) / eps.real(point);
            case MU_REAL -> mu.real(point);
            case MU_LOSS -> 0 - mu.imaginary(point);
            case CONDUCTIVITY ->
                (0 - eps.imaginary(point)) * 2 * Math.PI * frequencies.hz(point) * Physics.VACUUM_PERMITTIVITY;
        };
    }

    /** One property's median over the points where it was found. */
    public double median(Property property) {
        return Statistics.median(size(), i -> get(property, i));
    }
}
