package org.permitta.calibration.internal.freespace;

import java.util.Locale;

/** The tapers that round a gate's edges. */
enum Window {
    KAISER(5.1),
    BLACKMAN(5.5),
    HAMMING(3.3),
    HANN(3.1),
    RECTANGULAR(0.9);

    /** Holds the ripple inside the gate to 0.002 dB, and what is outside it 80 dB down. */
    private static final double KAISER_BETA = 8;

    private final double transition;

    Window(double transition) {
        this.transition = transition;
    }

    /** The width of the gate's edge in seconds, times the window's whole span in hertz. */
    double transition() {
        return transition;
    }

    /** Its name as a setting. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The weight at x, from −1 to 1. */
    double at(double x) {
        return switch (this) {
            case KAISER -> kaiser(KAISER_BETA, x);
            case BLACKMAN -> 0.42 + 0.5 * Math.cos(Math.PI * x) + 0.08 * Math.cos(2 * Math.PI * x);
            case HAMMING -> 0.54 + 0.46 * Math.cos(Math.PI * x);
            case HANN -> 0.5 + 0.5 * Math.cos(Math.PI * x);
            case RECTANGULAR -> 1;
        };
    }

    /** I0(β√(1 − x²)), unscaled, by its power series. */
    static double kaiser(double beta, double x) {
        double quarterSquare = beta * beta * (1 - x * x) / 4;
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-16 * sum; k++) {
            term *= quarterSquare / (k * k);
            sum += term;
        }
        return sum;
    }
}
