package org.permitta.method.probe.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.Physics;
import org.permitta.core.Statistics;
import org.permitta.core.Trace;

/**
 * A rough outer radius from two standards alone. If the line to the aperture is fairly well matched, the ratio ρ of their
 * reflections is free of its loss and delay, and (1 − ρ)/(1 + ρ) = (y2 − y1)/(1 − y1 y2) grows with the radius. Mismatch
 * makes it good to about 10 %: enough to doubt a stated size, but not to replace it.
 */
final class ApparentSize {
    /** Below this contrast, drift decides; above that one, mismatch does. */
    private static final double LEAST_CONTRAST = 0.02;

    private static final double MOST_CONTRAST = 0.8;
    private static final int FEWEST_POINTS = 5;
    private static final int MOST_POINTS = 40;
    private static final int PASSES = 12;

    /** If the typical point misses the model by more than this share, the line is too mismatched to tell. */
    private static final double WORST_MISS = 0.25;

    private final Frequencies frequencies;
    private final Standard first;
    private final Standard second;
    private final int[] points;

    ApparentSize(ApertureCalibration calibration) {
        frequencies = calibration.frequencies();
        List<Standard> materials = calibration.calibrating().stream()
                .filter(standard -> standard.material().isPresent())
                .toList();
        first = materials.get(0);
        second = materials.get(1);
        int[] clear = IntStream.range(0, frequencies.size())
                .filter(i -> contrast(i).abs() > LEAST_CONTRAST)
                .toArray();
        int moderate = (int) Arrays.stream(clear)
                .takeWhile(i -> contrast(i).abs() < MOST_CONTRAST)
                .count();
        int usable = Math.min(clear.length, Math.max(FEWEST_POINTS, moderate));
        int count = Math.min(MOST_POINTS, usable);
        points = IntStream.range(0, count).map(k -> clear[k * usable / count]).toArray();
    }

    private Complex contrast(int point) {
        Complex one = first.reflection().get(point);
        Complex other = second.reflection().get(point);
        return Complexes.over(one.subtract(other), one.add(other));
    }

    /** The radius, if the reflections show it. It is negative if they differ in the wrong direction. */
    OptionalDouble radius(ApertureIntegral aperture, double filling) {
        double radius = 0.1e-3;
        Trace ratios = ratios(aperture, filling, radius);
        double sign = Math.signum(Statistics.median(points.length, ratios::real));
        for (int pass = 0; pass < PASSES; pass++) {
            radius *= Math.abs(Statistics.median(points.length, ratios::real));
            ratios = ratios(aperture, filling, radius);
        }
        Trace misses = ratios.map(ratio -> ratio.subtract(sign));
        return Statistics.median(points.length, misses::magnitude) < WORST_MISS
                ? OptionalDouble.of(sign * radius)
                : OptionalDouble.empty();
    }

    /** The measured contrast over the model's. */
    private Trace ratios(ApertureIntegral aperture, double filling, double radius) {
        return Trace.of(points.length, k -> {
            double hz = frequencies.hz(points[k]);
            double size = Physics.wavenumber(hz) * radius;
            Complex y1 = aperture.admittance(first.eps(hz), size, filling);
            Complex y2 = aperture.admittance(second.eps(hz), size, filling);
            return Complexes.over(
                    Complexes.times(contrast(points[k]), Complex.ONE.subtract(Complexes.times(y1, y2))),
                    y2.subtract(y1));
        });
    }
}
