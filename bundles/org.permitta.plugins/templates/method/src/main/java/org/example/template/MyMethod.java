package org.example.template;

import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Complexes;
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
import org.permitta.core.setting.Setting;

/**
 * Permittivity of a non-magnetic slab from its propagation constant γ. Replace the mathematics with your own.
 *
 * <pre>  K = (S11² − S21² + 1) / (2 S11),  Γ = K ± √(K² − 1) with |Γ| ≤ 1,  exp(−γL) = S21 / (1 − S11 Γ)</pre>
 */
@Component
public final class MyMethod implements ExtractionMethod {
    // A setting becomes a --set option, a line of help and a field in the workbench.
    private static final Setting<Integer> BRANCH = Setting.integer(
                    "branch", "Branch", 0, 1000, "Whole wavelengths in the specimen at the first frequency.")
            .orElse("0");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("template-id", "Template name", "For a non-magnetic specimen of known position.")
                .needing(SParameter.S11, SParameter.S21)
                .withSettings(BRANCH);
    }

    @Override
    public Extraction extract(Problem problem) {
        Line line = problem.line();
        Placement placement = problem.placement();
        Sweep faces = line.shiftPlanes(problem.sweep(), placement.offset1(), placement.offset2());
        Complex[] eps = new Complex[faces.size()];
        double phase = -2 * Math.PI * problem.settings().get(BRANCH);
        for (int i = 0; i < eps.length; i++) {
            Complex onePass = onePass(
                    faces.get(SParameter.S11).get(i), faces.get(SParameter.S21).get(i));
            if (Complexes.isFinite(onePass)) {
                phase = Complexes.turnNear(onePass.getArgument(), phase);
            }
            Complex gamma = new Complex(Math.log(onePass.abs()), phase).divide(-placement.length());
            eps[i] = line.epsMu(faces.frequencies().hz(i), gamma);
        }
        return Extraction.of(Spectrum.dielectric(faces.frequencies(), Trace.of(eps.length, i -> eps[i])));
    }

    /** exp(−γL), from the S-parameters at the specimen's faces. */
    private static Complex onePass(Complex s11, Complex s21) {
        Complex k = s11.multiply(s11).subtract(s21.multiply(s21)).add(1).divide(s11.multiply(2));
        Complex root = k.add(k.multiply(k).subtract(1).sqrt());
        Complex reflection = root.abs() <= 1 ? root : root.reciprocal();
        return s21.divide(Complex.ONE.subtract(s11.multiply(reflection)));
    }
}
