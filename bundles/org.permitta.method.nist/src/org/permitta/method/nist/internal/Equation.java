package org.permitta.method.nist.internal;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;

/** The two position-free equations for μ = 1, as functions of γ: Γ = (γ0 − γ)/(γ0 + γ), T = exp(−γL). */
enum Equation {
    /** (S21 + S12)/2 = T(1 − Γ²)/(1 − Γ²T²), ASTM D5568 equation 7. */
    TRANSMISSION,
    /** S11 S22 − S21 S12 = (Γ² − T²)/(1 − Γ²T²), ASTM D5568 equation 6. */
    DETERMINANT;

    private static final int MOST_STEPS = 40;

    /** Newton's method doubles the digits, so after a step of this relative size about 13 are right. */
    private static final double LAST_STEP = 1e-7;

    /** The largest change of phase delay in one step, in radians; more could reach another branch. */
    private static final double LONGEST_STEP = 0.3;

    /** The root γ on the branch of the start; NaN if there is none. */
    Complex solve(Complex measured, Complex gamma0, double length, Complex start) {
        Complex gamma = start;
        for (int count = 0; count < MOST_STEPS; count++) {
            Complex step = newtonStep(measured, gamma0, length, gamma);
            double size = Math.sqrt(Complexes.norm(step));
            gamma = gamma.add(size * length > LONGEST_STEP ? step.multiply(LONGEST_STEP / (size * length)) : step);
            if (!(size * size > LAST_STEP * LAST_STEP * Complexes.norm(gamma))) {
                boolean sameBranch = Math.abs(gamma.getImaginary() - start.getImaginary()) * length < Math.PI;
                return sameBranch ? gamma : Complex.NaN;
            }
        }
        return Complex.NaN;
    }

    private Complex newtonStep(Complex measured, Complex gamma0, double length, Complex gamma) {
        Complex r = over(gamma0.subtract(gamma), gamma0.add(gamma));
        Complex t = Complexes.exp(gamma.multiply(-length));
        Complex r2 = times(r, r);
        Complex t2 = times(t, t);
        Complex echo = times(r2, t2);
        Complex denominator = Complex.ONE.subtract(echo);
        // d(Γ²)/dγ = −Γ(1 − Γ²)/γ
        Complex r2Slope = over(times(r, r2.subtract(1)), gamma);
        Complex numerator;
        Complex slope;
        if (this == TRANSMISSION) {
            numerator = times(t, Complex.ONE.subtract(r2));
            slope = times(times(t, t2.subtract(1)), r2Slope)
                    .subtract(times(numerator, echo.add(1)).multiply(length));
        } else {
            numerator = r2.subtract(t2);
            slope = times(Complex.ONE.subtract(times(t2, t2)), r2Slope)
                    .add(times(t2, Complex.ONE.subtract(times(r2, r2))).multiply(2 * length));
        }
        // The slopes above lack the factor 1/denominator².
        return over(times(times(measured, denominator).subtract(numerator), denominator), slope);
    }
}
