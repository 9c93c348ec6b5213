package org.example.penetration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;

class PenetrationDepthTest {
    @Test
    void unitExtinctionGivesAWavelengthOverFourPi() {
        // By hand: √(8 − 6j) = 3 − j, and the wavelength in vacuum is 1 m.
        Spectrum material = Spectrum.dielectric(Frequencies.of(299_792_458), Trace.constant(1, new Complex(8, -6)));

        assertEquals(1 / (4 * Math.PI), PenetrationDepth.depth(material, 0), 1e-12);
    }
}
