package org.permitta.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Physics;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Fixture;

/**
 * A stack of uniform sections in a line, multiplied out as ABCD matrices. It shares no mathematics with the forward
 * model, so tests can take their expected values from it. Immutable.
 *
 * <pre>
 * Sweep sweep = Cascade.in(6.557e9, 1).line(0.01).slab(new Complex(4, -0.2), Complex.ONE, 0.005).sweep(frequencies);
 * </pre>
 */
public final class Cascade {
    private static final double LIGHT = 299_792_458.0;

    private record Section(DoubleFunction<Complex> eps, DoubleFunction<Complex> mu, double length) {}

    /** Impedances are relative to that of the empty line. */
    private record Matrix(Complex a, Complex b, Complex c, Complex d) {
        Matrix then(Matrix next) {
            return new Matrix(
                    a.multiply(next.a).add(b.multiply(next.c)),
                    a.multiply(next.b).add(b.multiply(next.d)),
                    c.multiply(next.a).add(d.multiply(next.c)),
                    c.multiply(next.b).add(d.multiply(next.d)));
        }

        Complex sum() {
            return a.add(b).add(c).add(d);
        }
    }

    private final double cutoffHz;
    private final Complex filling;
    private final List<Section> sections;

    private Cascade(double cutoffHz, Complex filling, List<Section> sections) {
        this.cutoffHz = cutoffHz;
        this.filling = filling;
        this.sections = sections;
    }

    /** No sections yet, in a line with this cutoff in vacuum (0 for TEM) and this relative permittivity when empty. */
    public static Cascade in(double cutoffHz, double filling) {
        return new Cascade(cutoffHz, new Complex(filling), List.of());
    }

    /** No sections yet, in this fixture filled with air. */
    public static Cascade in(Fixture fixture) {
        return in(fixture.cutoffHz(), Physics.AIR_PERMITTIVITY);
    }

    /** This cascade followed by so many metres of empty line. */
    public Cascade line(double length) {
        return slab(filling, Complex.ONE, length);
    }

    /** This cascade followed by a slab; loss is a negative imaginary part. */
    public Cascade slab(Complex eps, Complex mu, double length) {
        return slab(hz -> eps, hz -> mu, length);
    }

    /** This cascade followed by a slab whose ε and μ depend on the frequency in hertz. */
    public Cascade slab(DoubleFunction<Complex> eps, DoubleFunction<Complex> mu, double length) {
        List<Section> longer = new ArrayList<>(sections);
        longer.add(new Section(eps, mu, length));
        return new Cascade(cutoffHz, filling, longer);
    }

    /** All four S-parameters. */
    public Sweep sweep(Frequencies frequencies) {
        List<Matrix> matrices = matrices(frequencies);
        Trace through = trace(matrices, m -> new Complex(2).divide(m.sum()));
        return Sweep.over(frequencies)
                .with(
                        SParameter.S11,
                        trace(
                                matrices,
                                m -> m.a.add(m.b).subtract(m.c).subtract(m.d).divide(m.sum())))
                .with(SParameter.S21, through)
                .with(SParameter.S12, through)
                .with(
                        SParameter.S22,
                        trace(
                                matrices,
                                m -> m.d.add(m.b).subtract(m.c).subtract(m.a).divide(m.sum())));
    }

    /** S11 with the far end closed by a load of this reflection: −1 for a short, 1 for an open, 0 for a match. */
    public Sweep terminated(Frequencies frequencies, Complex load) {
        Complex voltage = Complex.ONE.add(load);
        Complex current = Complex.ONE.subtract(load);
        return Sweep.over(frequencies).with(SParameter.S11, trace(matrices(frequencies), m -> {
            Complex v = m.a.multiply(voltage).add(m.b.multiply(current));
            Complex i = m.c.multiply(voltage).add(m.d.multiply(current));
            return v.subtract(i).divide(v.add(i));
        }));
    }

    /** The wavelength along the line in a material with this product εμ, in metres. */
    public double wavelength(double frequencyHz, Complex epsMu) {
        return 2 * Math.PI / beta(frequencyHz, epsMu).getReal();
    }

    /** The length of a material with this product εμ that absorbs so many decibels. */
    public double lengthAbsorbing(double decibels, double frequencyHz, Complex epsMu) {
        return decibels * Math.log(10) / 20 / Math.abs(beta(frequencyHz, epsMu).getImaginary());
    }

    private static Trace trace(List<Matrix> matrices, Function<Matrix, Complex> value) {
        return Trace.of(matrices.size(), i -> value.apply(matrices.get(i)));
    }

    private List<Matrix> matrices(Frequencies frequencies) {
        return Arrays.stream(frequencies.toArray()).mapToObj(this::matrix).toList();
    }

    private Matrix matrix(double hz) {
        Matrix product = new Matrix(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);
        for (Section section : sections) {
            Complex mu = section.mu.apply(hz);
            Complex beta = beta(hz, section.eps.apply(hz).multiply(mu));
            Complex impedance = mu.multiply(beta(hz, filling)).divide(beta);
            Complex cos = beta.multiply(section.length).cos();
            Complex sin = beta.multiply(section.length).sin().multiply(Complex.I);
            product = product.then(new Matrix(cos, sin.multiply(impedance), sin.divide(impedance), cos));
        }
        return product;
    }

    private Complex beta(double hz, Complex epsMu) {
        return epsMu.multiply(hz * hz).subtract(cutoffHz * cutoffHz).sqrt().multiply(2 * Math.PI / LIGHT);
    }
}
