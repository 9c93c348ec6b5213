package org.permitta.core;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One complex number for each point of a sweep; NaN where there is none. Immutable. It takes 16 bytes a point, where an
 * array of {@link Complex} takes 36.
 */
public final class Trace {
    private final double[] real;
    private final double[] imaginary;

    private Trace(double[] real, double[] imaginary) {
        if (real.length != imaginary.length) {
            throw new IllegalArgumentException(real.length + " real parts but " + imaginary.length + " imaginary");
        }
        this.real = real;
        this.imaginary = imaginary;
    }

    /** A copy of these parts. */
    public static Trace of(double[] real, double[] imaginary) {
        return new Trace(real.clone(), imaginary.clone());
    }

    /** The values of a function, which is called once for each point, in order. */
    public static Trace of(int size, IntFunction<Complex> value) {
        double[] real = new double[size];
        double[] imaginary = new double[size];
        for (int i = 0; i < size; i++) {
            Complex z = value.apply(i);
            real[i] = z.getReal();
            imaginary[i] = z.getImaginary();
        }
        return new Trace(real, imaginary);
    }

    /** The same value at every point. */
    public static Trace constant(int size, Complex value) {
        Trace trace = new Trace(new double[size], new double[size]);
        Arrays.fill(trace.real, value.getReal());
        Arrays.fill(trace.imaginary, value.getImaginary());
        return trace;
    }

    /** The number of points. */
    public int size() {
        return real.length;
    }

    /** The value at a point. */
    public Complex get(int point) {
        return new Complex(real[point], imaginary[point]);
    }

    /** The real part at a point. */
    public double real(int point) {
        return real[point];
    }

    /** The imaginary part at a point. */
    public double imaginary(int point) {
        return imaginary[point];
    }

    /** The magnitude at a point. */
    public double magnitude(int point) {
        return Math.sqrt(real[point] * real[point] + imaginary[point] * imaginary[point]);
    }

    /** The angle at a point, from −π to π. */
    public double angle(int point) {
        return Math.atan2(imaginary[point], real[point]);
    }

    /** Whether there is a value at a point. */
    public boolean isFinite(int point) {
        return Double.isFinite(real[point]) && Double.isFinite(imaginary[point]);
    }

    /** The function applied to every value. */
    public Trace map(UnaryOperator<Complex> function) {
        return of(size(), i -> function.apply(get(i)));
    }

    /** Only the points with these indices. */
    public Trace select(int[] points) {
        return of(points.length, i -> get(points[i]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trace that
                && Arrays.equals(real, that.real)
                && Arrays.equals(imaginary, that.imaginary);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(real) + Arrays.hashCode(imaginary);
    }
}
