package org.permitta.method.probe.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.permitta.core.Complexes;
import org.permitta.core.Trace;

/**
 * F(x) = P(s)/Q(s) with s = jx/{@link #REACH}, fitted to the aperture integral of this very probe over all passive
 * materials up to that |k|b. Its inverse is a root of a polynomial. Immutable.
 */
final class RationalModel implements ApertureModel {
    /** The largest |k|b of the fit. */
    static final double REACH = 6;

    private static final int NUMERATOR_DEGREE = 7;
    private static final int DENOMINATOR_DEGREE = NUMERATOR_DEGREE + 1;
    private static final int RINGS = 16;
    private static final int RAYS = 5;

    private final double[] numerator = new double[NUMERATOR_DEGREE + 1];
    private final double[] denominator = new double[DENOMINATOR_DEGREE + 1];

    /** Fits by linear least squares, twice: the first denominator turns the second fit's errors into relative ones. */
    RationalModel(ApertureIntegral integral) {
        numerator[0] = 1;
        denominator[0] = 1;
        Trace samples = Trace.of(
                RINGS * RAYS,
                i -> Complexes.polar(REACH * (i / RAYS + 1) / RINGS, -Math.PI / 2 * (i % RAYS) / (RAYS - 1)));
        Trace exact = samples.map(integral::factor);
        fit(samples, exact);
        fit(samples, exact);
    }

    private void fit(Trace samples, Trace exact) {
        RealMatrix design = new Array2DRowRealMatrix(2 * samples.size(), NUMERATOR_DEGREE + DENOMINATOR_DEGREE);
        RealVector wanted = new ArrayRealVector(2 * samples.size());
        for (int i = 0; i < samples.size(); i++) {
            Complex s = variable(samples.get(i));
            double weight = 1 / (exact.magnitude(i) * value(denominator, s).abs());
            Complex power = new Complex(weight);
            for (int m = 0; m < DENOMINATOR_DEGREE; m++) {
                power = Complexes.times(power, s);
                put(
                        design,
                        i,
                        NUMERATOR_DEGREE + m,
                        Complexes.times(power, exact.get(i)).negate());
                if (m < NUMERATOR_DEGREE) {
                    put(design, i, m, power);
                }
            }
            wanted.setEntry(2 * i, (exact.real(i) - 1) * weight);
            wanted.setEntry(2 * i + 1, exact.imaginary(i) * weight);
        }
        double[] solution =
                new QRDecomposition(design).getSolver().solve(wanted).toArray();
        System.arraycopy(solution, 0, numerator, 1, NUMERATOR_DEGREE);
        System.arraycopy(solution, NUMERATOR_DEGREE, denominator, 1, DENOMINATOR_DEGREE);
    }

    private static void put(RealMatrix design, int sample, int column, Complex entry) {
        design.setEntry(2 * sample, column, entry.getReal());
        design.setEntry(2 * sample + 1, column, entry.getImaginary());
    }

    @Override
    public Complex factor(Complex x) {
        Complex s = variable(x);
        return Complexes.over(value(numerator, s), value(denominator, s));
    }

    /** Of the roots of REACH² s² P(s) + target Q(s), the one nearest to the materials that were fitted. */
    @Override
    public Complex estimate(Complex target) {
        Complex[] polynomial = new Complex[NUMERATOR_DEGREE + 3];
        Arrays.setAll(
                polynomial,
                m -> target.multiply(m < denominator.length ? denominator[m] : 0)
                        .add(m < 2 ? 0 : REACH * REACH * numerator[m - 2]));
        return Polynomials.roots(polynomial).stream()
                .map(s -> Complexes.times(s, new Complex(0, -REACH)))
                .min(Comparator.comparingDouble(RationalModel::strangeness))
                .orElse(Complex.NaN);
    }

    /** Zero for a passive material within reach; else about the distance from one, relative to |x|. */
    private static double strangeness(Complex x) {
        double outside = Math.max(0, x.getImaginary()) + Math.max(0, -x.getReal()) + Math.max(0, x.abs() - REACH);
        return outside / x.abs();
    }

    private static Complex variable(Complex x) {
        return new Complex(-x.getImaginary() / REACH, x.getReal() / REACH);
    }

    private static Complex value(double[] coefficients, Complex s) {
        return Polynomials.value(coefficients, coefficients.length, s);
    }
}
