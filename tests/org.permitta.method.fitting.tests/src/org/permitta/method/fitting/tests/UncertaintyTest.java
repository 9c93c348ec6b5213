package org.permitta.method.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Flag;
import org.permitta.core.Frequencies;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.testkit.Cascade;
import org.permitta.testkit.Imperfections;

/** The uncertainties that the host finds for these methods. */
class UncertaintyTest {
    private static final Frequencies BAND = Frequencies.linear(8.2e9, 12.4e9, 31);
    private static final DoubleFunction<Complex> EPS = hz -> new Complex(6, -0.3);
    private static final DoubleFunction<Complex> MU = Bench.debye(1.3, 1, 6e9);
    private static final String COMMON = "fixture=WR-90 length=5mm offset1=10mm s-uncertainty=0.002 ";

    private static Cascade specimen(DoubleFunction<Complex> mu) {
        return Cascade.in(Bench.GUIDE).line(0.01).slab(EPS, mu, 0.005);
    }

    private static Measurement measurement(String kind, Random random) {
        UnaryOperator<Sweep> noisy = sweep -> Imperfections.noisy(sweep, 0.002, random);
        Cascade plain = specimen(hz -> Complex.ONE);
        Sweep shorted = noisy.apply(plain.terminated(BAND, Bench.SHORT));
        return switch (kind) {
            case "scl" -> Bench.measurement(shorted, COMMON + "method=scl");
            case "scl-two" ->
                Bench.measurement(
                                noisy.apply(specimen(MU).terminated(BAND, Bench.SHORT)),
                                COMMON + "method=scl second-short-distance=8mm")
                        .with(
                                "second",
                                Bench.touchstone(
                                        noisy.apply(specimen(MU).line(0.008).terminated(BAND, Bench.SHORT))));
            case "double-reflection" ->
                Bench.measurement(shorted, COMMON + "method=double-reflection pair=short-match")
                        .with("second", Bench.touchstone(noisy.apply(plain.terminated(BAND, Complex.ZERO))));
            default -> Bench.measurement(noisy.apply(specimen(MU).sweep(BAND)), COMMON + "method=causal-fit");
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"scl", "scl-two", "double-reflection", "causal-fit"})
    void linearAndMonteCarloAgreeOnUnflaggedPoints(String kind) {
        Measurement measurement = measurement(kind, new Random(1));
        Result linear = Bench.extract(measurement);
        Result drawn =
                Bench.extract(measurement.with("uncertainty", "monte-carlo").with("draws", "1500"));
        int compared = 0;
        for (int i = 0; i < BAND.size(); i++) {
            if (linear.flags().at(i).stream().allMatch(Flag.OVERMODED::equals)) {
                compared++;
                for (Property property :
                        List.of(Property.EPS_REAL, Property.EPS_LOSS, Property.MU_REAL, Property.MU_LOSS)) {
                    double expected = linear.uncertainty().get(property, i);
                    assertEquals(
                            expected,
                            drawn.uncertainty().get(property, i),
                            expected > 0 ? 0.1 * expected : 0,
                            property + " at point " + i);
                }
            }
        }
        assertTrue(compared > BAND.size() / 2, compared + " points are unflagged");
    }

    @Test
    void oneStepFromTheConvergedFitMatchesAFullRefit() {
        ExtractionMethod method = Bench.method("causal-fit");
        Sweep sweep = specimen(MU).sweep(BAND);
        Problem nominal = Bench.problem(sweep, Bench.GUIDE, new Placement(0.005, 0.01, 0), "magnetism=magnetic");
        Spectrum before = method.extract(nominal).spectrum();
        // Other data, a longer specimen and a wider guide, all at once.
        Fixture wider = Bench.GUIDE.widened(1e-5);
        Sweep changed = Cascade.in(wider)
                .line(0.01002)
                .slab(hz -> new Complex(6.01, -0.305), MU, 0.00501)
                .sweep(BAND);
        Problem moved = nominal.withSweep(changed).withFixture(wider).withPlacement(new Placement(0.00501, 0.01002, 0));
        Spectrum stepped =
                method.extract(moved.withDecisions(nominal.decisions(), true)).spectrum();
        Bench.assertMaterial(hz -> new Complex(6.01, -0.305), MU, stepped, 1e-4);
        assertTrue(stepped.eps().real(0) - before.eps().real(0) > 0.009);
    }
}
