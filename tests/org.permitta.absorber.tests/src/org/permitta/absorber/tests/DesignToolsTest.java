package org.permitta.absorber.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Parameter;
import org.permitta.core.Physics;
import org.permitta.core.Progress;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Table;
import org.permitta.core.Trace;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.line.Fixture;
import org.permitta.testkit.Cascade;

class DesignToolsTest {
    private static final Frequencies BAND = Frequencies.linear(2e9, 18e9, 161);
    private static final DoubleFunction<Complex> EPS =
            hz -> new Complex(2).divide(new Complex(1, hz / 5e9)).add(11);
    private static final DoubleFunction<Complex> MU =
            hz -> new Complex(2.5).divide(new Complex(1, hz / 5e9)).add(1);

    private final BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
    private final Analysis analysis = context.getService(context.getServiceReference(Analysis.class));
    private final SweepFiles files = context.getService(context.getServiceReference(SweepFiles.class));

    @Test
    void reflectionLossOfAnExtractedMaterialAgreesWithTheCascade() {
        Details details = run("absorber", measured().with("thickness", "1mm,2.5mm,40mm"));
        Table table = details.tables().getFirst();
        assertEquals(3 * BAND.size(), table.rows().size());
        for (List<Object> row : table.rows()) {
            assertEquals(byCascade(EPS, MU, number(row, 0), number(row, 1)), number(row, 2), 1e-9);
            assertTrue(number(row, 3) > 0);
        }
        assertTrue(details.plots().stream().allMatch(plot -> plot.title().startsWith("Calculated")));
        assertTrue(details.plots().stream().anyMatch(plot -> plot.heatMap().isPresent()));
    }

    @Test
    void reflectionLossOfRandomTypedMaterialsAgreesWithTheCascade() {
        Random random = new Random(10);
        for (int trial = 0; trial < 25; trial++) {
            Complex eps = new Complex(random.nextDouble(-5, 60), -random.nextDouble(0, 20));
            Complex mu = new Complex(random.nextDouble(-1, 5), -random.nextDouble(0, 4));
            Measurement typed = Measurement.EMPTY
                    .with("eps", eps.getReal() + "" + eps.getImaginary() + "j")
                    .with("mu", mu.getReal() + "" + mu.getImaginary() + "j")
                    .with("band", "9GHz..9GHz")
                    .with("thickness", "0.3mm,1.7mm,6mm");
            for (List<Object> row : run("absorber", typed).tables().getFirst().rows()) {
                assertEquals(byCascade(hz -> eps, hz -> mu, number(row, 0), 9e9), number(row, 2), 1e-9);
            }
        }
    }

    @Test
    void matchedMaterialHasTheBandEdgeThatAttenuationAloneGives() {
        // With ε = μ the face reflects nothing, so the loss is 20 log10 exp(−2 k0 ε″ d): −10 dB at k0 = ln 10/(4 ε″ d).
        Details details = run(
                "absorber",
                Measurement.EMPTY
                        .with("eps", "3-2j")
                        .with("mu", "3-2j")
                        .with("band", "2GHz..18GHz")
                        .with("thickest", "2mm"));
        double edgeHz = Math.log(10) / (4 * 2 * 0.002) * Physics.SPEED_OF_LIGHT / (2 * Math.PI);
        assertEquals(0.002, figure(details, "best_thickness_m"), 1e-12);
        assertEquals(edgeHz, figure(details, "band_from_hz"), 1);
        assertEquals(18e9 - edgeHz, figure(details, "bandwidth_hz"), 1);
        assertTrue(
                codes(details).containsAll(List.of("band-limited", "at-limit")),
                codes(details).toString());
    }

    @Test
    void bandEdgeIsAsUncertainAsTheCurveThatCrossesThere() {
        Measurement measurement = measured().with("thinnest", "1mm").with("thickest", "1.2mm");
        Details details = run("absorber", measurement);
        Parameter edge = details.parameter("band_from_hz").orElseThrow();
        double hz = edge.value();
        double thickness = figure(details, "best_thickness_m");
        // To first order the edge moves by the uncertainty of the curve over its slope, which the cascade gives.
        double slope = (byCascade(EPS, MU, thickness, hz + 1e6) - byCascade(EPS, MU, thickness, hz - 1e6)) / 2e6;
        List<Object> nearest = details.tables().getFirst().rows().stream()
                .filter(row -> number(row, 0) == thickness && Math.abs(number(row, 1) - hz) <= 50e6)
                .findFirst()
                .orElseThrow();
        double expected = number(nearest, 3) / Math.abs(slope);
        assertEquals(expected, edge.uncertainty(), 0.05 * expected);
        assertTrue(details.parameter("bandwidth_hz").orElseThrow().uncertainty() > 0);
    }

    @Test
    void bestThicknessIsLessCertainWithWorseDataAndUnknownWithNone() {
        double good = bestThicknessUncertainty(measured().with("s-uncertainty", "0.001"));
        double poor = bestThicknessUncertainty(measured().with("s-uncertainty", "0.01"));
        assertTrue(good > 0 && poor > 2 * good, good + " and " + poor);
        assertTrue(Double.isNaN(bestThicknessUncertainty(measured().with("eps", "12-3j"))));
    }

    private double bestThicknessUncertainty(Measurement measurement) {
        return run("absorber", measurement)
                .parameter("best_thickness_m")
                .orElseThrow()
                .uncertainty();
    }

    @Test
    void noThicknessBeatsTheBestOneInTheCascade() {
        Details details = run("absorber", measured());
        double best = figure(details, "best_thickness_m");
        for (String edge : List.of("band_from_hz", "band_to_hz")) {
            // Edges are interpolated between points 100 MHz apart.
            assertTrue(byCascade(EPS, MU, best, figure(details, edge)) < -9.99);
        }
        for (double thickness = 0.3e-3; thickness < 5e-3; thickness += 0.07e-3) {
            int run = 0;
            for (int i = 0; i < BAND.size(); i++) {
                double loss = byCascade(EPS, MU, thickness, BAND.hz(i));
                run = loss <= -10 ? run + 1 : 0;
                assertTrue((run - 1) * 100e6 <= figure(details, "bandwidth_hz"));
                assertTrue(loss >= figure(details, "deepest_reflection_loss_db"));
            }
        }
    }

    @Test
    void poorAbsorberHasNoBandAndGainIsRefused() {
        Measurement plastic = Measurement.EMPTY.with("eps", "2.1-0.001j").with("band", "8GHz..12GHz");
        Details details = run("absorber", plastic);
        assertEquals(0, figure(details, "bandwidth_hz"));
        assertTrue(codes(details).contains("threshold-not-reached"));
        InputException refusal =
                assertThrows(InputException.class, () -> run("absorber", plastic.with("eps", "12+3j")));
        assertTrue(refusal.getMessage().contains("minus sign"), refusal.getMessage());
    }

    @Test
    void shieldingSplitsAsWorkedByHand() {
        // R = 0.9 and T = 0.001: 30 dB in all, 10 by reflection and 20 by absorption.
        Details details =
                run("shielding", sheet(Math.sqrt(0.9), Math.sqrt(0.001)).with("s-uncertainty", "0.001"));
        assertEquals(30, figure(details, "se_total_db"), 1e-9);
        assertEquals(10, figure(details, "se_reflection_db"), 1e-9);
        assertEquals(20, figure(details, "se_absorption_db"), 1e-9);
        // 8.686 dB × 0.001/0.03162.
        assertEquals(0.2747, details.parameter("se_total_db").orElseThrow().uncertainty(), 1e-4);
        assertEquals(List.of("calculated"), codes(details));
    }

    @Test
    void shieldingFlagsGainAndNoise() {
        Details details = run("shielding", sheet(1.002, 1e-5).with("s-uncertainty", "0.001"));
        assertTrue(
                codes(details).containsAll(List.of("non-passive", "low-signal")),
                codes(details).toString());
        assertEquals(100, figure(details, "se_total_db"), 1e-9);
        assertTrue(Double.isNaN(figure(details, "se_reflection_db")));
    }

    private static double byCascade(
            DoubleFunction<Complex> eps, DoubleFunction<Complex> mu, double thickness, double hz) {
        Sweep onMetal = Cascade.in(0, 1).slab(eps, mu, thickness).terminated(Frequencies.of(hz), new Complex(-1));
        return 20 * Math.log10(onMetal.get(SParameter.S11).magnitude(0));
    }

    private Measurement measured() {
        Sweep sweep = Cascade.in(Fixture.parse("coax")).slab(EPS, MU, 0.001).sweep(BAND);
        return Measurement.of(files.toSource("ring.s2p", sweep))
                .with("fixture", "coax")
                .with("length", "1mm")
                .with("method", "nrw");
    }

    private Measurement sheet(double s11, double s21) {
        Sweep sweep = Sweep.over(BAND)
                .with(SParameter.S11, Trace.constant(BAND.size(), new Complex(-s11)))
                .with(SParameter.S21, Trace.constant(BAND.size(), new Complex(0, s21)));
        return Measurement.of(files.toSource("sheet.s2p", sweep));
    }

    private Details run(String tool, Measurement measurement) {
        return analysis.run(tool, measurement, Progress.NONE);
    }

    private static double figure(Details details, String key) {
        return details.parameter(key).orElseThrow().value();
    }

    private static double number(List<Object> row, int column) {
        return (Double) row.get(column);
    }

    private static List<String> codes(Details details) {
        return details.findings().stream().map(Finding::code).toList();
    }
}
