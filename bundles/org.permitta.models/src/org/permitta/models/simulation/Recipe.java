package org.permitta.models.simulation;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Trace;
import org.permitta.models.Dispersion;
import org.permitta.models.Shape;
import org.permitta.models.Term;

/** A made-up ε or μ, put together term by term. Immutable. */
public final class Recipe {
    private final Dispersion sum;

    private Recipe(Dispersion sum) {
        this.sum = sum;
    }

    /** A constant, with loss as a negative imaginary part. Its real part may be negative. */
    public static Recipe of(Complex constant) {
        return new Recipe(new Dispersion(List.of(
                Term.of(Shape.CONSTANT, constant.getReal()), Term.of(Shape.FLAT_LOSS, -constant.getImaginary()))));
    }

    /** With a further loss of this share of the constant's real part. */
    public Recipe withLossTangent(double tanDelta) {
        return plus(Shape.FLAT_LOSS, Math.abs(sum.strength(Shape.CONSTANT)) * tanDelta);
    }

    /** With a conductivity in S/m. */
    public Recipe withConductivity(double conductivity) {
        return plus(Shape.CONDUCTIVITY, conductivity);
    }

    /** With a Debye relaxation. */
    public Recipe withRelaxation(double step, double centreHz) {
        return plus(Shape.DEBYE, step, centreHz);
    }

    /** With a Lorentz resonance. */
    public Recipe withResonance(double step, double centreHz, double widthHz) {
        return plus(Shape.LORENTZ, step, centreHz, widthHz);
    }

    /** The values at these frequencies, which are above zero. */
    public Trace at(Frequencies frequencies) {
        return sum.at(frequencies);
    }

    private Recipe plus(Shape shape, double... values) {
        return new Recipe(sum.plus(Term.of(shape, values)));
    }
}
