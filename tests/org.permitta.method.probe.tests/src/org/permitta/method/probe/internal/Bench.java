package org.permitta.method.probe.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.core.Details;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;

/** A probe measurement, put together and run as a user would. */
record Bench(Measurement measurement) {
    static final SweepFiles FILES = find(SweepFiles.class);

    private static <T> T find(Class<T> service) {
        BundleContext context = FrameworkUtil.getBundle(Bench.class).getBundleContext();
        return context.getService(context.getServiceReference(service));
    }

    static Bench at25(String fixture) {
        return new Bench(Measurement.EMPTY)
                .set("fixture", fixture)
                .set("temperature", "25C")
                .set("uncertainty", "none");
    }

    Bench set(String name, String text) {
        return new Bench(measurement.with(name, text));
    }

    Bench give(String role, Source source) {
        return new Bench(measurement.with(role, source));
    }

    Bench give(String role, Sweep sweep) {
        return give(role, FILES.toSource(role + ".s1p", sweep));
    }

    Bench give(Map<String, Sweep> sweeps, String... roles) {
        return Stream.of(roles).reduce(this, (bench, role) -> bench.give(role, sweeps.get(role)), (one, other) -> one);
    }

    Result result() {
        return find(Analysis.class).extract(measurement, Progress.NONE);
    }

    Details tool(String id) {
        return find(Analysis.class).run(id, measurement, Progress.NONE);
    }

    void assertRefused(String words) {
        String message = assertThrows(InputException.class, this::result).getMessage();
        assertTrue(message.contains(words), message);
    }

    /** |ε/expected − 1| at a point. */
    static double error(Result result, DoubleFunction<Complex> expected, int point) {
        Complex truth = expected.apply(result.spectrum().frequencies().hz(point));
        return result.spectrum().eps().get(point).subtract(truth).abs() / truth.abs();
    }

    /** The largest error; NaN if any point has no value. */
    static double worst(Result result, DoubleFunction<Complex> expected) {
        return points(result).mapToDouble(i -> error(result, expected, i)).max().orElseThrow();
    }

    /** The largest error on the points that carry no flag. */
    static double worstUnflagged(Result result, DoubleFunction<Complex> expected) {
        return unflagged(result)
                .mapToDouble(i -> error(result, expected, i))
                .max()
                .orElse(0);
    }

    static IntStream unflagged(Result result) {
        return points(result).filter(i -> result.flags().at(i).isEmpty());
    }

    private static IntStream points(Result result) {
        return IntStream.range(0, result.spectrum().size());
    }

    static void assertUnder(double limit, double found, String what) {
        if (Boolean.getBoolean("permitta.figures")) {
            System.out.println(what + " = " + found);
        }
        assertTrue(found < limit, () -> what + ": " + found + " is not under " + limit);
    }
}
