package org.permitta.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Parameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.Uncertainty;
import org.permitta.models.Quantity;
import org.permitta.models.material.MaterialFit;
import org.permitta.models.material.MaterialModel;

/** Validation: the spectra are written out here from the textbook formulas, and share no code with the models. */
class MaterialFitTest {
    private static final Frequencies BAND = Frequencies.of(IntStream.range(0, 201)
            .mapToDouble(i -> 1e8 * Math.pow(400, i / 200.0))
            .toArray());
    private static final double NOISE = 0.02;

    private record Truth(DoubleFunction<Complex> eps, Map<String, Double> parameters) {}

    private static Complex relaxation(double hz, double step, double f0, double alpha, double beta) {
        return new Complex(step)
                .divide(new Complex(0, hz / f0).pow(1 - alpha).add(1).pow(beta));
    }

    private static Complex conduction(double hz, double sigma) {
        return new Complex(0, -sigma / (2 * Math.PI * hz * 8.8541878128e-12));
    }

    private static Truth truth(String model) {
        return switch (model) {
            case "debye" ->
                new Truth(
                        f -> relaxation(f, 20, 1e9, 0, 1)
                                .add(relaxation(f, 5, 15e9, 0, 1))
                                .add(conduction(f, 0.05))
                                .add(3),
                        Map.of(
                                "eps_infinity",
                                3.0,
                                "eps_delta_1",
                                20.0,
                                "eps_relaxation_1_hz",
                                1e9,
                                "eps_delta_2",
                                5.0,
                                "eps_tau_2_s",
                                1 / (2 * Math.PI * 15e9),
                                "eps_conductivity_s_per_m",
                                0.05));
            case "cole-cole" ->
                new Truth(
                        f -> relaxation(f, 40, 4e9, 0.2, 1)
                                .add(conduction(f, 0.7))
                                .add(4),
                        Map.of(
                                "eps_infinity",
                                4.0,
                                "eps_delta_1",
                                40.0,
                                "eps_relaxation_1_hz",
                                4e9,
                                "eps_alpha_1",
                                0.2,
                                "eps_conductivity_s_per_m",
                                0.7));
            case "havriliak-negami" ->
                new Truth(
                        f -> relaxation(f, 30, 2e9, 0.15, 0.6).add(2.5),
                        Map.of(
                                "eps_infinity",
                                2.5,
                                "eps_delta_1",
                                30.0,
                                "eps_relaxation_1_hz",
                                2e9,
                                "eps_alpha_1",
                                0.15,
                                "eps_beta_1",
                                0.6));
            case "lorentz" ->
                new Truth(
                        f -> new Complex(2 * 81e18)
                                .divide(new Complex(81e18 - f * f, f * 2e9))
                                .add(5),
                        Map.of(
                                "eps_infinity",
                                5.0,
                                "eps_delta_1",
                                2.0,
                                "eps_resonance_1_hz",
                                9e9,
                                "eps_width_1_hz",
                                2e9));
            default ->
                new Truth(
                        f -> new Complex(5e10, f)
                                .divide(new Complex(2e8, f))
                                .log()
                                .multiply(3 / Math.log(250))
                                .add(3.8),
                        Map.of(
                                "eps_infinity",
                                3.8,
                                "eps_delta_1",
                                3.0,
                                "eps_lower_corner_1_hz",
                                2e8,
                                "eps_upper_corner_1_hz",
                                5e10));
        };
    }

    private static MaterialFit fit(DoubleFunction<Complex> eps, MaterialModel model, double noise, Random random) {
        Trace values = Trace.of(
                BAND.size(),
                i -> eps.apply(BAND.hz(i))
                        .add(new Complex(noise * random.nextGaussian(), noise * random.nextGaussian())));
        return MaterialFit.of(Spectrum.dielectric(BAND, values), (property, i) -> NOISE, Quantity.EPS, model);
    }

    private static Parameter parameter(MaterialFit fit, String key) {
        return fit.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError(key + " is missing from " + fit.dispersion()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"debye", "cole-cole", "havriliak-negami", "lorentz", "djordjevic-sarkar"})
    void parametersAreRecoveredWithinTheirStatedUncertainty(String model) {
        Truth truth = truth(model);
        Random random = new Random(1);
        SummaryStatistics errors = new SummaryStatistics();
        for (int draw = 0; draw < 8; draw++) {
            MaterialFit fit = fit(truth.eps, MaterialModel.of(model), NOISE, random);
            assertTrue(fit.isAdequate());
            truth.parameters.forEach((key, value) -> {
                Parameter found = parameter(fit, key);
                assertEquals(value, found.value(), 4 * found.uncertainty(), key + " in " + fit.dispersion());
                errors.addValue((found.value() - value) / found.uncertainty());
            });
        }
        // In units of the stated uncertainty the errors should be near 1: neither hidden nor padded.
        assertEquals(1, errors.getQuadraticMean(), 0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 1.5, 2})
    void smoothErrorWithinTheUncertaintyDoesNotSplitARelaxation(double cyclesInBand) {
        DoubleFunction<Complex> eps = f -> relaxation(f, 20, 2e9, 0, 1).add(4);
        Random random = new Random(6);
        Trace values = Trace.of(
                BAND.size(),
                i -> eps.apply(BAND.hz(i))
                        .multiply(Complexes.polar(0.012, 2 * Math.PI * cyclesInBand * i / BAND.size())
                                .add(1))
                        .add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(NOISE)));
        MaterialFit fit = MaterialFit.of(
                Spectrum.dielectric(BAND, values),
                (property, i) -> 0.01 * values.magnitude(i),
                Quantity.EPS,
                MaterialModel.of("debye"));
        assertEquals(1, fit.dispersion().order(), fit.dispersion().toString());
        assertEquals(2e9, parameter(fit, "eps_relaxation_1_hz").value(), 0.06e9);
    }

    @Test
    void closeRelaxationsStayApartWhereTheErrorIsOnlyNoise() {
        MaterialFit fit = fit(
                f -> relaxation(f, 20, 2e9, 0, 1)
                        .add(relaxation(f, 5, 5e9, 0, 1))
                        .add(4),
                MaterialModel.of("debye"),
                NOISE,
                new Random(7));
        assertEquals(2, fit.dispersion().order());
        assertEquals(5e9, parameter(fit, "eps_relaxation_2_hz").value(), 0.25e9);
    }

    @Test
    void wrongModelIsCalledAMismatch() {
        MaterialFit fit = fit(truth("lorentz").eps, MaterialModel.of("debye"), NOISE, new Random(2));
        assertTrue(fit.findings().stream().anyMatch(finding -> finding.code().equals("model-mismatch")));
    }

    @Test
    void modelOfValuesWithGainIsStillPassive() {
        MaterialFit fit = fit(f -> new Complex(2.1, 0.01), MaterialModel.of("debye"), NOISE, new Random(3));
        for (double hz = 1e3; hz < 1e14; hz *= 2) {
            assertTrue(fit.dispersion().at(hz).getImaginary() <= 0);
        }
        assertEquals(2.1, fit.dispersion().at(5e9).getReal(), 0.01);
    }

    @Test
    void orderThatIsSetIsKept() {
        MaterialModel three = MaterialModel.of("debye").withPoles(3);
        assertEquals(
                3,
                fit(truth("debye").eps, three, NOISE, new Random(4))
                        .dispersion()
                        .order());
    }

    @Test
    void uncertaintyThatIsNotScatterDoesNotAverageOut() {
        MaterialFit fit = fit(truth("lorentz").eps, MaterialModel.of("lorentz"), NOISE / 100, new Random(5));
        assertEquals(NOISE, parameter(fit, "eps_infinity").uncertainty(), NOISE / 10);
    }

    @Test
    void tooFewPointsAreRefused() {
        Spectrum two = Spectrum.dielectric(Frequencies.of(1e9, 2e9), Trace.constant(2, new Complex(4, -1)));
        assertThrows(
                InputException.class,
                () -> MaterialFit.of(two, Uncertainty.UNKNOWN, Quantity.EPS, MaterialModel.of("debye")));
    }
}
