package org.permitta.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Frequencies;
import org.permitta.core.Physics;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Line;
import org.permitta.core.line.Placement;
import org.permitta.testkit.Cascade;

/** Validation of the forward model against the independent cascade. */
class ForwardModelTest {
    @ParameterizedTest
    @ValueSource(strings = {"coax", "WR-90"})
    void agreesWithTheCascade(String name) {
        Fixture fixture = Fixture.parse(name);
        Frequencies f = Frequencies.linear(8.2e9, 12.4e9, 21);
        Complex eps = new Complex(12, -1.5);
        Complex mu = new Complex(1.8, -0.7);
        Sweep expected =
                Cascade.in(fixture).line(0.011).slab(eps, mu, 0.004).line(0.023).sweep(f);
        Sweep found = new Line(fixture.cutoffHz(), Physics.AIR_PERMITTIVITY)
                .scatter(
                        Spectrum.magnetic(f, Trace.constant(21, eps), Trace.constant(21, mu)),
                        new Placement(0.004, 0.011, 0.023));
        for (SParameter parameter : SParameter.values()) {
            for (int i = 0; i < f.size(); i++) {
                assertEquals(
                        0,
                        found.get(parameter)
                                .get(i)
                                .subtract(expected.get(parameter).get(i))
                                .abs(),
                        1e-12);
            }
        }
    }
}
