package org.permitta.calibration.internal.network;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;

/** The S-parameters of a two-port at one frequency. */
public record TwoPort(Complex s11, Complex s21, Complex s12, Complex s22) {
    /** Two ports joined directly. */
    public static final TwoPort THRU = matched(Complex.ONE);

    /** A reciprocal two-port that reflects nothing. */
    public static TwoPort matched(Complex transmission) {
        return new TwoPort(Complex.ZERO, transmission, transmission, Complex.ZERO);
    }

    /** One point of a sweep. What it lacks is zero, since readers leave out a parameter that is zero throughout. */
    public static TwoPort at(Sweep sweep, int point) {
        return new TwoPort(
                value(sweep, S11, point), value(sweep, S21, point), value(sweep, S12, point), value(sweep, S22, point));
    }

    /** Every point of a sweep, as by {@link #at}. */
    public static List<TwoPort> of(Sweep sweep) {
        return IntStream.range(0, sweep.size()).mapToObj(i -> at(sweep, i)).toList();
    }

    private static Complex value(Sweep sweep, SParameter parameter, int point) {
        return sweep.parameters().contains(parameter) ? sweep.get(parameter).get(point) : Complex.ZERO;
    }

    /** The two-port with this scattering matrix. */
    public static TwoPort ofScattering(Matrix s) {
        return new TwoPort(s.a(), s.c(), s.b(), s.d());
    }

    /** The two-port with this cascade matrix. */
    public static TwoPort ofCascade(Matrix t) {
        Complex s21 = over(Complex.ONE, t.d());
        return new TwoPort(times(t.b(), s21), s21, times(t.determinant(), s21), times(t.c().negate(), s21));
    }

    /** The scattering matrix. */
    public Matrix scattering() {
        return new Matrix(s11, s12, s21, s22);
    }

    /** The cascade matrix; not finite if nothing is transmitted. */
    public Matrix cascade() {
        return new Matrix(
                over(scattering().determinant().negate(), s21),
                over(s11, s21),
                over(s22.negate(), s21),
                over(Complex.ONE, s21));
    }

    /** This two-port with the next one on its port 2. */
    public TwoPort then(TwoPort next) {
        return ofCascade(cascade().then(next.cascade()));
    }

    /** The same device turned round. */
    public TwoPort reversed() {
        return new TwoPort(s22, s12, s21, s11);
    }

    /** One parameter. */
    public Complex get(SParameter parameter) {
        return switch (parameter) {
            case S11 -> s11;
            case S21 -> s21;
            case S12 -> s12;
            case S22 -> s22;
        };
    }
}
