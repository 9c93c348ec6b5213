package org.permitta.workbench.tests;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;

/** The method of the plug-in that a test packs and installs. It returns its one setting as ε′. */
public final class GuestMethod implements ExtractionMethod {
    private static final Setting<Double> VALUE = Setting.quantity("value", "Value", Dimension.NUMBER, "What to return.")
            .orElse("7");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("guest", "Guest method", "Returns its setting.").withSettings(VALUE);
    }

    @Override
    public Extraction extract(Problem problem) {
        Frequencies frequencies = problem.frequencies();
        return Extraction.of(Spectrum.dielectric(
                frequencies,
                Trace.constant(
                        frequencies.size(), new Complex(problem.settings().get(VALUE)))));
    }
}
