package org.permitta.absorber.internal;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Physics;

/**
 * A material met head-on by a plane wave in vacuum, at one frequency.
 *
 * @param face Γ = (η − 1)/(η + 1), with η = √(μ/ε)
 * @param gamma γ = jk0√(εμ), on the branch that decays, so that a thick layer cannot overflow
 */
record Medium(Complex face, Complex gamma) {
    static Medium of(double frequencyHz, Complex eps, Complex mu) {
        Complex root = Complexes.sqrt(times(eps, mu));
        Complex index = root.getImaginary() > 0 ? root.negate() : root;
        double k0 = Physics.wavenumber(frequencyHz);
        return new Medium(
                over(mu.subtract(index), mu.add(index)), new Complex(-k0 * index.getImaginary(), k0 * index.getReal()));
    }

    /**
     * The reflection of a layer on metal, (Γ − T²)/(1 − ΓT²) with T = exp(−γd). It equals the usual (z − 1)/(z + 1)
     * with z = η tanh γd.
     */
    Complex onMetal(double thickness) {
        Complex roundTrip = Complexes.exp(gamma.multiply(-2 * thickness));
        return over(face.subtract(roundTrip), Complex.ONE.subtract(times(face, roundTrip)));
    }

    /** The reflection loss of a layer on metal: 20 log10 of its reflection, so negative where it absorbs. */
    double reflectionLossDb(double thickness) {
        return 10 * Math.log10(Complexes.norm(onMetal(thickness)));
    }
}
