package org.permitta.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permitta.calibration.tests.Lab.FILES;
import static org.permitta.calibration.tests.Lab.TEM;
import static org.permitta.calibration.tests.Lab.WR90;
import static org.permitta.calibration.tests.Lab.distance;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S21;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.io.Source;
import org.permitta.testkit.Cascade;
import org.permitta.testkit.Imperfections;

/** The files in examples/calibration are what this test simulates. With -Dpermitta.remake=true it writes them again. */
class ExamplesTest {
    private static final double NOISE = 1e-4;

    private final Random random = new Random(1);
    private final Map<String, Sweep> examples = new TreeMap<>();

    @Test
    void theShippedFilesAreTheSimulatedOnes() throws IOException {
        trl();
        onePath();
        connectors();
        freeSpace();
        Path folder = Path.of(System.getProperty("permitta.root"), "examples", "calibration");
        for (Map.Entry<String, Sweep> example : examples.entrySet()) {
            Sweep sweep = Imperfections.noisy(example.getValue(), NOISE, random);
            Path file = folder.resolve(example.getKey() + (sweep.has(S21) ? ".s2p" : ".s1p"));
            if (Boolean.getBoolean("permitta.remake")) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, touchstone(sweep));
            }
            // The files keep six decimals.
            assertTrue(distance(sweep, FILES.read(Source.load(file))) < 1e-6, file.toString());
        }
    }

    private void trl() {
        Frequencies f = Frequencies.linear(8.2e9, 12.4e9, 85);
        RawAnalyser analyser = RawAnalyser.smooth(f);
        Cascade guide = Cascade.in(WR90);
        analyser.trl(
                        guide.sweep(f),
                        Networks.echo(f, -0.995, 0),
                        guide.line(0.0096).sweep(f))
                .forEach((role, sweep) -> examples.put("trl/" + role, sweep));
        examples.put(
                "trl/specimen",
                analyser.measure(
                        guide.slab(new Complex(4, -0.08), Complex.ONE, 0.005).sweep(f)));
        examples.put(
                "film",
                guide.slab(new Complex(12, -1.5), Complex.ONE, 0.0005)
                        .slab(new Complex(3.8, -0.0038), Complex.ONE, 0.001)
                        .sweep(f));
    }

    private void onePath() {
        Frequencies f = Frequencies.linear(0.5e9, 4e9, 71);
        RawAnalyser analyser = RawAnalyser.smooth(f);
        analyser.onePath().forEach((role, sweep) -> examples.put("one-path/" + role, sweep));
        Sweep holder = TEM.line(0.01)
                .slab(new Complex(2.53, -0.002), Complex.ONE, 0.015)
                .line(0.025)
                .sweep(f);
        examples.put("one-path/specimen", analyser.forward(holder));
        examples.put("one-path/turned", analyser.forward(holder.reversed()));
    }

    private void connectors() {
        Frequencies f = Frequencies.linear(1e9, 6e9, 101);
        examples.put("connectors/shorted", TEM.line(0.018 + 0.0504).terminated(f, new Complex(-1)));
        examples.put(
                "connectors/ptfe",
                TEM.line(0.018 + 0.0212)
                        .slab(new Complex(2.05, -0.0006), Complex.ONE, 0.008)
                        .line(0.018 + 0.0212)
                        .sweep(f));
    }

    private void freeSpace() {
        Antennas antennas = new Antennas(Frequencies.linear(8.2e9, 12.4e9, 201), 3, true);
        antennas.standards().forEach((role, sweep) -> examples.put("free-space/" + role, sweep));
        examples.put("free-space/sheet", antennas.sheet(new Complex(4, -0.08), 0.005));
    }

    private static String touchstone(Sweep sweep) {
        StringBuilder text =
                new StringBuilder("! Simulated for Permitta's manual; not a measurement.\n# Hz S RI R 50\n");
        for (int i = 0; i < sweep.size(); i++) {
            text.append(Math.round(sweep.frequencies().hz(i)));
            for (SParameter parameter : sweep.has(S21) ? List.of(SParameter.values()) : List.of(S11)) {
                text.append(
                        sweep.has(parameter)
                                ? String.format(
                                        Locale.ROOT,
                                        " %.6f %.6f",
                                        sweep.get(parameter).real(i),
                                        sweep.get(parameter).imaginary(i))
                                : " 0 0");
            }
            text.append('\n');
        }
        return text.toString();
    }
}
