package org.permitta.method.probe.internal;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.Statistics;
import org.permitta.core.Trace;

/**
 * How well a reflection repeats. A cable's ripple looks like noise in any one sweep, but the cross-ratio of four sweeps is
 * free of it, so what is rough in that is true noise.
 */
final class Repeatability {
    /** The drift that is assumed between sweeps a few minutes apart: about 0.003 dB and 0.02°. */
    private static final double DRIFT = 3e-4;

    /** The median magnitude of a complex number whose parts are standard normal, √(2 ln 2). */
    private static final double RAYLEIGH_MEDIAN = 1.1774;

    private Repeatability() {}

    /** The standard uncertainty of each real and imaginary part, from the specimen's and three standards' reflections. */
    static double of(Frequencies frequencies, List<Trace> reflections) {
        int size = frequencies.size();
        Trace cross = Trace.of(size, i -> crossRatio(reflections, i));
        double roughness = Statistics.median(Math.max(0, size - 2), k -> {
            double share = (frequencies.hz(k + 1) - frequencies.hz(k)) / (frequencies.hz(k + 2) - frequencies.hz(k));
            Complex between =
                    cross.get(k).multiply(1 - share).add(cross.get(k + 2).multiply(share));
            double spread = Math.sqrt(1 + share * share + (1 - share) * (1 - share));
            return cross.get(k + 1).subtract(between).abs()
                    / (spread * cross.magnitude(k + 1) * sensitivity(reflections, k + 1));
        });
        return Math.hypot(DRIFT, Double.isFinite(roughness) ? roughness / RAYLEIGH_MEDIAN : 0);
    }

    private static Complex crossRatio(List<Trace> reflections, int point) {
        return Complexes.over(
                Complexes.times(apart(reflections, 0, 2, point), apart(reflections, 3, 1, point)),
                Complexes.times(apart(reflections, 0, 1, point), apart(reflections, 3, 2, point)));
    }

    /** The relative error of the cross-ratio for a unit error in each of the four. */
    private static double sensitivity(List<Trace> reflections, int point) {
        Complex a = apart(reflections, 0, 2, point).reciprocal();
        Complex b = apart(reflections, 3, 1, point).reciprocal();
        Complex c = apart(reflections, 0, 1, point).reciprocal();
        Complex d = apart(reflections, 3, 2, point).reciprocal();
        return Math.sqrt(Complexes.norm(a.subtract(c))
                + Complexes.norm(c.subtract(b))
                + Complexes.norm(d.subtract(a))
                + Complexes.norm(b.subtract(d)));
    }

    private static Complex apart(List<Trace> reflections, int one, int other, int point) {
        return reflections.get(one).get(point).subtract(reflections.get(other).get(point));
    }
}
