package org.permitta.instrument.simulator.internal.bench;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/**
 * The eight-term model of a raw analyser with a perfect switch. The terms are the same in every run, so standards
 * measured at different times belong together.
 */
final class ErrorBoxes {
    /** An error term of constant size behind a delay. */
    private record Term(double size, double nanoseconds) {
        Complex at(double hz) {
            return Complexes.polar(size, -2 * Math.PI * hz * nanoseconds * 1e-9);
        }
    }

    /** One port: directivity, the match that the device sees, and the paths to and from it. */
    private record Box(Term directivity, Term match, Term outward, Term inward) {}

    private static final Box PORT1 =
            new Box(new Term(0.06, 0.21), new Term(0.11, 0.37), new Term(0.92, 0.81), new Term(0.85, 0.93));
    private static final Box PORT2 =
            new Box(new Term(0.04, 0.33), new Term(0.09, 0.18), new Term(0.88, 1.07), new Term(0.81, 0.99));

    private ErrorBoxes() {}

    static Sweep around(Sweep device) {
        Sweep forward = driven(device, PORT1, PORT2);
        Sweep reverse = driven(device.reversed(), PORT2, PORT1);
        return forward.with(S22, reverse.get(S11)).with(S12, reverse.get(S21));
    }

    private static Sweep driven(Sweep device, Box near, Box far) {
        Complex[] reflected = new Complex[device.size()];
        Complex[] transmitted = new Complex[device.size()];
        for (int i = 0; i < device.size(); i++) {
            double hz = device.frequencies().hz(i);
            Complex load = far.match().at(hz);
            Complex leaving = device.get(S21)
                    .get(i)
                    .divide(Complex.ONE.subtract(device.get(S22).get(i).multiply(load)));
            Complex input = device.get(S11)
                    .get(i)
                    .add(leaving.multiply(load).multiply(device.get(S12).get(i)));
            Complex incident = near.outward()
                    .at(hz)
                    .divide(Complex.ONE.subtract(near.match().at(hz).multiply(input)));
            reflected[i] = near.directivity()
                    .at(hz)
                    .add(incident.multiply(input).multiply(near.inward().at(hz)));
            transmitted[i] = incident.multiply(leaving).multiply(far.inward().at(hz));
        }
        return Sweep.over(device.frequencies())
                .with(S11, Trace.of(device.size(), i -> reflected[i]))
                .with(S21, Trace.of(device.size(), i -> transmitted[i]));
    }
}
