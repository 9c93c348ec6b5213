package org.permitta.core;

import org.apache.commons.math3.complex.Complex;

/**
 * The functions of {@link Complex} that run once a point, on the JVM's own intrinsics. They skip its special cases for
 * infinities, whose branches keep the compiler from eliminating the objects; NaN in gives NaN out.
 */
public final class Complexes {
    private Complexes() {}

    /** The number with this magnitude and angle. */
    public static Complex polar(double magnitude, double radians) {
        return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
    }

    /** |z|². */
    public static double norm(Complex z) {
        return z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
    }

    /** The angle of z, from −π to π. */
    public static double angle(Complex z) {
        return Math.atan2(z.getImaginary(), z.getReal());
    }

    /** The angle that differs from the given one by whole turns and lies within π of {@code near}. */
    public static double turnNear(double radians, double near) {
        return radians + 2 * Math.PI * Math.rint((near - radians) / (2 * Math.PI));
    }

    /** exp(z). */
    public static Complex exp(Complex z) {
        return polar(Math.exp(z.getReal()), z.getImaginary());
    }

    /** The principal square root. */
    public static Complex sqrt(Complex z) {
        double re = z.getReal();
        double im = z.getImaginary();
        double larger = Math.sqrt((Math.abs(re) + Math.sqrt(re * re + im * im)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        return new Complex(re >= 0 ? larger : smaller, Math.copySign(re >= 0 ? smaller : larger, im));
    }

    /** a + b. */
    public static Complex plus(Complex a, Complex b) {
        return new Complex(a.getReal() + b.getReal(), a.getImaginary() + b.getImaginary());
    }

    /** a − b. */
    public static Complex minus(Complex a, Complex b) {
        return new Complex(a.getReal() - b.getReal(), a.getImaginary() - b.getImaginary());
    }

    /** z·x. */
    public static Complex times(Complex z, double x) {
        return new Complex(z.getReal() * x, z.getImaginary() * x);
    }

    /** a·b. */
    public static Complex times(Complex a, Complex b) {
        return new Complex(
                a.getReal() * b.getReal() - a.getImaginary() * b.getImaginary(),
                a.getReal() * b.getImaginary() + a.getImaginary() * b.getReal());
    }

    /** a/b. */
    public static Complex over(Complex a, Complex b) {
        double scale = 1 / norm(b);
        return new Complex(
                (a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary()) * scale,
                (a.getImaginary() * b.getReal() - a.getReal() * b.getImaginary()) * scale);
    }

    /** Whether both parts are finite. */
    public static boolean isFinite(Complex z) {
        return Double.isFinite(z.getReal()) && Double.isFinite(z.getImaginary());
    }
}
