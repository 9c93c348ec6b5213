package org.permitta.instrument.simulator.internal.bench;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/** A file's sweep at the frequencies that a client asks for. */
final class Playback {
    /** A client that can ask only for whole hertz still gets the file's own points. */
    private static final double SAME_HZ = 1;

    private Playback() {}

    /** Linear between the file's points and level beyond its ends; a parameter that it lacks is zero. */
    static Sweep at(Sweep file, Frequencies axis) {
        double[] known = file.frequencies().toArray();
        Sweep sweep = Sweep.over(axis);
        for (SParameter parameter : SParameter.values()) {
            Trace trace = file.has(parameter) ? file.get(parameter) : Trace.constant(known.length, Complex.ZERO);
            sweep = sweep.with(parameter, Trace.of(axis.size(), i -> valueAt(axis.hz(i), known, trace)));
        }
        return sweep;
    }

    private static Complex valueAt(double hz, double[] known, Trace trace) {
        int found = Arrays.binarySearch(known, hz);
        int above = found >= 0 ? found : Math.min(-found - 1, known.length - 1);
        if (above == 0 || known[above] - hz <= SAME_HZ) {
            return trace.get(above);
        }
        Complex below = trace.get(above - 1);
        double past = hz - known[above - 1];
        return past <= SAME_HZ
                ? below
                : below.add(trace.get(above).subtract(below).multiply(past / (known[above] - known[above - 1])));
    }
}
