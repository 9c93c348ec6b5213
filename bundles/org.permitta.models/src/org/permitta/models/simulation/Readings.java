package org.permitta.models.simulation;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/** What an analyser would read of an exact two-port. */
public final class Readings {
    private static final double FEWEST_TURNS = 3;
    private static final double MOST_TURNS = 8;

    /** What ends the line at plane 2. */
    public enum Termination {
        SHORT(-1),
        OPEN(1),
        MATCH(0);

        private final double reflection;

        Termination(double reflection) {
            this.reflection = reflection;
        }
    }

    private Readings() {}

    /** The one-port that is left with a load Γ at plane 2: S11 + S21²Γ/(1 − S22Γ). */
    public static Sweep terminated(Sweep twoPort, Termination termination) {
        double load = termination.reflection;
        return Sweep.over(twoPort.frequencies()).with(SParameter.S11, Trace.of(twoPort.size(), i -> {
            Complex s21 = twoPort.get(SParameter.S21).get(i);
            Complex s22 = twoPort.get(SParameter.S22).get(i);
            Complex echo = s21.multiply(s21).multiply(load).divide(Complex.ONE.subtract(s22.multiply(load)));
            return twoPort.get(SParameter.S11).get(i).add(echo);
        }));
    }

    /**
     * A sweep with errors added to each parameter.
     *
     * @param ripple the size of an error that turns a few times across the band, as a calibration leaves
     * @param noise the standard deviation of each real and imaginary part
     */
    public static Sweep disturbed(Sweep exact, double ripple, double noise, int seed) {
        // Its algorithm is specified, so a seed gives the same file under every Java.
        Random random = new Random(seed);
        Sweep sweep = exact;
        for (SParameter parameter : exact.parameters()) {
            Trace trace = exact.get(parameter);
            double turns = FEWEST_TURNS + (MOST_TURNS - FEWEST_TURNS) * random.nextDouble();
            double start = random.nextDouble();
            sweep = sweep.with(
                    parameter,
                    Trace.of(
                            exact.size(),
                            i -> trace.get(i)
                                    .add(Complexes.polar(ripple, -2 * Math.PI * (start + turns * i / exact.size())))
                                    .add(new Complex(noise * random.nextGaussian(), noise * random.nextGaussian()))));
        }
        return sweep;
    }
}
