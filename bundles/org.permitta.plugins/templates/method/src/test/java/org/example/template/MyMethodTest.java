package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Problem;

class MyMethodTest {
    @Test
    void recoversASimulatedSlab() {
        Frequencies band = Frequencies.linear(8.2e9, 12.4e9, 21);
        Spectrum material = Spectrum.dielectric(band, Trace.constant(band.size(), new Complex(4.3, -0.09)));
        Placement placement = new Placement(0.002, 0.010, 0.020);
        Problem holder = Problem.empty().withFixture(Fixture.parse("WR-90")).withPlacement(placement);

        Spectrum found = new MyMethod()
                .extract(holder.withSweep(holder.line().scatter(material, placement)))
                .spectrum();

        for (int i = 0; i < band.size(); i++) {
            assertEquals(4.3, found.get(Property.EPS_REAL, i), 1e-9);
            assertEquals(0.09, found.get(Property.EPS_LOSS, i), 1e-9);
        }
    }
}
