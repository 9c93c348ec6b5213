package org.permitta.core;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One complex number for each point of a sweep; NaN where there is none. Immutable. It takes 16 bytes a point, where an
 * array of {@link Complex} takes 36.
 */
public final class Trace {
    /** Zeros and ones make up μ = 1 and half of most uncertainties; sharing them lets a million points fit 1 GB. */
    private static final Map<Double, WeakReference<double[]>> LAST_FILLED = new ConcurrentHashMap<>();

    private static final WeakReference<double[]> NOTHING = new WeakReference<>(null);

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
        return new Trace(filled(size, value.getReal()), filled(size, value.getImaginary()));
    }

    /** Real values, as a trace and as that trace times j, sharing one array. */
    static List<Trace> realAndImaginary(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        double[] zeros = filled(size, 0);
        return List.of(new Trace(values, zeros), new Trace(zeros, values));
    }

    /** Whether this trace is real, and the other is known to be it times j. */
    boolean isTurnedInto(Trace other) {
        return real == other.imaginary && imaginary == other.real;
    }

    private static double[] filled(int size, double value) {
        double[] values = LAST_FILLED.getOrDefault(value, NOTHING).get();
        if (values == null || values.length != size) {
            values = new double[size];
            Arrays.fill(values, value);
            if (value == 0 || value == 1) {
                LAST_FILLED.put(value, new WeakReference<>(values));
            }
        }
        return values;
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
