package org.permitta.method.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Band;
import org.permitta.core.Flag;
import org.permitta.core.InputException;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.testkit.Cascade;

/** Validation against the independent cascade. */
class ShortCircuitLineTest {
    private static final Placement PLACE = new Placement(0.012, 0.02, 0);
    private static final DoubleFunction<Complex> ONE = hz -> Complex.ONE;
    private static final DoubleFunction<Complex> EPS = Bench.debye(4, 3, 6e9);
    private static final DoubleFunction<Complex> MU = Bench.debye(1.2, 0.8, 2e9);

    private final ExtractionMethod method = Bench.method("scl");

    private static Sweep shorted(
            Fixture fixture, DoubleFunction<Complex> eps, DoubleFunction<Complex> mu, double length, double distance) {
        return Cascade.in(fixture)
                .line(PLACE.offset1())
                .slab(eps, mu, length)
                .line(distance)
                .terminated(Bench.band(fixture), Bench.SHORT);
    }

    @ParameterizedTest
    @CsvSource({"coax,2.05,0.001,0", "coax,25,1,4", "WR-90,4.4,0.09,0", "WR-90,9.8,0.002,9.7", "WR-90,80,2,31"})
    void findsEpsWithNoGuess(String name, double real, double loss, double millimetres) {
        Fixture fixture = Fixture.parse(name);
        Complex eps = new Complex(real, -loss);
        Sweep sweep = shorted(fixture, hz -> eps, ONE, PLACE.length(), millimetres / 1000);
        Extraction found = method.extract(Bench.problem(sweep, fixture, PLACE, "short-distance=" + millimetres + "mm"));
        Bench.assertMaterial(eps, Complex.ONE, found.spectrum(), 1e-6);
        assertFalse(found.flags().present().contains(Flag.AMBIGUOUS_BRANCH));
    }

    @ParameterizedTest
    @CsvSource({"coax,12,5", "WR-90,12,8", "coax,7,0", "WR-90,5,0"})
    void twoPositionsOrTwoLengthsGiveMuToo(String name, double length, double distance) {
        Fixture fixture = Fixture.parse(name);
        Problem problem = Bench.problem(
                        shorted(fixture, EPS, MU, PLACE.length(), 0),
                        fixture,
                        PLACE,
                        "second-length=" + length + "mm second-short-distance=" + distance + "mm")
                .withSweeps(Map.of("second", shorted(fixture, EPS, MU, length / 1000, distance / 1000)));
        Bench.assertMaterial(EPS, MU, method.extract(problem).spectrum(), 1e-6);
    }

    @Test
    void oneFrequencyIsAmbiguousUntilAGuessDecides() {
        Complex eps = new Complex(9.8, -0.01);
        Sweep one = shorted(Bench.GUIDE, hz -> eps, ONE, PLACE.length(), 0).select(new int[] {40});
        assertTrue(method.extract(Bench.problem(one, Bench.GUIDE, PLACE, ""))
                .flags()
                .has(Flag.AMBIGUOUS_BRANCH, 0));
        Extraction guessed = method.extract(Bench.problem(one, Bench.GUIDE, PLACE, "guess=10"));
        Bench.assertMaterial(eps, Complex.ONE, guessed.spectrum(), 1e-6);
        assertFalse(guessed.flags().has(Flag.AMBIGUOUS_BRANCH, 0));
    }

    @Test
    void thinSpecimenAtANodeOfTheFieldIsFlaggedAndPredicted() {
        // With the short 14.5 mm behind a 1 mm sheet, a node of the electric field lies in the sheet near 9.9 GHz.
        Complex eps = new Complex(3, -0.03);
        Sweep sweep = shorted(Bench.COAX, hz -> eps, ONE, 0.001, 0.0145);
        Problem problem =
                Bench.problem(sweep, Bench.COAX, new Placement(0.001, PLACE.offset1(), 0), "short-distance=14.5mm");
        List<Band> flagged = method.extract(problem).flags().stretches(Flag.ILL_CONDITIONED, Bench.BROAD);
        Spectrum expected = Spectrum.dielectric(Bench.BROAD, Trace.constant(sweep.size(), eps));
        for (List<Band> bands :
                List.of(flagged, method.advise(problem, expected).getFirst().bands())) {
            assertTrue(bands.stream().anyMatch(band -> band.contains(9.9e9)));
            assertFalse(bands.stream().anyMatch(band -> band.contains(5e9) || band.contains(15e9)));
        }
    }

    @Test
    void magneticSpecimenTakenForADielectricIsFlagged() {
        Extraction found =
                method.extract(Bench.problem(shorted(Bench.COAX, EPS, MU, PLACE.length(), 0), Bench.COAX, PLACE, ""));
        assertEquals(Bench.BROAD.size(), found.flags().count(Flag.MODEL_MISMATCH));
    }

    @Test
    void onePortMethodsDoNotApplyToATwoPortFile() {
        Sweep sweep = Cascade.in(Bench.COAX).slab(EPS, ONE, 0.005).sweep(Bench.BROAD);
        List<String> omitted =
                Bench.analysis().inapplicable(Bench.measurement(sweep, "fixture=coax length=5mm")).stream()
                        .map(omission -> omission.method().id())
                        .toList();
        assertTrue(omitted.containsAll(List.of("scl", "double-reflection")), omitted::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"short-distance=-1mm", "second-length=3mm", "magnetism=magnetic"})
    void impossibleSettingsAreRefused(String settings) {
        Problem problem = Bench.problem(shorted(Bench.COAX, EPS, ONE, PLACE.length(), 0), Bench.COAX, PLACE, settings);
        assertThrows(InputException.class, () -> method.extract(problem));
    }
}
