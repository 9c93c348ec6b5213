package org.permitta.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Sweep;
import org.permitta.core.io.AtomicFile;
import org.permitta.core.line.Fixture;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Series;
import org.permitta.testkit.Cascade;

/** Files for the tests, from the test kit's independent model, and readings of plots. */
final class Samples {
    static final Frequencies X_BAND = Frequencies.linear(8.2e9, 12.4e9, 43);
    static final Fixture GUIDE = Fixture.parse("WR-90");
    static final double EPS_REAL = 4.3;
    static final double EPS_LOSS = 0.086;

    private Samples() {}

    /** 3 mm of a dielectric, 2 mm from plane 1 of a WR-90 holder of 10 mm. */
    static Sweep slab() {
        return Cascade.in(GUIDE)
                .line(0.002)
                .slab(new Complex(EPS_REAL, -EPS_LOSS), Complex.ONE, 0.003)
                .line(0.005)
                .sweep(X_BAND);
    }

    static Path write(User user, Path file, Sweep sweep) {
        AtomicFile.write(file, out -> user.desk().files().writeTouchstone(sweep, out));
        return file;
    }

    /** Opens the slab and enters its geometry. */
    static void setUpSlab(User user, Path folder) {
        user.open(write(user, folder.resolve("slab.s2p"), slab()));
        user.choose("fixture", "WR-90");
        user.type("length", "3");
        user.type("holder-length", "10");
    }

    static Path example(String name) {
        return Path.of(System.getProperty("permitta.root"), "examples", name);
    }

    static Series series(Plot plot, String key) {
        return plot.series().stream()
                .filter(series -> series.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No series " + key + " among " + keys(plot)));
    }

    static Set<String> keys(Plot plot) {
        return plot.series().stream().map(Series::key).collect(Collectors.toSet());
    }

    static void assertFlat(double expected, Series series, double tolerance) {
        assertTrue(series.size() > 0, "The curve has points");
        for (int i = 0; i < series.size(); i++) {
            assertEquals(expected, series.y(i), tolerance, series.label() + " at " + series.x(i) + " Hz");
        }
    }
}
