package org.permitta.calibration.internal.freespace;

import static org.permitta.core.Complexes.times;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Trace;

/**
 * Continues a trace beyond both ends of its band by linear prediction (Burg's method). Echoes are a sum of exponentials
 * in frequency, which a predictor continues almost exactly, so a gate meets no step at the band's edges. The continued
 * values serve the gate alone and are never output.
 */
final class Continuation {
    private static final int ORDER = 24;

    /** The share of the band that the predictor looks back over, however many points there are. */
    private static final double REACH = 0.4;

    /** Keeps the predictor from fitting what lies 80 dB down, such as rounding. */
    private static final double FLOOR = 1e-8;

    private Continuation() {}

    /** Real and imaginary parts with so many more points at each end, followed by zeros up to the length given. */
    static double[][] of(Trace trace, int more, int length) {
        int size = trace.size();
        int lag = (int) Math.max(1, Math.round(size * REACH / ORDER));
        Complex[] filter = burg(trace, Math.min(ORDER, size / 2 / lag), lag);
        double[][] data = new double[2][length];
        for (int i = 0; i < size; i++) {
            data[0][more + i] = trace.real(i);
            data[1][more + i] = trace.imaginary(i);
        }
        for (int i = 0; i < more; i++) {
            predict(data, more + size + i, -lag, filter);
            predict(data, more - 1 - i, lag, filter);
        }
        return data;
    }

    /** Downwards in frequency the filter is the conjugate of that upwards. */
    private static void predict(double[][] data, int at, int stride, Complex[] filter) {
        for (int k = 1; k < filter.length; k++) {
            double re = filter[k].getReal();
            double im = stride < 0 ? filter[k].getImaginary() : -filter[k].getImaginary();
            int from = at + k * stride;
            data[0][at] -= re * data[0][from] - im * data[1][from];
            data[1][at] -= re * data[1][from] + im * data[0][from];
        }
    }

    /** The prediction-error filter. It runs on plain arrays because every run for uncertainty comes here. */
    private static Complex[] burg(Trace trace, int order, int lag) {
        int size = trace.size();
        double[] forwardRe = IntStream.range(0, size).mapToDouble(trace::real).toArray();
        double[] forwardIm =
                IntStream.range(0, size).mapToDouble(trace::imaginary).toArray();
        double[] backRe = forwardRe.clone();
        double[] backIm = forwardIm.clone();
        double floor = FLOOR
                        * IntStream.range(0, size)
                                .mapToDouble(i -> Complexes.norm(trace.get(i)))
                                .sum()
                + Double.MIN_NORMAL;
        Complex[] filter = {Complex.ONE};
        for (int m = 1; m <= order; m++) {
            int shift = m * lag;
            double crossRe = 0;
            double crossIm = 0;
            double power = floor;
            for (int f = shift, b = 0; f < size; f++, b++) {
                crossRe += forwardRe[f] * backRe[b] + forwardIm[f] * backIm[b];
                crossIm += forwardIm[f] * backRe[b] - forwardRe[f] * backIm[b];
                power += forwardRe[f] * forwardRe[f]
                        + forwardIm[f] * forwardIm[f]
                        + backRe[b] * backRe[b]
                        + backIm[b] * backIm[b];
            }
            double re = -2 * crossRe / power;
            double im = -2 * crossIm / power;
            for (int f = shift, b = 0; f < size; f++, b++) {
                double oldRe = forwardRe[f];
                double oldIm = forwardIm[f];
                forwardRe[f] += re * backRe[b] - im * backIm[b];
                forwardIm[f] += re * backIm[b] + im * backRe[b];
                backRe[b] += re * oldRe + im * oldIm;
                backIm[b] += re * oldIm - im * oldRe;
            }
            filter = raised(filter, new Complex(re, im));
        }
        return filter;
    }

    /** Levinson's step to the next order. */
    private static Complex[] raised(Complex[] filter, Complex reflection) {
        Complex[] next = Arrays.copyOf(filter, filter.length + 1);
        next[filter.length] = reflection;
        for (int k = 1; k < filter.length; k++) {
            next[k] = filter[k].add(times(reflection, filter[filter.length - k].conjugate()));
        }
        return next;
    }
}
