package org.example.template;

import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Spectrum;
import org.permitta.core.correction.Corrected;
import org.permitta.core.correction.MaterialCorrection;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;

/**
 * From a powder or foam to the solid, by Looyenga's mixing rule. Replace the mathematics with your own.
 *
 * <pre>  ∛ε(mixture) = 1 + v (∛ε(solid) − 1), where v is the solid's share of the volume; likewise for μ</pre>
 */
@Component
public final class MyCorrection implements MaterialCorrection {
    // The correction runs when this is set. "Measured" adds a setting for its uncertainty, which the host propagates.
    private static final Setting<Double> SOLID_FRACTION = Setting.quantity(
                    "solid-fraction", "Solid fraction", Dimension.NUMBER, "The solid's share of the volume.")
            .requiring(share -> share > 0 && share <= 1, "above 0 and at most 1")
            .measured();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("template-id", "Template name", "Gives the solid's ε and μ from those of its powder.")
                .withSettings(SOLID_FRACTION);
    }

    @Override
    public Corrected<Spectrum> correct(Spectrum measured, Problem problem) {
        double share = problem.settings().get(SOLID_FRACTION);
        return Corrected.of(new Spectrum(
                measured.frequencies(),
                measured.eps().map(mixture -> solid(mixture, share)),
                measured.mu().map(mixture -> solid(mixture, share)),
                measured.hasMu()));
    }

    private static Complex solid(Complex mixture, double share) {
        return mixture.pow(1.0 / 3).subtract(1).divide(share).add(1).pow(3);
    }
}
