package org.permitta.instrument.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.TraceUncertainty;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.instrument.Analyser;
import org.permitta.core.instrument.Analysers;
import org.permitta.core.instrument.Simulator;
import org.permitta.core.instrument.Subject;
import org.permitta.core.line.Fixture;
import org.permitta.core.setting.Settings;
import org.permitta.testkit.Cascade;

/** The simulator's model, against an independent cascade and through the product's own calibration. */
@Timeout(60)
class SimulatedAnalyserTest {
    private static final Settings HOLDER = Lab.settings("fixture=WR-90 length=4mm offset1=7mm holder-length=30mm");
    private static final Complex EPS = new Complex(4.3, -0.08);

    private static Sweep measure(String role, String settings) {
        try (Analyser analyser = Lab.connect(Analysers.SIMULATED)) {
            return analyser.measure(
                    Lab.settings("eps=4.3-0.08j points=31 " + settings), new Subject(role, HOLDER), Progress.NONE);
        }
    }

    @Test
    void theSpecimenAgreesWithACascade() {
        Sweep found = measure("sweep", "mu=1.5-0.2j");
        Sweep expected = Cascade.in(Fixture.parse("WR-90"))
                .line(0.007)
                .slab(EPS, new Complex(1.5, -0.2), 0.004)
                .line(0.019)
                .sweep(Frequencies.linear(8.2e9, 12.4e9, 31));
        for (SParameter parameter : SParameter.values()) {
            for (int i = 0; i < 31; i++) {
                assertEquals(
                        0,
                        expected.get(parameter)
                                .get(i)
                                .subtract(found.get(parameter).get(i))
                                .abs(),
                        1e-12);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "solt,short open load thru",
        "trl,thru reflect line switch-forward switch-reverse",
        "trm,thru reflect match"
    })
    void calibrationTakesTheErrorBoxesAway(String step, String roles) {
        Sweep raw = measure("sweep", "error-boxes=yes");
        assertTrue(raw.get(S11)
                        .get(0)
                        .subtract(measure("sweep", "").get(S11).get(0))
                        .abs()
                > 0.05);
        assertTrue(Lab.codes(raw).contains(Sweep.CORRECTION_OFF));
        Measurement measurement = Measurement.of(Lab.FILES.toSource("specimen.s2p", raw))
                .with(Options.STEPS, step)
                .with(Options.METHOD, "nrw")
                .with(Options.UNCERTAINTY, "none");
        for (Map.Entry<String, String> setting : HOLDER.asMap().entrySet()) {
            measurement = measurement.with(setting.getKey(), setting.getValue());
        }
        for (String role : roles.split(" ")) {
            measurement = measurement.with(
                    role, Lab.FILES.toSource(role + ".s2p", measure(step + "." + role, "error-boxes=yes")));
        }
        Trace eps = Lab.ANALYSIS.extract(measurement, Progress.NONE).spectrum().eps();
        for (int i = 0; i < eps.size(); i++) {
            assertEquals(0, eps.get(i).subtract(EPS).abs(), 1e-9);
        }
    }

    @Test
    void repeatsGiveTheStandardDeviationOfTheMeanAndAreStored() {
        Sweep sweep = measure("thru", "noise=0.004 repeats=16 points=201");
        Sweep stored = Lab.FILES.read(Lab.FILES.toSource("thru.s2p", sweep));
        TraceUncertainty uncertainty = stored.uncertainty(S21).orElseThrow();
        double variance = IntStream.range(0, 201)
                .mapToDouble(i -> Math.pow(uncertainty.at(i), 2))
                .average()
                .orElseThrow();
        // 0.004/√16; with 6030 degrees of freedom the estimate scatters by 0.9 %.
        assertEquals(0.001, Math.sqrt(variance), 0.00005);
        assertEquals("16", stored.metadata().get(Sweep.REPEATS));
        assertEquals(sweep.metadata(), stored.metadata());
        assertTrue(Instant.parse(stored.metadata().get(Sweep.TIME))
                .isAfter(Instant.now().minusSeconds(600)));
    }

    @Test
    void theUserMayConnectSomethingElseThanWasAskedFor() {
        assertEquals(
                Trace.constant(31, new Complex(-1, 0)),
                measure("sweep", "connected=short").get(S22));
        Lab.assertMentions("no 'water'.*specimen", assertThrows(InputException.class, () -> measure("water", "")));
        Lab.assertMentions("too low", assertThrows(InputException.class, () -> measure("sweep", "start=1GHz")));
        Lab.assertMentions(
                "must lie above", assertThrows(InputException.class, () -> measure("sweep", "start=9GHz stop=8GHz")));
    }

    @Test
    void aServerStaysOnTheLoopbackAddressAndChangesItsDevice() {
        try (Simulator.Server server = Lab.SIMULATOR.serve(Lab.settings("listen=0"), Optional.empty());
                Analyser analyser = Lab.connect(server.address())) {
            assertEquals("TCPIP::127.0.0.1::" + server.port() + "::SOCKET", server.address());
            server.connect("open");
            assertEquals(
                    Trace.constant(201, Complex.ONE), Lab.measure(analyser, "").get(S11));
            Lab.assertMentions(
                    "Cannot listen",
                    assertThrows(InputException.class, () -> Lab.serve("listen=" + server.port(), Lab.DEVICE)));
        }
    }
}
