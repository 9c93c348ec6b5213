package org.permitta.method.probe.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;

/**
 * The admittance of a flanged coaxial aperture that holds only the TEM field. With radii a &lt; b and filling εc,
 *
 * <pre>  y = j k0 ε J/(√εc ln(b/a)),   J = ∫0..∞ (J0(za) − J0(zb))²/(z √(z² − k²)) dz</pre>
 *
 * That integrand oscillates and is singular at z = k. Each product of Bessel functions is an average over the distance
 * between points on two rings, and the integral over z can be done for each distance, which leaves
 *
 * <pre>  J = ∫0..2b (2 Pab − Paa − Pbb) (1 − exp(−jkt))/(jkt) dt</pre>
 *
 * where P(t) is the chance that two points on those rings lie more than t apart. This is smooth in the angle between the
 * points, so one Gauss rule serves every k. Lengths are in units of b. Immutable.
 */
final class ApertureIntegral implements ApertureModel {
    /** Enough for 1e-9 up to |k|b = 30. */
    private static final int NODES = 48;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES, 0, 1);

    /** The power series is far cheaper than the sum, but loses more than five digits beyond this |k|b. */
    private static final double SERIES_REACH = 6;

    private static final int TERMS = 60;

    /** Below this |k|b the capacitance model is a good enough start. */
    private static final double SMALL = 0.5;

    private static final int DIRECTIONS = 7;
    private static final int RETRIES = 16;

    /** Below this |k|b, no two passive materials have the same admittance. */
    private static final double ONE_TO_ONE = 3;

    /** The relative change of the response over that of x is 2 for a small probe, and 1 for a very large one. */
    private static final double FLAT = 0.08;

    private final double ratio;
    private final double[] distances = new double[4 * NODES];
    private final double[] weights = new double[4 * NODES];
    private final double[] series = new double[TERMS];
    private final double staticIntegral;

    /** The aperture with this a/b. */
    ApertureIntegral(double ratio) {
        this.ratio = ratio;
        for (int n = 0; n < NODES; n++) {
            double u = RULE.getPoint(n);
            double angle = Math.PI * u;
            double chance = (1 - u) * Math.PI * RULE.getWeight(n);
            double across = Math.sqrt(1 + ratio * ratio - 2 * ratio * Math.cos(angle));
            place(4 * n, 2 * ratio * Math.sin(angle / 2), -chance * ratio * Math.cos(angle / 2));
            place(4 * n + 1, 2 * Math.sin(angle / 2), -chance * Math.cos(angle / 2));
            place(4 * n + 2, across, 2 * chance * ratio * Math.sin(angle) / across);
            place(4 * n + 3, (1 - ratio) * u, 2 * (1 - ratio) * RULE.getWeight(n));
        }
        staticIntegral = series[0];
        double divisor = staticIntegral;
        for (int m = 0; m < TERMS; m++) {
            divisor *= m + 1;
            series[m] /= divisor;
        }
    }

    private void place(int node, double distance, double weight) {
        distances[node] = distance;
        weights[node] = weight;
        double moment = weight;
        for (int m = 0; m < TERMS; m++) {
            series[m] += moment;
            moment *= distance;
        }
    }

    /** The admittance over that of the probe's line; {@code size} is k0 b. */
    Complex admittance(Complex eps, double size, double filling) {
        double scale = size * staticIntegral / (Math.sqrt(filling) * -Math.log(ratio));
        return Complexes.times(apparent(eps, size), new Complex(0, scale));
    }

    @Override
    public Complex factor(Complex x) {
        Complex exponent = new Complex(x.getImaginary(), -x.getReal());
        double reach = Math.sqrt(Complexes.norm(x));
        if (reach <= SERIES_REACH) {
            return Polynomials.value(series, 14 + (int) (7.5 * reach), exponent);
        }
        Complex sum = Complex.ZERO;
        for (int node = 0; node < distances.length; node++) {
            Complex wave = Complexes.exp(exponent.multiply(distances[node]));
            sum = sum.add(wave.subtract(1).multiply(weights[node] / distances[node]));
        }
        return Complexes.over(sum, exponent.multiply(staticIntegral));
    }

    /**
     * The response has further roots close to lossless materials, most of them with gain. So a root with gain is kept
     * only if no start along the lossless edge finds one with less.
     */
    @Override
    public Complex estimate(Complex target) {
        Complex capacitive = Complexes.sqrt(target);
        if (capacitive.abs() < SMALL) {
            return capacitive;
        }
        Complex start = nearestOfFan(target, capacitive.abs());
        Complex best = root(target, start);
        for (int trial = 0; trial < RETRIES && gain(best) > 0; trial++) {
            Complex other = root(target, alongEdge(start, trial));
            best = gain(other) < gain(best) ? other : best;
        }
        return best;
    }

    /** Whether another passive material has the same admittance, as happens at large kb if the gap is narrow. */
    boolean hasRival(Complex eps, double size) {
        Complex x = Complexes.sqrt(eps).multiply(size);
        if (!(x.abs() > ONE_TO_ONE)) {
            return false;
        }
        // Where the response is almost flat, two roots lie too close together for a search to part them.
        double steepness = Complexes.over(response(x.multiply(1.001)), response(x))
                        .subtract(1)
                        .abs()
                / 0.001;
        return steepness < FLAT
                || IntStream.range(0, RETRIES)
                        .mapToObj(trial -> root(response(x), alongEdge(x, trial)))
                        .anyMatch(other -> gain(other) <= 0 && other.subtract(x).abs() > 1e-3 * x.abs());
    }

    private static Complex alongEdge(Complex near, int trial) {
        return Complexes.polar(near.abs() * (0.5 + 1.25 * trial / RETRIES), -0.03);
    }

    private static double gain(Complex x) {
        return Complexes.isFinite(x) ? Complexes.angle(x) + (x.getReal() < 0 ? 2 * Math.PI : 0) : Double.MAX_VALUE;
    }

    /** The best of a fan of passive materials, each of about the size that gives the target's magnitude. */
    private Complex nearestOfFan(Complex target, double reach) {
        Complex best = Complex.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            Complex x = Complexes.polar(reach, -Math.PI / 2 * direction / (DIRECTIONS - 1));
            for (int pass = 0; pass < 4; pass++) {
                Complex response = response(x);
                double miss = Complexes.norm(response.subtract(target));
                best = miss < least ? x : best;
                least = Math.min(least, miss);
                // The response grows as x² at first, and as x in the end.
                x = x.multiply(Math.pow(Complexes.norm(target) / Complexes.norm(response), 1 / 3.0));
            }
        }
        return best;
    }
}
