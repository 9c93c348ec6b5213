package org.permitta.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permitta.calibration.tests.Lab.ANALYSIS;
import static org.permitta.calibration.tests.Lab.TEM;
import static org.permitta.calibration.tests.Lab.adding;
import static org.permitta.calibration.tests.Lab.file;
import static org.permitta.calibration.tests.Lab.finding;
import static org.permitta.calibration.tests.Lab.measuring;
import static org.permitta.calibration.tests.Lab.set;
import static org.permitta.calibration.tests.Lab.value;
import static org.permitta.calibration.tests.Lab.warnings;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Frequencies;
import org.permitta.core.Physics;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.Source;
import org.permitta.core.plot.Limit;
import org.permitta.testkit.Cascade;
import org.permitta.testkit.Imperfections;

/** The air check and the holder's tolerances, by the figures of ASTM D5568. */
class VerificationTest {
    private final Frequencies f = Frequencies.linear(1e9, 12e9, 56);
    private final Sweep empty = TEM.line(0.1).sweep(f);
    private final Measurement project = measuring(
            TEM.line(0.02).slab(new Complex(2.05), Complex.ONE, 0.03).line(0.05).sweep(f),
            "fixture=coax-7mm length=30mm holder-length=100mm");

    private static Details verify(Measurement measurement) {
        return ANALYSIS.run("verify", measurement, Progress.NONE);
    }

    private Source check(long minutesAgo) {
        return file("empty", empty).withTime(Instant.now().minus(Duration.ofMinutes(minutesAgo)));
    }

    @ParameterizedTest
    @CsvSource({"0.9998, FAILURE", "1.0, NOTE", "1.000536, NOTE", "1.0019, NOTE", "1.0022, FAILURE"})
    void theLimitsAreThoseOfTheStandard(double eps, Finding.Severity severity) {
        Details details = verify(measuring(Cascade.in(0, eps).line(0.1).sweep(f), "fixture=coax holder-length=100mm"));
        assertEquals(severity, finding(details, "air-check").severity());
        assertEquals(f.size(), details.tables().getFirst().rows().size());
        assertEquals(eps, (Double) details.tables().getFirst().rows().getLast().get(1), 1e-9);
        assertEquals(
                List.of(1.0, 1.002),
                details.plots().getFirst().limits().stream().map(Limit::value).toList());
    }

    @Test
    void rippleFailsThoughTheMedianIsRight() {
        Details details =
                verify(measuring(Imperfections.noisy(empty, 0.01, new Random(1)), "fixture=coax holder-length=100mm"));
        assertTrue(finding(details, "air-check").remedy().contains("noise or ripple"));
    }

    @Test
    void aProjectWithNoCheckSaysSo() {
        for (Measurement unchecked : List.of(project, project.with("holder-length", ""), project.without("sweep"))) {
            assertEquals(List.of("no-air-check"), warnings(verify(unchecked)));
        }
    }

    @Test
    void aSpecimenGivenAsTheEmptyHolderFails() {
        assertEquals(List.of("air-check"), warnings(verify(project.with("length", ""))));
    }

    @Test
    void theMeasurementsEmptyHolderIsJudgedAtTheStatedLength() {
        assertEquals(List.of(), warnings(verify(project.with("empty", check(5)))));
        Details details = verify(project.with("empty", check(5)).with("holder-length", "99.7mm"));
        assertTrue(finding(details, "air-check").remedy().contains("0.30 mm longer"));
    }

    @Test
    void checksAreKeptWithTheirTimesAndFallDueAfterTwoHours() {
        Measurement first = project.with("verify.empty", check(200));
        assertEquals(List.of("air-check-due"), warnings(verify(first)));
        assertEquals(List.of(), warnings(verify(first.with("verify.empty-2", check(110)))));
        Details details = verify(first.with("verify.empty-2", check(10)));
        assertEquals(List.of("air-check-gap"), warnings(details));
        assertEquals(2, details.tables().size());
    }

    @Test
    void theSpecimenMustLieBetweenTheChecks() {
        Function<String, Source> at =
                time -> file("empty", empty.withMetadata(Sweep.TIME, "2026-03-01T" + time + ":00Z"));
        Measurement measurement = project.with("sweep", at.apply("10:30"))
                .with("verify.empty", at.apply("09:00"))
                .with("verify.empty-2", at.apply("10:00"));
        assertTrue(warnings(verify(measurement)).contains("air-check-order"));
        assertEquals(
                "Air check 2: empty.s2p, 2026-03-01 10:00 UTC",
                verify(measurement).tables().getLast().title());
        assertFalse(
                warnings(verify(measurement.with("sweep", at.apply("09:30")))).contains("air-check-order"));
    }

    @Test
    void aRawCheckPassesThroughTheCalibration() {
        RawAnalyser analyser = RawAnalyser.smooth(f);
        Measurement measurement = adding(set(project, "steps=one-path"), analyser.onePath());
        assertEquals(
                Physics.AIR_PERMITTIVITY,
                value(verify(adding(measurement, Map.of("verify.empty", analyser.forward(empty)))), "eps_real"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "3.040, 7.000, 50.000, 0",
        "3.035, 7.006, 49.990, 0",
        "3.034, 7.000, 50.000, 1",
        "3.046, 6.993, 50.000, 2",
        "3.040, 7.000, 50.001, 1",
        "3.040, 7.000, 49.989, 1"
    })
    void aHolderIsComparedWithTheTolerances(String centre, String outer, String length, int failures) {
        Measurement measurement = set(
                Measurement.EMPTY,
                "centre-conductor-diameter=" + centre + "mm outer-conductor-diameter=" + outer
                        + "mm centre-conductor-length=" + length + "mm outer-conductor-length=50mm");
        Details details = ANALYSIS.run("holder-check", measurement, Progress.NONE);
        assertEquals(failures, warnings(details).size());
        assertEquals(50, value(details, "impedance_ohm"), 0.25);
    }
}
