package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Settings;

class MyCorrectionTest {
    @Test
    void halfFilledPowderGivesTheSolid() {
        // By hand: ∛8 = 2, half-way between 1 and 3, and 3³ = 27.
        Spectrum powder = Spectrum.dielectric(Frequencies.of(1e9), Trace.constant(1, new Complex(8)));
        Problem problem = Problem.empty().withSettings(Settings.NONE.with("solid-fraction", "0.5"));

        Spectrum solid = new MyCorrection().correct(powder, problem).value();

        assertEquals(27, solid.get(Property.EPS_REAL, 0), 1e-12);
        assertEquals(1, solid.get(Property.MU_REAL, 0), 1e-12);
    }
}
