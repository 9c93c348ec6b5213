package org.permitta.method.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Details;
import org.permitta.core.InputException;
import org.permitta.core.Parameter;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Measurement;
import org.permitta.testkit.Cascade;
import org.permitta.testkit.Imperfections;

/** The tool {@code fit}, from S-parameters to a model. */
class FitToolTest {
    private static Measurement measurement(DoubleFunction<Complex> mu, String settings) {
        Sweep exact =
                Cascade.in(Bench.COAX).slab(Bench.debye(6, 5, 7e9), mu, 0.003).sweep(Bench.BROAD);
        return Bench.measurement(
                Imperfections.noisy(exact, 0.001, new Random(1)),
                "fixture=coax length=3mm s-uncertainty=0.001 " + settings);
    }

    @Test
    void fitsEpsAndMuAndDrawsBoth() {
        Details details = Bench.analysis().run("fit", measurement(Bench.debye(1, 2, 3e9), "method=nrw"), Progress.NONE);
        Map.of("eps_relaxation_1_hz", 7e9, "eps_delta_1", 5.0, "mu_relaxation_1_hz", 3e9, "mu_delta_1", 2.0)
                .forEach((key, value) -> {
                    Parameter found = details.parameter(key).orElseThrow();
                    assertEquals(value, found.value(), 3 * found.uncertainty(), key);
                    assertTrue(found.uncertainty() < 0.02 * value, key);
                });
        assertEquals(4, details.plots().size());
        assertEquals(Bench.BROAD.size(), details.tables().getFirst().rows().size());
    }

    @Test
    void muThatWasNotMeasuredIsNotFitted() {
        Measurement plain = measurement(hz -> Complex.ONE, "method=nist quantity=mu");
        assertThrows(InputException.class, () -> Bench.analysis().run("fit", plain, Progress.NONE));
    }
}
