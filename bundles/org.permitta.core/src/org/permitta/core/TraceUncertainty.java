package org.permitta.core;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The uncertainty of a trace, as two independent complex errors for each point: the value may be off by
 * {@code a·first + b·second}, where a and b have unit variance. Any covariance of real and imaginary part has this form.
 */
public record TraceUncertainty(Trace first, Trace second) {
    /** The same standard uncertainty for the real and the imaginary part. */
    public static TraceUncertainty circular(int size, IntToDoubleFunction uncertainty) {
        List<Trace> errors = Trace.realAndImaginary(size, uncertainty);
        return new TraceUncertainty(errors.get(0), errors.get(1));
    }

    /** From standard uncertainties of the linear magnitude and of the phase in radians. */
    public static TraceUncertainty polar(Trace values, IntToDoubleFunction magnitude, IntToDoubleFunction radians) {
        return new TraceUncertainty(
                Trace.of(values.size(), i -> Complexes.polar(magnitude.applyAsDouble(i), values.angle(i))),
                Trace.of(values.size(), i -> values.get(i).multiply(new Complex(0, radians.applyAsDouble(i)))));
    }

    /** From the variances of the real and the imaginary part and their covariance. */
    public static TraceUncertainty covariance(double[] real, double[] imaginary, double[] covariance) {
        Trace first = Trace.of(
                real.length,
                i -> new Complex(Math.sqrt(real[i]), real[i] > 0 ? covariance[i] / Math.sqrt(real[i]) : 0));
        // Rounding in a file can leave a singular matrix just short of positive.
        Trace second = Trace.of(
                real.length,
                i -> new Complex(0, Math.sqrt(Math.max(0, imaginary[i] - first.imaginary(i) * first.imaginary(i)))));
        return new TraceUncertainty(first, second);
    }

    /** The root mean square of the standard uncertainties of the real and the imaginary part. */
    public double at(int point) {
        return Math.sqrt((Complexes.norm(first.get(point)) + Complexes.norm(second.get(point))) / 2);
    }

    /** This uncertainty and an independent one together. */
    public TraceUncertainty and(TraceUncertainty other) {
        int size = first.size();
        if (first.isTurnedInto(second) && other.first.isTurnedInto(other.second)) {
            return circular(
                    size, i -> Math.sqrt(first.real(i) * first.real(i) + other.first.real(i) * other.first.real(i)));
        }
        double[] real = new double[size];
        double[] imaginary = new double[size];
        double[] covariance = new double[size];
        for (Trace error : List.of(first, second, other.first, other.second)) {
            for (int i = 0; i < size; i++) {
                real[i] += error.real(i) * error.real(i);
                imaginary[i] += error.imaginary(i) * error.imaginary(i);
                covariance[i] += error.real(i) * error.imaginary(i);
            }
        }
        return covariance(real, imaginary, covariance);
    }

    /** Only the points with these indices. */
    public TraceUncertainty select(int[] points) {
        return new TraceUncertainty(first.select(points), second.select(points));
    }
}
