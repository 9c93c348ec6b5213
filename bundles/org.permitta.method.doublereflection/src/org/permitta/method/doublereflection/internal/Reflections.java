package org.permitta.method.doublereflection.internal;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Line;
import org.permitta.core.method.Problem;

/**
 * Two reflections g1 and g2 at the front face of a non-magnetic specimen, with loads A and B behind it (J. Microwaves,
 * Optoelectronics and Electromagnetic Applications 16(1), 2017, doi 10.1590/2179-10742017v16i1890, equation 45):
 *
 * <pre>
 * (γ/γ0)² = (K + 2A g2 − 2B g1)/(K − 2A g2 + 2B g1)      K = (AB + 1)(g1 − g2) + (B − A)(g1 g2 + 1)
 * </pre>
 *
 * Ideal loads give its equations 40, 43 and 44. A specimen of twice the length is the specimen in front of itself, so
 * B = g1 gives 49 and 50.
 */
final class Reflections {
    /** What a good calibration leaves in a reflection, however low the noise. */
    private static final double LEAST_ERROR = 0.0025;

    private final Line line;
    private final Frequencies frequencies;
    private final boolean doubled;
    private final Trace loadA;
    private final Trace loadB;
    private final Sweep first;
    private final Sweep second;

    /** The two sweeps have their reference planes at the front face. */
    Reflections(Problem problem, Sweep first, Sweep second) {
        Pairing pairing = Pairing.of(problem.settings());
        line = problem.line();
        frequencies = problem.frequencies();
        doubled = pairing.doublesLength();
        loadA = pairing.first().atBackFace(problem);
        loadB = doubled ? loadA : pairing.second().atBackFace(problem);
        this.first = first;
        this.second = second;
    }

    /** The reflections that a material would give; {@code sweep} lends its uncertainty. */
    static Reflections expected(Problem problem, Spectrum material) {
        Sweep sweep = problem.sweep();
        Reflections loads = new Reflections(problem, sweep, sweep);
        double length = problem.placement().length();
        Trace g1 = Trace.of(sweep.size(), i -> loads.predict(i, material.eps().get(i), length, loads.loadA.get(i)));
        Trace g2 = Trace.of(
                sweep.size(), i -> loads.predict(i, material.eps().get(i), length, loads.behindSecond(i, g1.get(i))));
        return new Reflections(problem, sweep.with(SParameter.S11, g1), sweep.with(SParameter.S11, g2));
    }

    /** Whether the two loads are one and the same, so that the second measurement adds nothing. */
    boolean haveEqualLoads() {
        return !doubled && loadA.equals(loadB);
    }

    Trace eps() {
        return Trace.of(frequencies.size(), i -> eps(i, reading(first, i), reading(second, i)));
    }

    private Complex eps(int point, Complex g1, Complex g2) {
        Complex a = loadA.get(point);
        Complex b = behindSecond(point, g1);
        Complex k = times(times(a, b).add(1), g1.subtract(g2))
                .add(times(b.subtract(a), times(g1, g2).add(1)));
        Complex cross = times(a, g2).subtract(times(b, g1)).multiply(2.0);
        Complex ratio = Complexes.sqrt(over(k.add(cross), k.subtract(cross)));
        return line.epsMu(frequencies.hz(point), times(ratio, line.gamma0(frequencies.hz(point))));
    }

    private Complex behindSecond(int point, Complex g1) {
        return doubled ? g1 : loadB.get(point);
    }

    /**
     * The share by which the errors of the two reflections move ε. Each is tried in four directions and at three times
     * its size, since the formula turns to 0/0 at its singular frequencies, where a slope says little.
     */
    double relativeError(int point) {
        Complex g1 = reading(first, point);
        Complex g2 = reading(second, point);
        Complex eps = eps(point, g1, g2);
        double byFirst = 0;
        double bySecond = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            Complex step = Complexes.polar(3, quarter * Math.PI / 2);
            byFirst = Math.max(
                    byFirst,
                    eps(point, g1.add(step.multiply(error(first, point))), g2)
                            .subtract(eps)
                            .abs());
            bySecond = Math.max(
                    bySecond,
                    eps(point, g1, g2.add(step.multiply(error(second, point))))
                            .subtract(eps)
                            .abs());
        }
        return Math.hypot(byFirst, bySecond) / (3 * eps.abs());
    }

    /**
     * Whether a specimen of this length and the ε found would reflect what was measured. ε came from the impedance alone,
     * so the delay through the specimen is a free check. ε may be off by its error, and the length by 2 %.
     */
    boolean agreeWithLength(int point, double length) {
        Complex g1 = reading(first, point);
        Complex eps = eps(point, g1, reading(second, point));
        double hz = frequencies.hz(point);
        Complex gamma = line.gamma(hz, eps);
        Complex face = line.reflection(hz, gamma, Complex.ONE);
        // T² from equation 39, with whichever load differs more from the specimen's own impedance.
        boolean useFirst = doubled
                || inside(loadA.get(point), face).abs()
                        >= inside(loadB.get(point), face).abs();
        Complex back = inside((useFirst ? loadA : loadB).get(point), face);
        Sweep sweep = useFirst ? first : second;
        Complex front = inside(reading(sweep, point), face);
        Complex expected = times(back, Complexes.exp(gamma.multiply(-2 * length)));
        double share = relativeError(point);
        double phaseError = 2 * gamma.abs() * length * (0.02 + 2 * share);
        double slack = expected.abs() * Math.expm1(phaseError)
                + 4 * (error(sweep, point) + share / 4) * (1 + face.abs()) / Math.abs(1 - face.abs());
        return !(front.subtract(expected).abs() > slack);
    }

    /** A reflection as the specimen's own medium sees it. */
    private static Complex inside(Complex outside, Complex face) {
        return over(outside.subtract(face), Complex.ONE.subtract(times(outside, face)));
    }

    private Complex predict(int point, Complex eps, double length, Complex load) {
        Line.Response slab = line.slab(frequencies.hz(point), eps, Complex.ONE, length);
        return slab.s11()
                .add(over(times(load, times(slab.s21(), slab.s21())), Complex.ONE.subtract(times(load, slab.s11()))));
    }

    private static Complex reading(Sweep sweep, int point) {
        return sweep.get(SParameter.S11).get(point);
    }

    private static double error(Sweep sweep, int point) {
        return Math.max(
                LEAST_ERROR,
                sweep.uncertainty(SParameter.S11).map(u -> u.at(point)).orElse(0.0));
    }
}
