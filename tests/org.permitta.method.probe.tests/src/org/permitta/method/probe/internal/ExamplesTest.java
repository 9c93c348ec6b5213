package org.permitta.method.probe.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Source;
import org.permitta.project.ProjectFile;
import org.permitta.testkit.Imperfections;

/** The sweeps in examples/probe are what this test simulates. With -Dpermitta.remake=true it writes them again. */
class ExamplesTest {
    private static final Path FOLDER = Path.of(System.getProperty("permitta.root"), "examples", "probe");

    @Test
    void theShippedSweepsAreTheSimulatedOnes() throws IOException {
        SimulatedProbe probe = new SimulatedProbe(0.3e-3, 1e-3, Frequencies.linear(0.2e9, 20e9, 199));
        Map<String, Sweep> sweeps = new TreeMap<>(probe.standards());
        sweeps.put("methanol", probe.in(SimulatedProbe::methanol));
        Random random = new Random(1);
        for (Map.Entry<String, Sweep> example : sweeps.entrySet()) {
            Sweep simulated = Imperfections.noisy(example.getValue(), 1e-4, random);
            Path file = FOLDER.resolve(example.getKey() + ".s1p");
            if (Boolean.getBoolean("permitta.remake")) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    Bench.FILES.writeTouchstone(
                            simulated.withMetadata(Sweep.COMMENTS, "Simulated; not a measurement."), out);
                }
            }
            Trace shipped = Bench.FILES.read(Source.load(file)).get(SParameter.S11);
            for (int i = 0; i < simulated.size(); i++) {
                assertEquals(
                        0,
                        shipped.get(i)
                                .subtract(simulated.get(SParameter.S11).get(i))
                                .abs(),
                        1e-9,
                        file::toString);
            }
        }
    }

    @Test
    void theShippedProjectGivesMethanolWithNoFlag() {
        Result result = new Bench(ProjectFile.load(FOLDER.resolveSibling("methanol-probe.permitta"))
                        .measurements()
                        .getFirst())
                .result();
        Bench.assertUnder(0.01, Bench.worst(result, SimulatedProbe::methanol), "Example");
        assertEquals(Set.of(), result.flags().present());
    }
}
