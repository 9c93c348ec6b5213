package org.permitta.io.internal.text;

/** How two numbers give a complex one. */
public enum Format {
    /** Real and imaginary part. */
    RI,
    /** Linear magnitude and degrees. */
    MA,
    /** Decibels and degrees. */
    DB;

    private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;

    /** The linear magnitude of a level. */
    public static double linear(double decibels) {
        return Math.exp(decibels * NEPERS_PER_DECIBEL);
    }

    /** The change of a linear magnitude for a small change of its level. */
    public static double linearChange(double magnitude, double decibels) {
        return magnitude * decibels * NEPERS_PER_DECIBEL;
    }

    /** Replaces the pair at an index by its real and imaginary part; false if that is not finite. */
    public boolean toParts(double[] numbers, int at) {
        if (this != RI) {
            double magnitude = this == DB ? linear(numbers[at]) : numbers[at];
            double radians = Math.toRadians(numbers[at + 1]);
            numbers[at] = magnitude * Math.cos(radians);
            numbers[at + 1] = magnitude * Math.sin(radians);
        }
        return Double.isFinite(numbers[at]) && Double.isFinite(numbers[at + 1]);
    }
}
