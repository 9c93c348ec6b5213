package org.example.thicksample;

import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Line;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Trait;

/**
 * Permittivity from the reflection Γ at the face of a non-magnetic specimen that is too thick and lossy to return an
 * echo from its far end. With γ0 and γ the propagation constants of the empty and the filled line,
 *
 * <pre>  Γ = (γ0 − γ) / (γ0 + γ)   so   γ = γ0 (1 − Γ) / (1 + Γ)</pre>
 */
@Component
public final class ThickSampleMethod implements ExtractionMethod {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("thick-sample", "Thick sample", "For a specimen so lossy that nothing passes through it.")
                .needing(SParameter.S11)
                .withTraits(Trait.NO_LENGTH, Trait.NOT_TWO_PORT);
    }

    @Override
    public Extraction extract(Problem problem) {
        Line line = problem.line();
        double offset = problem.findPlacement().map(Placement::offset1).orElse(0.0);
        Sweep face = line.shiftPlanes(problem.sweep(), offset, 0);
        Trace eps = Trace.of(face.size(), i -> {
            double hz = face.frequencies().hz(i);
            Complex reflection = face.get(SParameter.S11).get(i);
            Complex gamma =
                    line.gamma0(hz).multiply(Complex.ONE.subtract(reflection)).divide(reflection.add(1));
            return line.epsMu(hz, gamma);
        });
        return Extraction.of(Spectrum.dielectric(face.frequencies(), eps));
    }
}
