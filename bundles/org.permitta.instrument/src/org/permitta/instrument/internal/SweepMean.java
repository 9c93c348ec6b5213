package org.permitta.instrument.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.permitta.core.InputException;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.TraceUncertainty;

/** The running mean and scatter of sweeps, by Welford's method, so that no sweep need be kept. */
final class SweepMean {
    private final Map<SParameter, Moments> moments = new EnumMap<>(SParameter.class);
    private Optional<Sweep> first = Optional.empty();
    private int count;

    void add(Sweep sweep) {
        Sweep pattern = first.orElse(sweep);
        first = Optional.of(pattern);
        if (!pattern.frequencies().matches(sweep.frequencies())
                || !pattern.parameters().equals(sweep.parameters())
                || !pattern.metadata().equals(sweep.metadata())) {
            throw new InputException("The analyser's settings changed between two sweeps; measure again.");
        }
        count++;
        for (SParameter parameter : sweep.parameters()) {
            moments.computeIfAbsent(parameter, absent -> new Moments(sweep.size()))
                    .add(sweep.get(parameter), count);
        }
    }

    Sweep mean() {
        Sweep mean = first.orElseThrow();
        for (Map.Entry<SParameter, Moments> entry : moments.entrySet()) {
            mean = mean.with(entry.getKey(), Trace.of(entry.getValue().real, entry.getValue().imaginary));
        }
        return mean;
    }

    /** The mean, with its experimental standard deviation s/√n (GUM 4.2.3). */
    Sweep meanWithUncertainty() {
        Sweep mean = mean().withMetadata(Sweep.REPEATS, Integer.toString(count));
        for (Map.Entry<SParameter, Moments> entry : moments.entrySet()) {
            Moments sums = entry.getValue();
            mean = mean.withUncertainty(
                    entry.getKey(),
                    TraceUncertainty.covariance(
                            ofMean(sums.realSquares), ofMean(sums.imaginarySquares), ofMean(sums.products)));
        }
        return mean;
    }

    private double[] ofMean(double[] sums) {
        return Arrays.stream(sums).map(sum -> sum / count / (count - 1)).toArray();
    }

    private static final class Moments {
        private final double[] real;
        private final double[] imaginary;
        private final double[] realSquares;
        private final double[] imaginarySquares;
        private final double[] products;

        Moments(int size) {
            real = new double[size];
            imaginary = new double[size];
            realSquares = new double[size];
            imaginarySquares = new double[size];
            products = new double[size];
        }

        void add(Trace trace, int n) {
            for (int i = 0; i < real.length; i++) {
                double realStep = trace.real(i) - real[i];
                double imaginaryStep = trace.imaginary(i) - imaginary[i];
                real[i] += realStep / n;
                imaginary[i] += imaginaryStep / n;
                realSquares[i] += realStep * (trace.real(i) - real[i]);
                imaginarySquares[i] += imaginaryStep * (trace.imaginary(i) - imaginary[i]);
                products[i] += realStep * (trace.imaginary(i) - imaginary[i]);
            }
        }
    }
}
