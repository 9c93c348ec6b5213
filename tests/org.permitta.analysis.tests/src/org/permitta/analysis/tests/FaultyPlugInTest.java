package org.permitta.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permitta.analysis.tests.Bench.assertSays;
import static org.permitta.analysis.tests.Bench.context;
import static org.permitta.analysis.tests.Bench.finding;
import static org.permitta.analysis.tests.Bench.measurement;
import static org.permitta.analysis.tests.Bench.service;
import static org.permitta.analysis.tests.Bench.slab;
import static org.permitta.analysis.tests.Bench.source;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.permitta.core.Frequencies;
import org.permitta.core.Progress;
import org.permitta.core.Property;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.analysis.Comparison;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.line.ExplicitSolution;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;

/** A plug-in that misbehaves is named, and the others carry on; a sound one gets everything that ours get. */
class FaultyPlugInTest {
    private record Outsider(String id, Function<Problem, Extraction> work) implements ExtractionMethod {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of(id, id, "A test method.").needing(SParameter.S11, SParameter.S21);
        }

        @Override
        public Extraction extract(Problem problem) {
            return work.apply(problem);
        }
    }

    private static Comparison compareWith(Outsider outsider) {
        ServiceRegistration<ExtractionMethod> registration =
                context().registerService(ExtractionMethod.class, outsider, null);
        try {
            Measurement measurement = measurement(
                    source(slab(new Complex(4, -0.2), 0.004)),
                    "fixture=WR-90 length=4mm holder-length=34mm time-limit=2s");
            return service(Analysis.class).compare(measurement, List.of(outsider.id, "non-iterative"), Progress.NONE);
        } finally {
            registration.unregister();
        }
    }

    private static void assertOmitted(Outsider outsider, String cause) {
        Comparison comparison = compareWith(outsider);
        assertSays(comparison.omissions().getFirst().reason(), "'" + outsider.id + "'");
        assertSays(comparison.omissions().getFirst().reason(), cause);
        assertEquals(4, comparison.results().getFirst().spectrum().median(Property.EPS_REAL), 1e-9);
    }

    @Test
    void soundOneGetsUncertainty() {
        List<Result> results = compareWith(new Outsider(
                        "sound",
                        problem -> Extraction.of(ExplicitSolution.of(problem).nonIterative())))
                .results();
        assertEquals(
                results.get(1).uncertainty().get(Property.EPS_REAL, 5),
                results.get(0).uncertainty().get(Property.EPS_REAL, 5));
        assertTrue(results.get(0).uncertainty().get(Property.EPS_REAL, 5) > 0);
    }

    @Test
    void oneThatThrows() {
        assertOmitted(
                new Outsider("throws", problem -> {
                    throw new IllegalStateException("out of order");
                }),
                "out of order");
    }

    @Test
    void oneThatHangs() {
        assertOmitted(
                new Outsider("hangs", problem -> {
                    while (!Thread.interrupted()) {
                        LockSupport.park();
                    }
                    throw new CancellationException();
                }),
                "no answer");
    }

    @Test
    void oneThatReturnsTooFewPoints() {
        Spectrum single = Spectrum.dielectric(Frequencies.of(1e10), Trace.constant(1, Complex.ONE));
        assertOmitted(new Outsider("short", problem -> Extraction.of(single)), "1 point");
    }

    @Test
    void oneThatReusesAnId() {
        Result result = compareWith(new Outsider("nrw", problem -> {
                    throw new IllegalStateException("must not run");
                }))
                .results()
                .getFirst();
        assertEquals("Nicolson-Ross-Weir", result.method().name());
        assertSays(finding(result, "plug-in"), "'nrw' is taken");
        assertEquals(List.of(), service(Catalog.class).faults(), "The warning must go with the plug-in");
    }
}
