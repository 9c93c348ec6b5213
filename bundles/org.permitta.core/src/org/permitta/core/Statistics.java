package org.permitta.core;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Summaries over a band that pass over the points where no value was found. */
public final class Statistics {
    private Statistics() {}

    /** The median of the finite values among {@code value(0)} to {@code value(count - 1)}; NaN if there is none. */
    public static double median(int count, IntToDoubleFunction value) {
        return percentile(count, value, 50);
    }

    /** As {@link #median}, for a percentage above 0 and up to 100. */
    public static double percentile(int count, IntToDoubleFunction value, double percent) {
        double[] finite = new double[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            finite[found] = value.applyAsDouble(i);
            found += Double.isFinite(finite[found]) ? 1 : 0;
        }
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(finite, 0, found, percent);
    }
}
