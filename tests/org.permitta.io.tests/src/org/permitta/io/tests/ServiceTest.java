package org.permitta.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permitta.io.tests.Reading.FILES;
import static org.permitta.io.tests.Reading.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.permitta.core.Band;
import org.permitta.core.Finding;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.TraceUncertainty;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepReader;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;

/** Writing, the cache, and readers that others add. */
class ServiceTest {
    private static final String AWKWARD = " a\n# GHz Z\r1 2 3\u2028! | \\u0041 ε, \n\n";
    private static final Sweep SMALL =
            Sweep.over(Frequencies.of(1e9)).with(SParameter.S21, Trace.constant(1, new Complex(0.5, -0.25)));

    private record Outsider(Supplier<Sweep> sweep, boolean blind) implements SweepReader {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("outsider", "Outsider", "A format of someone else's.");
        }

        @Override
        public Match recognise(Source source, String head) {
            if (blind) {
                throw new IllegalStateException("broken");
            }
            return head.startsWith("OUTSIDER") ? Match.CERTAIN : Match.NO;
        }

        @Override
        public Sweep read(Source source) {
            return sweep.get();
        }
    }

    private static List<String> linesOf(Sweep sweep) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FILES.writeTouchstone(sweep, out);
        return List.of(out.toString(StandardCharsets.UTF_8).split("\\R"));
    }

    private static void using(SweepReader reader, Runnable test) {
        ServiceRegistration<SweepReader> registration =
                Reading.CONTEXT.registerService(SweepReader.class, reader, null);
        try {
            test.run();
        } finally {
            registration.unregister();
        }
    }

    @Test
    void aSweepKeptAsRawDataComesBackWhole() {
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            Sweep sweep = Dialect.randomSweep(random)
                    .withMetadata(Sweep.COMMENTS, AWKWARD)
                    .withMetadata(AWKWARD, "")
                    .withMetadata(
                            Sweep.IMPEDANCE,
                            List.of("50", "75", "50 25", "(1+2j)", "50.0").get(i % 5))
                    .withGeometry(Settings.NONE.with("length", "2mm"))
                    .withFinding(Finding.warning("code", AWKWARD, "").over(List.of(new Band(1, 2))));
            int size = sweep.size();
            for (SParameter parameter : SParameter.values()) {
                Trace other =
                        Trace.of(size, point -> new Complex(random.nextGaussian(), point == 1 ? Double.NaN : 1e-300));
                sweep = switch (random.nextInt(5)) {
                    case 0 -> sweep.parameters().size() > 1 ? sweep.without(parameter) : sweep;
                    case 1 -> sweep.with(parameter, Trace.constant(size, Complex.ZERO));
                    case 2 -> sweep.withUncertainty(parameter, new TraceUncertainty(other, sweep.get(parameter)));
                    case 3 -> sweep.with(parameter, other);
                    default -> sweep;
                };
            }
            Sweep found = FILES.read(FILES.toSource("kept.s2p", sweep));
            assertEquals(sweep.frequencies(), found.frequencies());
            assertEquals(sweep.parameters(), found.parameters());
            for (SParameter parameter : sweep.parameters()) {
                assertEquals(sweep.get(parameter), found.get(parameter));
                assertEquals(sweep.uncertainty(parameter), found.uncertainty(parameter));
            }
            assertEquals(sweep.metadata(), found.metadata());
            assertEquals(sweep.geometry(), found.geometry());
            assertEquals(sweep.findings(), found.findings());
        }
    }

    @Test
    void textStaysInsideCommentsAndTheUnmeasuredAreZeros() throws IOException {
        List<String> lines = linesOf(SMALL.withMetadata(AWKWARD, AWKWARD).withMetadata(Sweep.IMPEDANCE, "50\n1 2 3"));
        assertEquals(
                List.of("# Hz S RI R 50", "1000000000 0.0 0.0 0.5 -0.25 0.0 0.0 0.0 0.0"),
                lines.stream().filter(line -> !line.startsWith("!")).toList());
    }

    @Test
    void magnitudesAloneAreKeptButNotWrittenAsTouchstone() {
        Sweep scalar = SMALL.asMagnitudesOnly();
        assertTrue(assertThrows(InputException.class, () -> linesOf(scalar))
                .getMessage()
                .contains("phase is missing"));
        assertTrue(FILES.read(FILES.toSource("scalar", scalar)).isMagnitudesOnly());
    }

    @Test
    void aSourceIsParsedOnce() {
        Source source = FILES.toSource("small", SMALL);
        assertSame(FILES.read(source), FILES.read(source));
        assertNotSame(FILES.read(source), FILES.read(source.withOptions(Settings.NONE)));
    }

    @Test
    void anOutsidersReaderIsFoundByContent() {
        using(new Outsider(() -> SMALL, false), () -> assertSame(SMALL, FILES.read(file("OUTSIDER\n1 2 3\n"))));
    }

    @Test
    void aFaultyReaderIsNamedAndKeepsNoOtherFromItsFiles() {
        Supplier<Sweep> failing = () -> {
            throw new ArithmeticException("broken");
        };
        for (boolean blind : new boolean[] {false, true}) {
            using(new Outsider(failing, blind), () -> {
                String message = assertThrows(InputException.class, () -> FILES.read(file("OUTSIDER")))
                        .getMessage();
                assertTrue(message.contains("'outsider'"), message);
                assertEquals(1, Reading.read("# GHz S RI\n1 2 3\n").size());
            });
        }
    }

    @Test
    void whatNoReaderKnowsIsDescribed() {
        Reading.assertRefused(file(" \n"), "empty");
        Reading.assertRefused(file("\0\1\2\3 1 2 3"), "binary");
        Reading.assertRefused(file("<!DOCTYPE html>\n1 2 3"), "web page");
    }
}
