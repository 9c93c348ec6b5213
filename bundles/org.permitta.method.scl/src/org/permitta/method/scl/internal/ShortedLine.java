package org.permitta.method.scl.internal;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.models.line.Channel;
import org.permitta.models.line.LineObservations;

/**
 * The equations of one or two shorted measurements, solved point by point by Newton's method: one for ε with μ = 1, two
 * for ε and μ. With Θ = γ/(γ0 μ), t = tanh γL and u = tanh γ0ΔL (Baker-Jarvis, Geyer and Domich 1992, equation 16):
 *
 * <pre>
 * S11 = R1² (t + Θu − Θ(1 + Θtu))/(t + Θu + Θ(1 + Θtu))
 * </pre>
 */
record ShortedLine(LineObservations observations) {
    /** A point is singular where errors of the reflection move ε or μ by more than this share. */
    static final double TOLERATED = 0.05;

    /** What a good calibration leaves in a reflection near 1, however low the noise. */
    private static final double LEAST_ERROR = 0.0025;

    private static final int MAX_ITERATIONS = 40;
    private static final double CONVERGED = 1e-10;
    private static final double[] AS_STATED = new double[LineObservations.EXTRAS];

    private record Material(Complex eps, Complex mu) {
        static final Material NONE = new Material(Complex.NaN, Complex.NaN);
    }

    boolean yieldsMu() {
        return observations.channels().size() == 2;
    }

    /** At each point the root nearest to a start; NaN where there is none. */
    Spectrum solve(Spectrum start) {
        List<Material> roots = IntStream.range(0, start.size())
                .mapToObj(i ->
                        solve(i, new Material(start.eps().get(i), start.mu().get(i))))
                .toList();
        Trace eps = Trace.of(start.size(), i -> roots.get(i).eps);
        return yieldsMu()
                ? Spectrum.magnetic(observations.frequencies(), eps, Trace.of(start.size(), i -> roots.get(i).mu))
                : Spectrum.dielectric(observations.frequencies(), eps);
    }

    private Material solve(int point, Material start) {
        Material root = start;
        for (int n = 0; n < MAX_ITERATIONS && Complexes.isFinite(root.eps); n++) {
            Complex[][] rows = observations.predict(point, root.eps, root.mu, AS_STATED);
            Material step = change(rows, miss(rows, 0, point), yieldsMu() ? miss(rows, 1, point) : Complex.ZERO);
            double size = relativeSize(step, root);
            // Roots lie π apart in γL; a short step cannot pass from one to the next.
            double damping = Math.min(1, 0.6 / (size * Math.max(2, electricalLength(point, root))));
            root = new Material(root.eps.add(step.eps.multiply(damping)), root.mu.add(step.mu.multiply(damping)));
            if (size < CONVERGED) {
                return root;
            }
        }
        return Material.NONE;
    }

    private Complex miss(Complex[][] rows, int channel, int point) {
        return observations.channels().get(channel).values().get(point).subtract(rows[channel][0]);
    }

    /** The change of the material that changes the two reflections by so much. */
    private Material change(Complex[][] rows, Complex first, Complex second) {
        if (!yieldsMu()) {
            return new Material(over(first, rows[0][1]), Complex.ZERO);
        }
        Complex determinant = times(rows[0][1], rows[1][2]).subtract(times(rows[0][2], rows[1][1]));
        return new Material(
                over(times(first, rows[1][2]).subtract(times(second, rows[0][2])), determinant),
                over(times(second, rows[0][1]).subtract(times(first, rows[1][1])), determinant));
    }

    private static double relativeSize(Material step, Material at) {
        return Math.sqrt(Math.max(
                Complexes.norm(step.eps) / Complexes.norm(at.eps), Complexes.norm(step.mu) / Complexes.norm(at.mu)));
    }

    /** |γL| of the longer specimen. */
    private double electricalLength(int point, Material material) {
        List<Channel> channels = observations.channels();
        double length = Math.max(
                channels.getFirst().placement().length(),
                channels.getLast().placement().length());
        return length
                * observations
                        .line()
                        .gamma(observations.frequencies().hz(point), times(material.eps, material.mu))
                        .abs();
    }

    /**
     * Whether the equations are nearly singular at a point for this material: the reflection's error moves the result
     * too far, or so far that the slopes change on the way.
     */
    boolean isSingular(int point, Spectrum material) {
        Material at = new Material(material.eps().get(point), material.mu().get(point));
        Complex[][] rows = observations.predict(point, at.eps, at.mu, AS_STATED);
        double variance = 0;
        for (int c = 0; c < rows.length; c++) {
            Complex error = new Complex(
                    Math.max(LEAST_ERROR, observations.channels().get(c).spread()[point]));
            Complex first = c == 0 ? error : Complex.ZERO;
            Complex second = error.subtract(first);
            Material step = change(rows, first, second);
            Material next = change(
                    observations.predict(point, at.eps.add(step.eps), at.mu.add(step.mu), AS_STATED), first, second);
            double size = relativeSize(step, at);
            double bend = relativeSize(new Material(next.eps.subtract(step.eps), next.mu.subtract(step.mu)), at);
            if (!(bend < 0.1 * size)) {
                return true;
            }
            variance += size * size;
        }
        return !(variance < TOLERATED * TOLERATED);
    }
}
