package org.permitta.calibration.internal.network;

import org.permitta.core.Complexes;
import org.permitta.core.Trace;

/** Phases that run on over a band. */
public final class Phases {
    private Phases() {}

    /** The phase delay −arg of a trace in radians, continuous from a first value near the one given. */
    public static double[] delay(Trace trace, double firstNear) {
        double[] phase = new double[trace.size()];
        double previous = firstNear;
        for (int i = 0; i < phase.length; i++) {
            phase[i] = Complexes.turnNear(-trace.angle(i), previous);
            previous = Double.isNaN(phase[i]) ? previous : phase[i];
        }
        return phase;
    }
}
