package org.permitta.method.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Band;
import org.permitta.core.Details;
import org.permitta.core.Flag;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Physics;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Statistics;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.TraceUncertainty;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.testkit.Cascade;
import org.permitta.testkit.Imperfections;
import org.permitta.testkit.RoundTrip;

/** Validation against the independent cascade. */
class CausalFitTest {
    private static final Placement PLACE = new Placement(0.008, 0.011, 0.006);
    private static final DoubleFunction<Complex> EPS = Bench.debye(6, 5, 7e9);
    private static final DoubleFunction<Complex> MU = Bench.debye(1, 2, 3e9);
    private static final DoubleFunction<Complex> ONE = hz -> Complex.ONE;

    private final ExtractionMethod method = Bench.method("causal-fit");

    private static Cascade front(Fixture fixture, DoubleFunction<Complex> eps, DoubleFunction<Complex> mu) {
        return Cascade.in(fixture).line(PLACE.offset1()).slab(eps, mu, PLACE.length());
    }

    private static Sweep twoPort(Fixture fixture, DoubleFunction<Complex> eps, DoubleFunction<Complex> mu) {
        return front(fixture, eps, mu).line(PLACE.offset2()).sweep(Bench.band(fixture));
    }

    private Extraction fit(Sweep sweep, Fixture fixture, String settings) {
        return method.extract(Bench.problem(sweep, fixture, PLACE, settings));
    }

    private static Sweep only(Sweep sweep, SParameter parameter) {
        return Sweep.over(sweep.frequencies()).with(parameter, sweep.get(parameter));
    }

    @Test
    void passesTheRoundTripSuite() {
        RoundTrip.of(method).withCases(8, 1).verify();
        RoundTrip.of(method).withCases(4, 2).forwardOnly().verify();
    }

    @ParameterizedTest
    @CsvSource({"all,coax", "s21,coax", "s11,WR-90", "magnitudes,WR-90", "short,coax"})
    void everyKindOfDataGivesADispersiveDielectricBack(String data, String name) {
        Fixture fixture = Fixture.parse(name);
        Sweep sweep = data.equals("short")
                ? front(fixture, EPS, ONE).terminated(Bench.band(fixture), Bench.SHORT)
                : twoPort(fixture, EPS, ONE);
        Extraction found = fit(sweep, fixture, "magnetism=non-magnetic data=" + data);
        Bench.assertMaterial(EPS, ONE, found.spectrum(), 1e-6);
        assertFalse(found.spectrum().hasMu());
    }

    @Test
    void oneShortedMeasurementGivesEpsAndMu() {
        Sweep sweep = front(Bench.COAX, EPS, MU).line(0.003).terminated(Bench.BROAD, Bench.SHORT);
        Bench.assertMaterial(
                EPS, MU, fit(sweep, Bench.COAX, "short-distance=3mm").spectrum(), 1e-6);
    }

    @Test
    void thinShortedSpecimenCannotVouchForBothEpsAndMu() {
        Sweep sweep = Cascade.in(Bench.GUIDE).slab(EPS, MU, 0.001).terminated(Bench.X_BAND, Bench.SHORT);
        Extraction found = method.extract(Bench.problem(
                Imperfections.noisy(sweep, 0.002, new Random(5)),
                Bench.GUIDE,
                new Placement(0.001, 0, 0),
                "data=short magnetism=magnetic"));
        assertEquals(sweep.size(), found.flags().count(Flag.ILL_CONDITIONED));
    }

    @Test
    void loneReflectionIsRecognisedAsShorted() {
        DoubleFunction<Complex> eps = hz -> new Complex(4, -0.2);
        Extraction found = fit(front(Bench.COAX, eps, ONE).terminated(Bench.BROAD, Bench.SHORT), Bench.COAX, "");
        Bench.assertMaterial(eps, ONE, found.spectrum(), 1e-6);
        assertTrue(found.details().findings().stream()
                .anyMatch(note -> note.cause().contains("with a short")));
    }

    @Test
    void transmissionAloneCannotTellEpsFromMuInCoaxAndSaysSo() {
        Extraction found = fit(only(twoPort(Bench.COAX, EPS, MU), SParameter.S21), Bench.COAX, "magnetism=magnetic");
        Bench.assertMaterial(EPS, MU, found.spectrum(), 2e-3);
        // The exchange is exact only in vacuum; air shifts it by 0.05 %.
        Bench.assertMaterial(MU, EPS, found.alternative().orElseThrow(), 2e-3);
        assertEquals(Bench.BROAD.size(), found.flags().count(Flag.AMBIGUOUS_BRANCH));
    }

    @Test
    void resonanceAndConductivityAreFound() {
        DoubleFunction<Complex> eps = hz -> new Complex(9, -0.3 / (2 * Math.PI * hz * 8.8541878128e-12));
        DoubleFunction<Complex> mu = hz -> new Complex(0.4 * 36e18)
                .divide(new Complex(36e18 - hz * hz, hz * 2e9))
                .add(1);
        Extraction found = fit(twoPort(Bench.COAX, eps, mu), Bench.COAX, "");
        Bench.assertMaterial(eps, mu, found.spectrum(), 1e-6);
        assertEquals(
                0.3,
                found.details()
                        .parameter("eps_conductivity_s_per_m")
                        .orElseThrow()
                        .value(),
                1e-5);
        assertEquals(
                6e9,
                found.details().parameter("mu_resonance_1_hz").orElseThrow().value(),
                1e4);
    }

    @Test
    void poleZeroProductReportsItsZero() {
        Extraction found = fit(twoPort(Bench.COAX, EPS, ONE), Bench.COAX, "model=pole-zero order=1");
        List<Object> row = found.details().tables().getLast().rows().getFirst();
        // By hand: 6 + 5/(1 + s/7) = 6 (s + 7·11/6)/(s + 7), in GHz.
        assertEquals(7e9, (Double) row.get(0), 1e4);
        assertEquals(7e9 * 11 / 6, (Double) row.get(1), 1e4);
    }

    @Test
    void secondOrderPoleIsAmongThePoles() {
        DoubleFunction<Complex> eps =
                hz -> new Complex(3).divide(new Complex(1, hz / 9e9).pow(2)).add(4);
        Bench.assertMaterial(
                eps,
                ONE,
                fit(twoPort(Bench.COAX, eps, ONE), Bench.COAX, "model=poles").spectrum(),
                1e-6);
    }

    @Test
    void lowLossMagneticSpecimenIsRecoveredThroughItsHalfWavesAndPutInPlace() {
        Complex eps = new Complex(12, -0.012);
        Complex mu = new Complex(2.2, -0.004);
        Sweep exact = Cascade.in(Bench.COAX)
                .line(0.0108)
                .slab(eps, mu, 0.01)
                .line(0.0092)
                .sweep(Frequencies.linear(0.5e9, 18e9, 601));
        Measurement measurement = Bench.measurement(
                Imperfections.noisy(exact, 0.002, new Random(1)),
                "fixture=coax length=10mm offset1=10mm offset2=10mm s-uncertainty=0.002 uncertainty=none");
        Result fitted = Bench.extract(measurement.with("method", "causal-fit"));
        Bench.assertMaterial(eps, mu, fitted.spectrum(), 0.005);
        assertEquals(
                0.0108, fitted.details().parameter("offset1_m").orElseThrow().value(), 0.02e-3);
        assertEquals(
                1,
                fitted.details().parameter("reduced_chi_square").orElseThrow().value(),
                0.1);
        Spectrum nrw = Bench.extract(measurement.with("method", "nrw")).spectrum();
        assertTrue(Statistics.percentile(nrw.size(), i -> Bench.error(nrw, i, hz -> eps, hz -> mu), 100) > 0.05);
    }

    private static Sweep withSixDips(Sweep smooth) {
        Frequencies band = smooth.frequencies();
        Sweep sweep = smooth;
        for (SParameter parameter : SParameter.values()) {
            Trace clean = sweep.get(parameter);
            sweep = sweep.with(
                    parameter,
                    Trace.of(
                            band.size(),
                            i -> DoubleStream.of(8.7e9, 9.45e9, 10.1e9, 10.9e9, 11.6e9, 12.1e9)
                                    .mapToObj(dip -> Complex.ONE.subtract(
                                            new Complex(0.6).divide(new Complex(1, (band.hz(i) - dip) / 8e6))))
                                    .reduce(clean.get(i), Complex::multiply)));
        }
        return sweep;
    }

    @Test
    void dipsDoNotExcuseAMisfitBetweenThem() {
        Sweep sweep = withSixDips(Cascade.in(Bench.GUIDE)
                .line(PLACE.offset1())
                .slab(new Complex(2.5), Complex.ONE, 0.004)
                .slab(new Complex(2.8), Complex.ONE, 0.004)
                .line(PLACE.offset2())
                .sweep(Frequencies.linear(8.2e9, 12.4e9, 201)));
        assertEquals(
                sweep.size(),
                fit(sweep, Bench.GUIDE, "magnetism=non-magnetic").flags().count(Flag.MODEL_MISMATCH));
    }

    @Test
    void narrowDipsDoNotPullTheFitOfAHighPermittivity() {
        Complex eps = new Complex(269, -0.8);
        Frequencies band = Frequencies.linear(8.2e9, 12.4e9, 401);
        Sweep sweep = withSixDips(
                front(Bench.GUIDE, hz -> eps, ONE).line(PLACE.offset2()).sweep(band));
        Result found = Bench.extract(Bench.measurement(
                Imperfections.noisy(sweep, 0.002, new Random(2)),
                "fixture=WR-90 length=8mm offset1=11mm offset2=6mm method=causal-fit uncertainty=none"));
        Bench.assertMaterial(eps, Complex.ONE, found.spectrum(), 0.002);
        assertTrue(found.flags().has(Flag.MODEL_MISMATCH, band.within(new Band(10.1e9, 10.11e9))[0]));
        assertEquals(6, found.flags().stretches(Flag.MODEL_MISMATCH, band).size());
        assertTrue(found.flags().count(Flag.MODEL_MISMATCH) < band.size() / 5);
    }

    @Test
    void everyLengthAndTheCutoffCanBeFitted() {
        double cutoff = Bench.GUIDE.cutoffHz() + 4e6;
        Sweep sweep = Cascade.in(cutoff, Physics.AIR_PERMITTIVITY)
                .line(0.0113)
                .slab(EPS, ONE, 0.00805)
                .line(0.0059)
                .sweep(Bench.X_BAND);
        Details found = fit(
                        sweep,
                        Bench.GUIDE,
                        "magnetism=non-magnetic holder-bound=0.5mm length-bound=0.2mm cutoff-bound=20MHz")
                .details();
        Map.of("offset1_m", 0.0113, "offset2_m", 0.0059, "length_m", 0.00805, "cutoff_hz", cutoff)
                .forEach((key, value) ->
                        assertEquals(value, found.parameter(key).orElseThrow().value(), 1e-6 * value, key));
    }

    @Test
    void endingOnABoundIsAWarning() {
        Sweep sweep = Cascade.in(Bench.COAX)
                .line(0.0113)
                .slab(EPS, ONE, 0.008)
                .line(0.0057)
                .sweep(Bench.BROAD);
        assertTrue(Bench.warns(fit(sweep, Bench.COAX, "position-bound=0.29mm").details(), Flag.LENGTH_MISMATCH));
    }

    @Test
    void layeredSpecimenIsAMismatch() {
        Sweep sweep = Cascade.in(Bench.COAX)
                .line(PLACE.offset1())
                .slab(new Complex(2.5), Complex.ONE, 0.004)
                .slab(new Complex(6), Complex.ONE, 0.004)
                .line(PLACE.offset2())
                .sweep(Bench.BROAD);
        assertEquals(sweep.size(), fit(sweep, Bench.COAX, "").flags().count(Flag.MODEL_MISMATCH));
    }

    @Test
    void orthogonalDistanceForgivesErrorsOfFrequency() {
        Random random = new Random(3);
        Frequencies actual = Frequencies.of(DoubleStream.of(Bench.BROAD.toArray())
                .map(hz -> hz + 10e6 * random.nextGaussian())
                .toArray());
        Sweep shaken = front(Bench.COAX, EPS, ONE).line(PLACE.offset2()).sweep(actual);
        Sweep sweep = Sweep.over(Bench.BROAD);
        for (SParameter parameter : SParameter.values()) {
            sweep = sweep.with(parameter, shaken.get(parameter))
                    .withUncertainty(parameter, TraceUncertainty.circular(actual.size(), i -> 3e-4));
        }
        sweep = Imperfections.noisy(sweep, 3e-4, random);
        assertTrue(Bench.warns(fit(sweep, Bench.COAX, "magnetism=non-magnetic").details(), Flag.MODEL_MISMATCH));
        Extraction orthogonal = fit(sweep, Bench.COAX, "magnetism=non-magnetic frequency-error=10MHz");
        assertEquals(
                1,
                orthogonal
                        .details()
                        .parameter("reduced_chi_square")
                        .orElseThrow()
                        .value(),
                0.2);
        Bench.assertMaterial(EPS, ONE, orthogonal.spectrum(), 0.003);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "s21"})
    void noRandomSpecimenIsWrongWithoutAFlag(String data) {
        Random random = new Random(4);
        int right = 0;
        for (int n = 0; n < 4; n++) {
            Fixture fixture = n % 2 == 0 ? Bench.COAX : Bench.GUIDE;
            DoubleFunction<Complex> eps =
                    Bench.debye(random.nextDouble(2, 20), random.nextDouble(5), random.nextDouble(2e9, 30e9));
            DoubleFunction<Complex> mu =
                    n == 3 ? Bench.debye(1, random.nextDouble(0.5, 2), random.nextDouble(2e9, 9e9)) : ONE;
            Sweep sweep =
                    Imperfections.noisy(Imperfections.rippled(twoPort(fixture, eps, mu), 0.002, random), 0.001, random);
            Extraction found = fit(sweep, fixture, "data=" + data);
            for (int i = 0; i < sweep.size(); i++) {
                double error = Bench.error(found.spectrum(), i, eps, mu);
                assertTrue(error < 0.1 || !found.flags().at(i).isEmpty(), "specimen " + n + " is off by " + error);
            }
            right += Bench.error(found.spectrum(), sweep.size() / 2, eps, mu) < 0.03 ? 1 : 0;
        }
        assertTrue(right >= 3, right + " of 4 are right");
    }

    @ParameterizedTest
    @CsvSource({"data=short", "length-bound=8mm", "model=pole-zero magnetism=magnetic", "order=9", "position-bound=-1mm"
    })
    void impossibleSettingsAreRefused(String settings) {
        assertThrows(InputException.class, () -> fit(twoPort(Bench.COAX, EPS, ONE), Bench.COAX, settings));
    }
}
