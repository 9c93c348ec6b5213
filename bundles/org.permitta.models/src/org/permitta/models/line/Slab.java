package org.permitta.models.line;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.core.Complexes;
import org.permitta.core.Physics;
import org.permitta.core.line.Line;
import org.permitta.core.line.Placement;

/**
 * The forward model of {@link Line} at one frequency, with its slopes.
 *
 * <pre>
 * dγ = (2 kc dkc − k0² d(εμ))/(2γ)      dΓ = (1 − Γ²)/2 · (dμ/μ + dγ0/γ0 − dγ/γ)      dT = −T (L dγ + γ dL)
 * </pre>
 *
 * A load of reflection ρ behind the specimen gives S11 + ρ S21²/(1 − ρ S11), which for a short is equation 16 of
 * Baker-Jarvis, Geyer and Domich (1992).
 */
final class Slab {
    /** The unknowns along which there are slopes: ε, μ, then the extras. */
    static final int EPS = 0;

    static final int MU = 1;
    static final int FIRST_EXTRA = 2;

    private final double hz;
    private final Line line;
    private final double beta0;
    private final Complex eps;
    private final Complex mu;
    private final double length;
    private final Complex gamma;
    private final Complex reflection;
    private final Complex transmission;
    private final Line.Response response;
    private final Line.Response[] slopes = new Line.Response[FIRST_EXTRA + LineObservations.EXTRAS];
    private @Nullable Partials partials;

    /** The slopes of S11 and S21 along Γ and along T. */
    private record Partials(Line.Response alongReflection, Line.Response alongTransmission) {}

    Slab(Line line, double hz, Complex eps, Complex mu, double length) {
        this.hz = hz;
        this.line = line;
        this.eps = eps;
        this.mu = mu;
        this.length = length;
        beta0 = line.beta0(hz);
        Complex root = line.gamma(hz, times(eps, mu));
        // Either root gives the same slab, but only the decaying one cannot overflow.
        gamma = root.getReal() < 0 ? root.negate() : root;
        reflection = line.reflection(hz, gamma, mu);
        transmission = Complexes.exp(gamma.multiply(-length));
        response = Line.Response.of(reflection, transmission);
    }

    double length() {
        return length;
    }

    /** What a channel would read, then the slope along each unknown that is wanted. */
    Complex[] predict(Channel channel, Placement where, int[] wanted) {
        Complex[] found = new Complex[1 + wanted.length];
        double path = channel.path(where);
        Complex turn = line.delay(hz, path);
        Complex atFace = channel.parameter().isReflection() ? response.s11() : response.s21();
        Complex load = Complex.ZERO;
        Complex echo = Complex.ZERO;
        if (channel.shorted()) {
            load = line.delay(hz, 2 * where.offset2()).negate();
            echo = over(response.s21(), Complex.ONE.subtract(times(load, response.s11())));
            atFace = atFace.add(times(times(load, echo), response.s21()));
        }
        found[0] = times(turn, atFace);
        for (int k = 0; k < wanted.length; k++) {
            Line.Response change = slope(wanted[k]);
            Complex slope = channel.parameter().isReflection() ? change.s11() : change.s21();
            if (channel.shorted()) {
                Complex returned = times(load, echo);
                slope = slope.add(times(returned, change.s21().multiply(2.0).add(times(returned, change.s11()))));
            }
            int extra = wanted[k] - FIRST_EXTRA;
            if (extra >= 0) {
                Placement shift = channel.shift(
                        extra == LineObservations.POSITION ? 1 : 0,
                        extra == LineObservations.HOLDER ? 1 : 0,
                        extra == LineObservations.LENGTH ? 1 : 0);
                double betaChange = extra == LineObservations.CUTOFF ? -cutoffSlope() / beta0 : 0;
                slope = slope.add(times(atFace, new Complex(0, -beta0 * channel.path(shift) - betaChange * path)));
                if (channel.shorted()) {
                    Complex loadChange =
                            times(load, new Complex(0, -2 * (beta0 * shift.offset2() + betaChange * where.offset2())));
                    slope = slope.add(times(times(echo, echo), loadChange));
                }
            }
            found[1 + k] = times(turn, slope);
        }
        return found;
    }

    /** kc dkc/dfc. */
    private double cutoffSlope() {
        return Physics.wavenumber(line.cutoffHz()) * Physics.wavenumber(1);
    }

    private Line.Response slope(int unknown) {
        if (slopes[unknown] == null) {
            double k0 = Physics.wavenumber(hz);
            slopes[unknown] = switch (unknown) {
                case EPS -> change(over(mu, gamma).multiply(-k0 * k0 / 2), Complex.ZERO, 0);
                case MU -> change(over(eps, gamma).multiply(-k0 * k0 / 2), over(Complex.ONE, mu), 0);
                case FIRST_EXTRA + LineObservations.LENGTH -> change(Complex.ZERO, Complex.ZERO, 1);
                case FIRST_EXTRA + LineObservations.CUTOFF ->
                    change(over(new Complex(cutoffSlope()), gamma), new Complex(-cutoffSlope() / (beta0 * beta0)), 0);
                default -> new Line.Response(Complex.ZERO, Complex.ZERO);
            };
        }
        return slopes[unknown];
    }

    /** The change of S11 and S21 for these changes of γ, of ln(μγ0) and of L. */
    private Line.Response change(Complex ofGamma, Complex ofLogMuGamma0, double ofLength) {
        Partials known = partials;
        if (known == null) {
            known = partials();
            partials = known;
        }
        Complex ofReflection = times(
                        Complex.ONE.subtract(times(reflection, reflection)),
                        ofLogMuGamma0.subtract(over(ofGamma, gamma)))
                .multiply(0.5);
        Complex ofTransmission = times(transmission, ofGamma.multiply(-length).subtract(gamma.multiply(ofLength)));
        return new Line.Response(
                times(known.alongReflection.s11(), ofReflection)
                        .add(times(known.alongTransmission.s11(), ofTransmission)),
                times(known.alongReflection.s21(), ofReflection)
                        .add(times(known.alongTransmission.s21(), ofTransmission)));
    }

    private Partials partials() {
        Complex echo = times(reflection, transmission);
        Complex echoSquared = times(echo, echo);
        Complex denominator = Complex.ONE.subtract(echoSquared);
        Complex scale = over(Complex.ONE, times(denominator, denominator));
        Complex direct = times(echoSquared.add(1), scale);
        Complex cross = times(echo, scale).multiply(-2.0);
        Complex absorbed = Complex.ONE.subtract(times(transmission, transmission));
        Complex entering = Complex.ONE.subtract(times(reflection, reflection));
        return new Partials(
                new Line.Response(times(absorbed, direct), times(absorbed, cross)),
                new Line.Response(times(entering, cross), times(entering, direct)));
    }
}
