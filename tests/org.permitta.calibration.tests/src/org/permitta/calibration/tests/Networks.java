package org.permitta.calibration.tests;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/** Networks joined by the rules of signal-flow graphs, which the product does not use. */
final class Networks {
    private Networks() {}

    static Trace trace(Frequencies f, DoubleFunction<Complex> value) {
        return Trace.of(f.size(), i -> value.apply(f.hz(i)));
    }

    /** A response of this size that arrives after so many nanoseconds. */
    static Trace echo(Frequencies f, double size, double nanoseconds) {
        return trace(
                f,
                hz -> new Complex(0, -2 * Math.PI * hz * nanoseconds * 1e-9)
                        .exp()
                        .multiply(size));
    }

    static Trace sum(Trace first, Trace second) {
        return Trace.of(first.size(), i -> first.get(i).add(second.get(i)));
    }

    /** Values of any phase and of a size between two limits, unrelated from point to point. */
    static Trace random(Frequencies f, double least, double most, Random random) {
        return trace(
                f, hz -> new Complex(0, random.nextDouble(2 * Math.PI)).exp().multiply(random.nextDouble(least, most)));
    }

    static Sweep onePort(Frequencies f, Trace s11) {
        return Sweep.over(f).with(S11, s11);
    }

    static Sweep twoPort(Frequencies f, Trace s11, Trace s21, Trace s12, Trace s22) {
        return onePort(f, s11).with(S21, s21).with(S12, s12).with(S22, s22);
    }

    /** Neither reciprocal nor well matched. */
    static Sweep randomTwoPort(Frequencies f, Random random) {
        return twoPort(
                f,
                random(f, 0, 0.7, random),
                random(f, 0.2, 1, random),
                random(f, 0.2, 1, random),
                random(f, 0, 0.7, random));
    }

    /** The same reflection on both ports, with nothing between them. */
    static Sweep pair(Frequencies f, Trace reflection) {
        Trace none = echo(f, 0, 0);
        return twoPort(f, reflection, none, none, reflection);
    }

    static Sweep pair(Frequencies f, double reflection) {
        return pair(f, echo(f, reflection, 0));
    }

    static Sweep joined(Sweep a, Sweep b) {
        int size = a.size();
        Trace loop = Trace.of(
                size,
                i -> Complex.ONE
                        .subtract(a.get(S22).get(i).multiply(b.get(S11).get(i)))
                        .reciprocal());
        return twoPort(
                a.frequencies(),
                sum(a.get(S11), product(a.get(S21), b.get(S11), a.get(S12), loop)),
                product(a.get(S21), b.get(S21), loop),
                product(b.get(S12), a.get(S12), loop),
                sum(b.get(S22), product(b.get(S12), a.get(S22), b.get(S21), loop)));
    }

    static Trace product(Trace... factors) {
        return Trace.of(
                factors[0].size(),
                i -> Arrays.stream(factors).map(factor -> factor.get(i)).reduce(Complex.ONE, Complex::multiply));
    }
}
