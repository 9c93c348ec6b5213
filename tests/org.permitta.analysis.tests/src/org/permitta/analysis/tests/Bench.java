package org.permitta.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.core.Flag;
import org.permitta.core.Frequencies;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.line.Fixture;
import org.permitta.testkit.Cascade;

/** Runs measurements through the real services. */
final class Bench {
    static final Fixture GUIDE = Fixture.parse("WR-90");
    static final Fixture COAX = Fixture.parse("coax-7mm");
    static final Frequencies X_BAND = Frequencies.linear(8.2e9, 12.4e9, 101);

    private Bench() {}

    static BundleContext context() {
        return FrameworkUtil.getBundle(Bench.class).getBundleContext();
    }

    static <T> T service(Class<T> type) {
        return context().getService(context().getServiceReference(type));
    }

    static Source source(Sweep sweep) {
        return service(SweepFiles.class).toSource("simulated.s2p", sweep);
    }

    /** Public data; the test is skipped without it. */
    static Path data(String name) {
        String folder = System.getProperty("permitta.data", "");
        assumeTrue(!folder.isBlank() && Files.isDirectory(Path.of(folder)), "permitta.data is not set");
        return Path.of(folder, "measured", name);
    }

    /** A measurement with options written as {@code name=value}, separated by spaces. */
    static Measurement measurement(Source source, String options) {
        Measurement measurement = Measurement.of(source);
        for (String option : options.strip().split(" +")) {
            measurement = measurement.with(option.split("=")[0], option.split("=")[1]);
        }
        return measurement;
    }

    static Result extract(Measurement measurement) {
        return service(Analysis.class).extract(measurement, Progress.NONE);
    }

    static Result extract(Sweep sweep, String options) {
        return extract(measurement(source(sweep), options));
    }

    /** A dielectric slab in WR-90, with 10 mm of empty guide in front and 20 mm behind. */
    static Sweep slab(Complex eps, double length) {
        return Cascade.in(GUIDE)
                .line(0.01)
                .slab(eps, Complex.ONE, length)
                .line(0.02)
                .sweep(X_BAND);
    }

    /** The text of the first finding with this code. */
    static String finding(Result result, String code) {
        return result.details().findings().stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "No finding '" + code + "' in " + result.details().findings()))
                .text();
    }

    static void assertSays(String text, String expected) {
        assertTrue(text.contains(expected), text);
    }

    /** Whether a point has no flag but, perhaps, {@code overmoded}. */
    static boolean isClean(Result result, int point) {
        return result.flags().at(point).stream().allMatch(Flag.OVERMODED::equals);
    }

    static double cleanShare(Result result) {
        int size = result.spectrum().size();
        return (double) IntStream.range(0, size).filter(i -> isClean(result, i)).count() / size;
    }
}
