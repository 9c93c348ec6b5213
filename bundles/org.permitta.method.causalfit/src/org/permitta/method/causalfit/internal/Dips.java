package org.permitta.method.causalfit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permitta.core.Frequencies;
import org.permitta.core.Statistics;
import org.permitta.models.Quantity;
import org.permitta.models.Shape;
import org.permitta.models.solver.Fit;

/**
 * Narrow resonances in the residuals of a fit, as higher modes cause. Their tails fall only as 1/Δf and can exceed the
 * uncertainty over the whole band, so the rest of the band is judged net of them.
 */
final class Dips {
    /** A dip rises this far above the median residual, and ends where it has fallen by as much. */
    private static final double PROMINENCE = 5;

    /**
     * The share of the band that the half-widths may add up to. The slab's own resonances, which a wrong model would leave
     * in the residuals, take more than this for any ε below several hundred.
     */
    private static final double NARROW = 0.02;

    /** The χ² for each value that may remain. */
    private static final double TOLERATED = 2;

    /** A residual of size area/√(halfWidth² + (f − centre)²). */
    private record Dip(double centreHz, double halfWidthHz, double area) {
        double at(double hz) {
            return area / Math.hypot(halfWidthHz, hz - centreHz);
        }

        boolean covers(double hz) {
            return Math.abs(hz - centreHz) < PROMINENCE * halfWidthHz;
        }
    }

    private final Fit fit;
    private final Frequencies frequencies;
    private final List<Dip> dips = new ArrayList<>();

    private Dips(Fit fit, Frequencies frequencies) {
        this.fit = fit;
        this.frequencies = frequencies;
        double least = PROMINENCE * Statistics.median(frequencies.size(), fit::distance);
        IntStream.range(0, frequencies.size())
                .filter(i -> fit.misses(i) && fit.distance(i) > least)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -fit.distance(i)))
                .forEachOrdered(i -> {
                    if (!covers(i) && excess(i) > least) {
                        around(i).ifPresent(dips::add);
                    }
                });
    }

    /** The dips of a fit to every point, if they are all that is wrong with it. */
    static Optional<Dips> explaining(Fit fit, Frequencies frequencies) {
        return Optional.of(new Dips(fit, frequencies)).filter(Dips::explainTheMisfit);
    }

    /** Whether a point lies in a dip, or further from the model than their tails explain. */
    boolean spoil(int point) {
        return covers(point) && fit.misses(point) || !(excess(point) < fit.furthest());
    }

    private boolean explainTheMisfit() {
        double span = frequencies.hz(frequencies.size() - 1) - frequencies.hz(0);
        double rest = IntStream.range(0, frequencies.size())
                .filter(i -> !covers(i))
                .mapToDouble(i -> excess(i) * excess(i))
                .average()
                .orElse(Double.NaN);
        // A resonance in the model may itself be a dip that the fit has taken for the material.
        boolean smooth = Stream.of(Quantity.values())
                .allMatch(quantity ->
                        fit.estimate().get(quantity).terms(Shape.LORENTZ).isEmpty());
        return smooth
                && !dips.isEmpty()
                && dips.stream().mapToDouble(Dip::halfWidthHz).sum() < NARROW * span
                && rest < TOLERATED * fit.objective().observations().rows();
    }

    private boolean covers(int point) {
        return dips.stream().anyMatch(dip -> dip.covers(frequencies.hz(point)));
    }

    private double excess(int point) {
        double tails =
                dips.stream().mapToDouble(dip -> dip.at(frequencies.hz(point))).sum();
        return Math.max(0, fit.distance(point) - tails);
    }

    /** For a resonance, 1/residual² is a parabola in frequency; this one passes through the peak and both flanks. */
    private Optional<Dip> around(int peak) {
        int left = flank(peak, -1);
        int right = flank(peak, 1);
        double below = frequencies.hz(left) - frequencies.hz(peak);
        double above = frequencies.hz(right) - frequencies.hz(peak);
        double top = Math.pow(fit.distance(peak), -2);
        double leftSlope = (Math.pow(fit.distance(left), -2) - top) / below;
        double rightSlope = (Math.pow(fit.distance(right), -2) - top) / above;
        double curvature = (rightSlope - leftSlope) / (above - below);
        if (!(curvature > 0)) {
            return Optional.empty();
        }
        double shift = (above - rightSlope / curvature) / 2;
        // A dip narrower than the sweep's step cannot be measured, but must cover its own peak.
        double halfWidth = Math.sqrt(Math.max(top / curvature - shift * shift, shift * shift / 4 + 1));
        return Optional.of(new Dip(frequencies.hz(peak) + shift, halfWidth, 1 / Math.sqrt(curvature)));
    }

    private int flank(int peak, int step) {
        int point = peak;
        while (point + step >= 0 && point + step < frequencies.size() && fit.distance(point) > fit.distance(peak) / 2) {
            point += step;
        }
        return point;
    }
}
