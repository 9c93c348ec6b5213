package org.permitta.method.cavity.tests;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/**
 * A series RLC resonator in lines of unit impedance.
 *
 * @param q its unloaded Q
 * @param coupling the power lost to the ports over that lost inside
 */
record Circuit(double hz, double q, double coupling) {
    /** Its impedance, where the ports load it with this resistance. */
    private Complex impedance(double at, double ports) {
        return new Complex(1, q * (at / hz - hz / at)).multiply(ports / coupling);
    }

    /** In series between two ports. */
    Complex transmission(double at) {
        return new Complex(2).divide(impedance(at, 2).add(2));
    }

    /** At the end of a line. */
    Complex reflection(double at) {
        return impedance(at, 1).subtract(1).divide(impedance(at, 1).add(1));
    }

    /** Across a through line. */
    Complex notch(double at) {
        return impedance(at, 0.5).divide(impedance(at, 0.5).add(0.5));
    }

    double loadedQ() {
        return q / (1 + coupling);
    }

    /** So many half-power widths to each side. */
    Frequencies span(double widths, int points) {
        return Frequencies.linear(hz * (1 - widths / loadedQ()), hz * (1 + widths / loadedQ()), points);
    }

    /** A response seen through cables of this delay. */
    static Sweep sweep(SParameter parameter, Frequencies frequencies, double delay, DoubleFunction<Complex> response) {
        return Sweep.over(frequencies)
                .with(
                        parameter,
                        Trace.of(
                                frequencies.size(),
                                i -> response.apply(frequencies.hz(i))
                                        .multiply(Complexes.polar(1, -2 * Math.PI * delay * frequencies.hz(i)))));
    }
}
