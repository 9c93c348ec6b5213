package org.example.thicksample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.Property;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Fixture;
import org.permitta.core.method.Problem;

class ThickSampleMethodTest {
    @Test
    void invertsTheReflectionOfAHalfSpace() {
        // By hand: √ε = 3 − j gives Γ = (−2 + j) / (4 − j) = (−9 + 2j) / 17, and ε = 8 − 6j.
        Trace s11 = Trace.constant(1, new Complex(-9, 2).divide(17));
        Problem problem = Problem.empty()
                .withSweep(Sweep.over(Frequencies.of(1e9)).with(SParameter.S11, s11))
                .withFixture(Fixture.parse("coax-7mm"))
                .withFilling(1);

        Spectrum found = new ThickSampleMethod().extract(problem).spectrum();

        assertEquals(8, found.get(Property.EPS_REAL, 0), 1e-12);
        assertEquals(6, found.get(Property.EPS_LOSS, 0), 1e-12);
    }
}
