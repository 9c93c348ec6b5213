package org.permitta.method.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permitta.core.Band;
import org.permitta.core.Complexes;
import org.permitta.core.Flag;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Property;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.Uncertainty;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.testkit.Cascade;

/** Validation against the independent cascade, and against the Monte Carlo case of the method's paper. */
class DoubleReflectionTest {
    private static final Complex EPS = new Complex(4, -0.2);
    private static final Placement PLACE = new Placement(0.025, 0.007, 0);

    private final ExtractionMethod method = Bench.method("double-reflection");

    private static Sweep reflection(Fixture fixture, Complex mu, int lengths, Complex load) {
        return Cascade.in(fixture)
                .line(PLACE.offset1())
                .slab(EPS, mu, lengths * PLACE.length())
                .terminated(Bench.band(fixture), load);
    }

    private static Problem pair(Fixture fixture, Sweep first, Sweep second, String settings) {
        return Bench.problem(first, fixture, PLACE, settings).withSweeps(Map.of("second", second));
    }

    @ParameterizedTest
    @CsvSource({
        "pair=short-open,-1,1,0,1",
        "pair=short-match,-1,0,0,1",
        "pair=open-match,1,0,0,1",
        "pair=loads load1-reflection=-0.6 load2-reflection=0.4 load2-phase=90deg,-0.6,0,0.4,1",
        "pair=lengths-short,-1,-1,0,2",
        "pair=lengths-match,0,0,0,2"
    })
    void allSixFormsHoldInCoaxAndWaveguide(String settings, double first, double real, double imaginary, int lengths) {
        for (Fixture fixture : List.of(Bench.COAX, Bench.GUIDE)) {
            Extraction found = method.extract(pair(
                    fixture,
                    reflection(fixture, Complex.ONE, 1, new Complex(first)),
                    reflection(fixture, Complex.ONE, lengths, new Complex(real, imaginary)),
                    settings));
            Bench.assertMaterial(EPS, Complex.ONE, found.spectrum(), 1e-6);
            assertEquals(0, found.flags().count(Flag.MODEL_MISMATCH));
        }
    }

    @Test
    void offsetShortMayBeGivenByItsDistanceOrAsAFile() {
        Sweep flush = reflection(Bench.GUIDE, Complex.ONE, 1, Bench.SHORT);
        Sweep offset = Cascade.in(Bench.GUIDE)
                .line(PLACE.offset1())
                .slab(EPS, Complex.ONE, PLACE.length())
                .line(0.009)
                .terminated(Bench.X_BAND, Bench.SHORT);
        Problem byDistance = pair(
                Bench.GUIDE, flush, offset, "pair=loads load1-reflection=-1 load2-reflection=-1 load2-distance=9mm");
        Problem byFile = pair(Bench.GUIDE, flush, offset, "pair=loads load1-reflection=-1")
                .withSweeps(Map.of(
                        "second",
                        offset,
                        "load2",
                        Cascade.in(Bench.GUIDE).line(0.009).terminated(Bench.X_BAND, Bench.SHORT)));
        Bench.assertMaterial(EPS, Complex.ONE, method.extract(byDistance).spectrum(), 1e-6);
        Bench.assertMaterial(EPS, Complex.ONE, method.extract(byFile).spectrum(), 1e-6);
    }

    @Test
    void exchangedFilesAndMagneticSpecimensAreFlagged() {
        Complex mu = new Complex(1.5, -0.1);
        for (Problem wrong : List.of(
                pair(
                        Bench.COAX,
                        reflection(Bench.COAX, Complex.ONE, 1, Complex.ZERO),
                        reflection(Bench.COAX, Complex.ONE, 1, Bench.SHORT),
                        "pair=short-match"),
                pair(
                        Bench.COAX,
                        reflection(Bench.COAX, mu, 1, Bench.SHORT),
                        reflection(Bench.COAX, mu, 1, Complex.ZERO),
                        "pair=short-match"))) {
            assertEquals(Bench.BROAD.size(), method.extract(wrong).flags().count(Flag.MODEL_MISMATCH));
        }
    }

    @Test
    void halfWaveOfALosslessSpecimenIsPredicted() {
        Frequencies fine = Frequencies.linear(0.5e9, 18e9, 151);
        Problem plan =
                Bench.problem(Cascade.in(Bench.COAX).line(0.01).sweep(fine), Bench.COAX, PLACE, "pair=short-match");
        Spectrum expected = Spectrum.dielectric(fine, Trace.constant(fine.size(), new Complex(4)));
        List<Band> bands = method.advise(plan, expected).getFirst().bands();
        assertTrue(bands.stream().anyMatch(band -> band.fromHz() < 3.1e9 && band.toHz() > 2.9e9));
        assertFalse(bands.stream().anyMatch(band -> band.contains(2e9)));
    }

    @Test
    void unusablePairsAreRefused() {
        Sweep sweep = reflection(Bench.COAX, Complex.ONE, 1, Bench.SHORT);
        for (Problem bad : List.of(
                pair(Bench.COAX, sweep, sweep.select(new int[] {0, 1}), ""),
                pair(Bench.COAX, sweep, sweep, "pair=loads"),
                pair(Bench.COAX, sweep, sweep, "pair=loads load1-reflection=1 load2-reflection=1"))) {
            assertThrows(InputException.class, () -> method.extract(bad));
        }
    }

    @Test
    void shortMatchIsSteadierThanNrwAndShortOpenInThePapersCase() {
        Cascade specimen = Cascade.in(Bench.COAX).slab(EPS, Complex.ONE, 0.025);
        Frequencies f = Frequencies.linear(1.5e9, 6e9, 4);
        // Rectangles of ±3 % and ±1 % have standard deviations √3 times smaller.
        Measurement shorted = Bench.measurement(
                specimen.terminated(f, Bench.SHORT),
                "fixture=coax length=25mm method=double-reflection uncertainty=monte-carlo draws=5000 "
                        + "distribution=rectangular magnitude-uncertainty=1.732% relative-phase-uncertainty=1.732% "
                        + "short-reflection-uncertainty=0.577%");
        Uncertainty match = Bench.extract(shorted.with("pair", "short-match")
                        .with("match-reflection-uncertainty", "0.577%")
                        .with("second", Bench.touchstone(specimen.terminated(f, Complex.ZERO))))
                .uncertainty();
        Uncertainty open = Bench.extract(shorted.with("pair", "short-open")
                        .with("open-reflection-uncertainty", "0.577%")
                        .with("second", Bench.touchstone(specimen.terminated(f, Complex.ONE))))
                .uncertainty();
        assertTrue(match.get(Property.EPS_REAL, 0) < open.get(Property.EPS_REAL, 0) / 5);
        assertTrue(match.get(Property.EPS_LOSS, 0) < open.get(Property.EPS_LOSS, 0) / 5);
        for (int halfWave : new int[] {1, 3}) {
            double nrw = spreadOfThePapersNrw(specimen.sweep(f), halfWave);
            assertTrue(match.get(Property.EPS_REAL, halfWave) < nrw, "against " + nrw + " at " + f.hz(halfWave));
        }
    }

    /** The standard deviation of ε′ by the paper's equations 28 and 36, which take ε from Γ alone. */
    private static double spreadOfThePapersNrw(Sweep sweep, int point) {
        Random random = new Random(1);
        UnaryOperator<Complex> measured = s -> Complexes.polar(
                s.abs() * random.nextDouble(0.97, 1.03), s.getArgument() * random.nextDouble(0.97, 1.03));
        SummaryStatistics eps = new SummaryStatistics();
        for (int draw = 0; draw < 5000; draw++) {
            Complex s11 = measured.apply(sweep.get(SParameter.S11).get(point));
            Complex s21 = measured.apply(sweep.get(SParameter.S21).get(point));
            Complex k = s11.multiply(s11).subtract(s21.multiply(s21)).add(1).divide(s11.multiply(2));
            // With Γ + 1/Γ = 2K, ((1 − Γ)/(1 + Γ))² is (K − 1)/(K + 1) for either root.
            eps.addValue(k.subtract(1).divide(k.add(1)).getReal());
        }
        return eps.getStandardDeviation();
    }
}
