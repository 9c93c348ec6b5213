package org.permitta.method.probe.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Statistics;
import org.permitta.core.Trace;

/**
 * Calibration at the aperture. Whatever lies between it and the analyser makes the reflection a bilinear function of the
 * admittance, so three standards fix that function, and the cross-ratio gives the specimen's admittance.
 *
 * @param standards the first three calibrate; the others are checks
 */
record ApertureCalibration(Frequencies frequencies, List<Standard> standards) {
    static final int NEEDED = 3;

    /** Two standards whose reflections are typically nearer than this are the same measurement. */
    private static final double SAME = 1e-6;

    /** The standards that calibrate. */
    List<Standard> calibrating() {
        return standards.subList(0, NEEDED);
    }

    /** The further standards. */
    List<Standard> checks() {
        return standards.subList(NEEDED, standards.size());
    }

    /** Refuses a file that was given for two standards. */
    void requireDistinct() {
        for (int k = 1; k < standards.size(); k++) {
            Standard one = standards.get(k);
            for (Standard other : standards.subList(0, k)) {
                IntToDoubleFunction apart = i -> one.reflection()
                        .get(i)
                        .subtract(other.reflection().get(i))
                        .abs();
                if (Statistics.median(frequencies.size(), apart) < SAME) {
                    throw InputException.of(
                                    "The standards '%s' and '%s' hold the same reflection. Give each its own sweep.",
                                    other.input().role(), one.input().role())
                            .in(one.input().role());
                }
            }
        }
    }

    /** Whether all three standards are known at a point. */
    boolean isValid(int point) {
        return calibrating().stream().allMatch(standard -> standard.isValid(frequencies.hz(point)));
    }

    /** The apparent permittivity of whatever gave this reflection at a point. */
    Complex apparent(Complex reflection, int point, Probe probe) {
        double hz = frequencies.hz(point);
        Complex first = standards.get(0).reflection().get(point);
        Complex second = standards.get(1).reflection().get(point);
        Complex third = standards.get(2).reflection().get(point);
        Complex y2 = probe.apparent(standards.get(1).eps(hz), hz);
        Complex y3 = probe.apparent(standards.get(2).eps(hz), hz);
        // (y − y2)(y3 − y1)/((y − y1)(y3 − y2)) has the same value as in the reflections.
        Complex cross = Complexes.over(
                Complexes.times(reflection.subtract(second), third.subtract(first)),
                Complexes.times(reflection.subtract(first), third.subtract(second)));
        Complex rise = Complexes.times(cross, y3.subtract(y2));
        if (standards.get(0).material().isEmpty()) {
            return y2.add(rise);
        }
        Complex y1 = probe.apparent(standards.get(0).eps(hz), hz);
        Complex share = Complexes.over(rise, y3.subtract(y1));
        return Complexes.over(y2.subtract(Complexes.times(share, y1)), Complex.ONE.subtract(share));
    }

    /** The permittivity of whatever gave these reflections. */
    Trace permittivity(Trace reflection, Probe probe) {
        return Trace.of(
                frequencies.size(),
                i -> probe.model().permittivity(apparent(reflection.get(i), i, probe), probe.size(frequencies.hz(i))));
    }

    /** As {@link #permittivity}, on the roots that were found before. */
    Trace permittivityNear(Trace reflection, Probe probe, Trace near) {
        return Trace.of(
                frequencies.size(),
                i -> probe.model()
                        .permittivityNear(
                                apparent(reflection.get(i), i, probe), probe.size(frequencies.hz(i)), near.get(i)));
    }
}
