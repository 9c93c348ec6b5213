package org.permitta.calibration.internal.freespace;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.setting.Dimension;

/** Frequencies in equal steps, which a transform to the time domain needs. */
record EvenGrid(int size, double stepHz) {
    private static final int FEWEST_POINTS = 16;

    /** A point may be off by this share of a step, as when a file rounds its frequencies. */
    private static final double UNEVENNESS = 0.01;

    /** @throws InputException if the points are too few, or their steps unequal */
    static EvenGrid of(Frequencies f) {
        if (f.size() < FEWEST_POINTS) {
            throw InputException.of(
                    "Time gating needs at least %d points, but the sweep has %d.", FEWEST_POINTS, f.size());
        }
        double step = (f.hz(f.size() - 1) - f.hz(0)) / (f.size() - 1);
        if (IntStream.range(0, f.size()).anyMatch(i -> Math.abs(f.hz(i) - f.hz(0) - i * step) > UNEVENNESS * step)) {
            DoubleSummaryStatistics steps = IntStream.range(1, f.size())
                    .mapToDouble(i -> f.hz(i) - f.hz(i - 1))
                    .summaryStatistics();
            throw InputException.of(
                    "Time gating needs equal frequency steps, but these run from %s to %s. Measure with one linear sweep.",
                    Dimension.FREQUENCY.format(steps.getMin()), Dimension.FREQUENCY.format(steps.getMax()));
        }
        return new EvenGrid(f.size(), step);
    }

    /** The time after which the response repeats. */
    double period() {
        return 1 / stepHz;
    }

    /** One over the width of the band: about the shortest time that can be told apart. */
    double resolution() {
        return period() / (size - 1);
    }
}
