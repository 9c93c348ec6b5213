package org.permitta.testkit;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/** Adds to a simulated sweep what a real analyser would. */
public final class Imperfections {
    private Imperfections() {}

    /** The sweep with normal noise of this standard deviation on each real and imaginary part. */
    public static Sweep noisy(Sweep sweep, double deviation, Random random) {
        Sweep result = sweep;
        for (SParameter parameter : sweep.parameters()) {
            result = result.with(
                    parameter,
                    sweep.get(parameter)
                            .map(s -> s.add(
                                    new Complex(random.nextGaussian(), random.nextGaussian()).multiply(deviation))));
        }
        return result;
    }

    /** The sweep with a residual calibration error of this size on each parameter, turning 0.3 to 8 times in the band. */
    public static Sweep rippled(Sweep sweep, double size, Random random) {
        Sweep result = sweep;
        for (SParameter parameter : sweep.parameters()) {
            double phase = random.nextDouble(2 * Math.PI);
            double turns = 0.3 * Math.pow(8 / 0.3, random.nextDouble());
            Trace trace = sweep.get(parameter);
            result = result.with(
                    parameter,
                    Trace.of(
                            sweep.size(),
                            i -> trace.get(i)
                                    .add(Complexes.polar(size, phase - 2 * Math.PI * turns * i / sweep.size()))));
        }
        return result;
    }

    /** The sweep as an analyser without a reverse direction gives it. */
    public static Sweep forwardOnly(Sweep sweep) {
        return sweep.without(SParameter.S12).without(SParameter.S22);
    }
}
