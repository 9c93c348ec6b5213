package org.permitta.method.probe.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/**
 * A probe at the end of a lossy, mismatched cable. Its admittance is Marcuvitz's triple integral over the aperture, which
 * shares nothing with the product's single one.
 */
final class SimulatedProbe {
    private static final double FILLING = 2.1;

    private final double inner;
    private final double outer;
    private final Frequencies frequencies;
    private final List<double[]> distancesAndWeights = new ArrayList<>();
    private final double staticPart;

    SimulatedProbe(double inner, double outer, Frequencies frequencies) {
        this.inner = inner;
        this.outer = outer;
        this.frequencies = frequencies;
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        GaussIntegrator radial = rules.legendre(10, inner, outer);
        GaussIntegrator around = rules.legendre(16, 0, Math.PI);
        for (int i = 0; i < radial.getNumberOfPoints(); i++) {
            for (int j = 0; j <= i; j++) {
                for (int k = 0; k < around.getNumberOfPoints(); k++) {
                    double cosine = Math.cos(around.getPoint(k));
                    double r = radial.getPoint(i);
                    double s = radial.getPoint(j);
                    distancesAndWeights.add(new double[] {
                        Math.sqrt(r * r + s * s - 2 * r * s * cosine),
                        (i == j ? 1 : 2) * cosine * radial.getWeight(i) * radial.getWeight(j) * around.getWeight(k)
                    });
                }
            }
        }
        double parameter = 4 * inner * outer / Math.pow(inner + outer, 2);
        double elliptic = rules.legendre(32, 0, Math.PI / 2)
                .integrate(angle -> Math.sqrt(1 - parameter * Math.pow(Math.sin(angle), 2)));
        staticPart = 4 * (inner + outer) * (elliptic - 1);
    }

    /** Kaatze's fit for 25 °C. */
    static Complex water(double hz) {
        return pole(78.39 - 5.085, 8.2724e-12, hz).add(5.085);
    }

    /** Barthel and others, 1990. */
    static Complex methanol(double hz) {
        return pole(26.59, 51.5e-12, hz)
                .add(pole(1.01, 7.09e-12, hz))
                .add(pole(2.11, 1.12e-12, hz))
                .add(2.79);
    }

    /** Wei and Sridhar, 1989. */
    static Complex acetone(double hz) {
        return pole(19.3, 3.3e-12, hz).add(1.9);
    }

    static Complex pole(double step, double seconds, double hz) {
        return new Complex(step).divide(new Complex(1, 2 * Math.PI * hz * seconds));
    }

    Complex admittance(Complex eps, double hz) {
        double k0 = 2 * Math.PI * hz / 299_792_458;
        Complex exponent = eps.sqrt().multiply(new Complex(0, -k0));
        Complex integral = new Complex(staticPart);
        for (double[] node : distancesAndWeights) {
            integral = integral.add(
                    Complexes.exp(exponent.multiply(node[0])).subtract(1).multiply(node[1] / node[0]));
        }
        return integral.multiply(eps)
                .multiply(new Complex(0, k0 / (Math.PI * Math.sqrt(FILLING) * Math.log(outer / inner))));
    }

    Sweep in(DoubleFunction<Complex> material) {
        return seen(hz -> {
            Complex y = admittance(material.apply(hz), hz);
            return Complex.ONE.subtract(y).divide(y.add(1));
        });
    }

    /** Short, open, water and acetone, by role. */
    Map<String, Sweep> standards() {
        return Map.of(
                "short", seen(hz -> new Complex(-1)),
                "open", in(hz -> new Complex(1.000536)),
                "water", in(SimulatedProbe::water),
                "acetone", in(SimulatedProbe::acetone));
    }

    private Sweep seen(DoubleFunction<Complex> aperture) {
        return Sweep.over(frequencies).with(SParameter.S11, Trace.of(frequencies.size(), i -> {
            double hz = frequencies.hz(i);
            Complex directivity = Complexes.polar(0.03, -2 * Math.PI * hz * 0.2e-9);
            Complex match = Complexes.polar(0.04, 1 - 2 * Math.PI * hz * 0.5e-9);
            Complex tracking = Complexes.polar(Math.exp(-0.04 * Math.sqrt(hz / 1e9)), -2 * Math.PI * hz * 1.1e-9);
            Complex gamma = aperture.apply(hz);
            return directivity.add(tracking.multiply(gamma).divide(Complex.ONE.subtract(match.multiply(gamma))));
        }));
    }
}
