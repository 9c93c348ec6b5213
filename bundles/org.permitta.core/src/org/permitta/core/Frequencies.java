package org.permitta.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The frequencies of a sweep: at least one, none negative, strictly increasing, at any spacing. Immutable. */
public final class Frequencies {
    private final double[] hz;

    private Frequencies(double[] hz) {
        if (hz.length == 0) {
            throw new InputException("A sweep needs at least one frequency.");
        }
        for (int i = 0; i < hz.length; i++) {
            if (!Double.isFinite(hz[i]) || hz[i] < 0 || i > 0 && hz[i] <= hz[i - 1]) {
                throw InputException.of(
                        "Frequencies must be finite, not negative and increasing, but point %d is at %s Hz.",
                        i + 1, hz[i]);
            }
        }
        this.hz = hz;
    }

    /** A copy of these frequencies. */
    public static Frequencies of(double... hz) {
        return new Frequencies(hz.clone());
    }

    /** Equal steps, ends included. */
    public static Frequencies linear(double startHz, double stopHz, int points) {
        double[] hz = new double[points];
        Arrays.setAll(hz, i -> i == 0 ? startHz : startHz + (stopHz - startHz) * i / (points - 1));
        return new Frequencies(hz);
    }

    /** The number of points. */
    public int size() {
        return hz.length;
    }

    /** The frequency of a point. */
    public double hz(int point) {
        return hz[point];
    }

    /** From the first frequency to the last. */
    public Band band() {
        return new Band(hz[0], hz[hz.length - 1]);
    }

    /** A copy of the frequencies. */
    public double[] toArray() {
        return hz.clone();
    }

    /** The indices of the points inside a band. */
    public int[] within(Band band) {
        return IntStream.range(0, hz.length).filter(i -> band.contains(hz[i])).toArray();
    }

    /** Only the points with these increasing indices. */
    public Frequencies select(int[] points) {
        return new Frequencies(Arrays.stream(points).mapToDouble(i -> hz[i]).toArray());
    }

    /** Whether both are the same grid, allowing for files that keep only eight digits. */
    public boolean matches(Frequencies other) {
        return this == other
                || size() == other.size()
                        && IntStream.range(0, size()).allMatch(i -> Math.abs(hz[i] - other.hz[i]) <= 1e-7 * hz[i]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frequencies that && Arrays.equals(hz, that.hz);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(hz);
    }

    @Override
    public String toString() {
        return size() + (size() == 1 ? " point, " : " points, ") + band();
    }
}
