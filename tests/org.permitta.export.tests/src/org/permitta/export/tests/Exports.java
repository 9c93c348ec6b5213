package org.permitta.export.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.core.Finding;
import org.permitta.core.Frequencies;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.line.Fixture;
import org.permitta.core.setting.Settings;
import org.permitta.testkit.Cascade;

/** Specimens from the independent cascade, and the installed exporters. */
final class Exports {
    static final Complex EPS = new Complex(4, -0.2);
    static final Complex MU = new Complex(1.5, -0.3);
    static final Frequencies X_BAND = Frequencies.linear(8.2e9, 12.4e9, 22);

    record Written(byte[] bytes, List<Finding> findings) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        List<String> lines() {
            return text().lines().toList();
        }

        List<String> codes() {
            return findings.stream().map(Finding::code).toList();
        }
    }

    private Exports() {}

    static Stream<String> awkwardNames() {
        return Stream.of(
                "<b>x</b>", "=1+1", "a,=1+1", "say \"hi\"\r\nShell \"x\" ' _", "'); disp(1); ('", "--> & ]]> _x0041_");
    }

    static Measurement slab(Frequencies frequencies, DoubleFunction<Complex> eps, Complex mu) {
        Sweep sweep =
                Cascade.in(Fixture.parse("WR-90")).slab(eps, hz -> mu, 0.002).sweep(frequencies);
        return Measurement.of(service(SweepFiles.class).toSource("slab.s2p", sweep))
                .with("fixture", "WR-90")
                .with("length", "2mm")
                .with("method", mu.equals(Complex.ONE) ? "non-iterative" : "nrw");
    }

    static Measurement dielectric() {
        return slab(X_BAND, hz -> EPS, Complex.ONE);
    }

    static Measurement magnetic() {
        return slab(X_BAND, hz -> EPS, MU);
    }

    static Result extract(Measurement measurement) {
        return service(Analysis.class).extract(measurement, Progress.NONE);
    }

    static Written write(String format, Measurement measurement) throws IOException {
        return write(format, List.of(extract(measurement)), measurement.settings());
    }

    static Written write(String format, List<Result> results, Settings settings) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Finding> findings =
                service(Catalog.class).get(Exporter.class, format).write(results, settings, out);
        return new Written(out.toByteArray(), findings);
    }

    private static <T> T service(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Exports.class).getBundleContext();
        return context.getService(context.getServiceReference(type));
    }
}
