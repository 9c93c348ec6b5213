package org.permitta.core.line;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.Physics;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/**
 * The dominant mode of a line, and the forward model of a specimen in it (Baker-Jarvis et al., NIST Technical Note 1355).
 *
 * <pre>
 * γ0 = j√(k0² εa − kc²)      γ = j√(k0² εμ − kc²)
 * Γ = (μγ0 − γ)/(μγ0 + γ)    T = exp(−γL)
 * S11 = Γ(1 − T²)/(1 − Γ²T²)    S21 = T(1 − Γ²)/(1 − Γ²T²)      at the specimen's faces
 * </pre>
 *
 * @param cutoffHz the cutoff in vacuum; 0 for coax and free space
 * @param filling εa, the relative permittivity of what fills the empty line
 */
public record Line(double cutoffHz, double filling) {
    /** The reflection and transmission of a slab, at its faces. */
    public record Response(Complex s11, Complex s21) {
        /** The response of a slab with face reflection Γ and one-way transmission T. */
        public static Response of(Complex reflection, Complex transmission) {
            Complex echo = times(reflection, transmission);
            Complex denominator = Complex.ONE.subtract(times(echo, echo));
            return new Response(
                    over(reflection.subtract(times(echo, transmission)), denominator),
                    over(transmission.subtract(times(echo, reflection)), denominator));
        }
    }

    /** The frequency below which the empty line carries no wave. */
    public double emptyCutoffHz() {
        return cutoffHz / Math.sqrt(filling);
    }

    /** β0, the phase constant of the empty line in rad/m; NaN below cutoff. */
    public double beta0(double frequencyHz) {
        return Physics.wavenumber(Math.sqrt(frequencyHz * frequencyHz * filling - cutoffHz * cutoffHz));
    }

    /** γ0 = jβ0. */
    public Complex gamma0(double frequencyHz) {
        return new Complex(0, beta0(frequencyHz));
    }

    /** exp(−γ0 d): what a length of empty line does to a wave. A negative length undoes it. */
    public Complex delay(double frequencyHz, double metres) {
        return Complexes.polar(1, metres == 0 ? 0 : -beta0(frequencyHz) * metres);
    }

    /** γ in a material with this product εμ. */
    public Complex gamma(double frequencyHz, Complex epsMu) {
        double k0 = Physics.wavenumber(frequencyHz);
        double kc = Physics.wavenumber(cutoffHz);
        Complex beta = Complexes.sqrt(new Complex(k0 * k0 * epsMu.getReal() - kc * kc, k0 * k0 * epsMu.getImaginary()));
        return new Complex(-beta.getImaginary(), beta.getReal());
    }

    /** The product εμ = (kc² − γ²)/k0² of a material in which the wave has this γ. */
    public Complex epsMu(double frequencyHz, Complex gamma) {
        double k0 = Physics.wavenumber(frequencyHz);
        double kc = Physics.wavenumber(cutoffHz);
        Complex square = times(gamma, gamma);
        return new Complex((kc * kc - square.getReal()) / (k0 * k0), -square.getImaginary() / (k0 * k0));
    }

    /** Γ at the face of a material with this γ and μ. */
    public Complex reflection(double frequencyHz, Complex gamma, Complex mu) {
        Complex muGamma0 = times(mu, gamma0(frequencyHz));
        return over(muGamma0.subtract(gamma), muGamma0.add(gamma));
    }

    /** The response of a slab, at its faces. */
    public Response slab(double frequencyHz, Complex eps, Complex mu, double length) {
        Complex gamma = gamma(frequencyHz, times(eps, mu));
        return Response.of(reflection(frequencyHz, gamma, mu), Complexes.exp(gamma.multiply(-length)));
    }

    /** All four S-parameters of a specimen, at the reference planes. */
    public Sweep scatter(Spectrum material, Placement placement) {
        Frequencies f = material.frequencies();
        List<Response> faces = IntStream.range(0, f.size())
                .mapToObj(
                        i -> slab(f.hz(i), material.eps().get(i), material.mu().get(i), placement.length()))
                .toList();
        Trace s11 = Trace.of(f.size(), i -> faces.get(i).s11());
        Trace s21 = Trace.of(f.size(), i -> faces.get(i).s21());
        Sweep atFaces = Sweep.over(f)
                .with(SParameter.S11, s11)
                .with(SParameter.S21, s21)
                .with(SParameter.S12, s21)
                .with(SParameter.S22, s11);
        return shiftPlanes(atFaces, -placement.offset1(), -placement.offset2());
    }

    /** The sweep with each reference plane moved towards the specimen, through so much empty line. */
    public Sweep shiftPlanes(Sweep sweep, double offset1, double offset2) {
        Sweep shifted = sweep;
        for (SParameter parameter : sweep.parameters()) {
            double path = new Placement(0, offset1, offset2).emptyPath(parameter);
            Trace trace = sweep.get(parameter);
            if (path != 0) {
                shifted = shifted.with(
                        parameter,
                        Trace.of(
                                sweep.size(),
                                i -> times(
                                        trace.get(i), delay(sweep.frequencies().hz(i), -path))));
            }
        }
        return shifted;
    }
}
