package org.permitta.io.internal.text;

import java.math.BigDecimal;
import java.util.Map;
import org.permitta.core.Frequencies;

/** The frequencies read so far, each checked while its line is known. */
public final class Axis {
    /** The sizes of the units of frequency, by their symbols in lower case. */
    public static final Map<String, Double> UNITS = Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9, "thz", 1e12);

    private static final double MILLIHERTZ = 1e3;

    private final Doubles hz = new Doubles();
    private double last = -1;

    /** A frequency in hertz. 8.2 GHz gives exactly 8.2e9, which the plain product misses by a rounding. */
    public static double toHz(double value, double unit) {
        double product = value * unit;
        double round = Math.rint(product * MILLIHERTZ) / MILLIHERTZ;
        return unit != 1 && Math.abs(round - product) <= 2 * Math.ulp(product) ? round : product;
    }

    /** Appends the frequency of the current line. */
    public void add(double frequencyHz, Lines lines) {
        if (!(frequencyHz >= 0) || Double.isInfinite(frequencyHz)) {
            throw lines.error("%s is not a possible frequency.", frequencyHz);
        }
        if (frequencyHz == last) {
            throw lines.error("the frequency %s is repeated. Delete one of the two points.", plain(last));
        }
        if (frequencyHz < last) {
            throw lines.error(
                    "the frequency falls from %s to %s. Keep one sweep in the file, with rising frequencies.",
                    plain(last), plain(frequencyHz));
        }
        if (hz.size() == Limits.POINTS) {
            throw lines.error("there are more points than the limit of %,d. Export fewer.", Limits.POINTS);
        }
        hz.add(frequencyHz + 0.0);
        last = frequencyHz;
    }

    /** The number of frequencies. */
    public int size() {
        return hz.size();
    }

    /** The last frequency; negative before the first. */
    public double last() {
        return last;
    }

    /** Hands over the frequencies, of which there must be one at least. */
    public Frequencies drain() {
        return Frequencies.of(hz.drain());
    }

    private static String plain(double frequencyHz) {
        BigDecimal digits = BigDecimal.valueOf(frequencyHz).stripTrailingZeros();
        return (Math.abs(digits.scale()) < 20 ? digits.toPlainString() : digits.toString()) + " Hz";
    }
}
