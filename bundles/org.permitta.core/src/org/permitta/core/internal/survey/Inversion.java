package org.permitta.core.internal.survey;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import org.permitta.core.Frequencies;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.line.Line;

/** ε and μ from the propagation constant γ in the specimen. */
public final class Inversion {
    private Inversion() {}

    /** With μ = 1: ε = (kc² − γ²)/k0². */
    public static Spectrum dielectric(Line line, Frequencies frequencies, Trace gamma) {
        return Spectrum.dielectric(
                frequencies, Trace.of(gamma.size(), i -> line.epsMu(frequencies.hz(i), gamma.get(i))));
    }

    /** μ = (γ/γ0)(1 + Γ)/(1 − Γ), and ε from the product εμ. */
    public static Spectrum magnetic(Line line, Frequencies frequencies, Waves waves, Trace gamma) {
        Trace mu = Trace.of(
                gamma.size(), i -> times(over(gamma.get(i), line.gamma0(frequencies.hz(i))), waves.impedance(i)));
        Trace eps = Trace.of(gamma.size(), i -> over(line.epsMu(frequencies.hz(i), gamma.get(i)), mu.get(i)));
        return Spectrum.magnetic(frequencies, eps, mu);
    }
}
