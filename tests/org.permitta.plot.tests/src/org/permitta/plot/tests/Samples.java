package org.permitta.plot.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Details;
import org.permitta.core.Flags;
import org.permitta.core.Frequencies;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.Uncertainty;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.analysis.Preparation;
import org.permitta.core.analysis.Result;
import org.permitta.core.line.Placement;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Descriptor;

/** Curves and results whose values are known. */
final class Samples {
    /** A result with given values, and a standard uncertainty of 0.01 on each. */
    record Given(
            Measurement measurement,
            Descriptor method,
            Spectrum spectrum,
            Flags flags,
            Optional<Spectrum> uncorrected,
            Optional<Spectrum> alternative)
            implements Result {
        @Override
        public Preparation preparation() {
            throw new UnsupportedOperationException("Plots of results need no sweeps");
        }

        @Override
        public Optional<String> choice() {
            return Optional.empty();
        }

        @Override
        public Optional<Placement> placement() {
            return Optional.empty();
        }

        @Override
        public Uncertainty uncertainty() {
            return (property, point) -> 0.01;
        }

        @Override
        public List<BudgetLine> budget() {
            return List.of(new BudgetLine("Idle", (property, point) -> 1e-13), new BudgetLine("Length", uncertainty()));
        }

        @Override
        public double share(BudgetLine line, Property property) {
            return Math.pow(line.uncertainty().get(property, 0) / uncertainty().get(property, 0), 2);
        }

        @Override
        public Details details() {
            return Details.NONE;
        }

        @Override
        public Map<String, String> versions() {
            return Map.of();
        }

        Given flagged(Flags others) {
            return new Given(measurement, method, spectrum, others, uncorrected, alternative);
        }

        Given named(String name) {
            return new Given(
                    measurement.with(Options.SPECIMEN, name), method, spectrum, flags, uncorrected, alternative);
        }
    }

    /** 1 to 11 GHz in steps of 1 GHz. */
    static final Frequencies GRID = Frequencies.linear(1e9, 11e9, 11);

    private Samples() {}

    /** ε′ is the offset plus the frequency in gigahertz, and ε″ is 0.5. */
    static Spectrum ramp(Frequencies grid, double offset) {
        return Spectrum.dielectric(grid, Trace.of(grid.size(), i -> new Complex(offset + grid.hz(i) / 1e9, -0.5)));
    }

    static Spectrum magnetic() {
        return Spectrum.magnetic(GRID, ramp(GRID, 2).eps(), Trace.constant(GRID.size(), new Complex(2, -1)));
    }

    static Given result(String method, Spectrum spectrum) {
        return new Given(
                Measurement.EMPTY,
                Descriptor.of(method, method, ""),
                spectrum,
                Flags.NONE,
                Optional.empty(),
                Optional.empty());
    }

    /** A function of the frequency in gigahertz, from 1 to 11 GHz. */
    static Series curve(int points, DoubleUnaryOperator value) {
        Frequencies grid = Frequencies.linear(1e9, 11e9, points);
        return Series.of("nrw", "NRW", Series.Style.LINE, points, grid::hz, i -> value.applyAsDouble(grid.hz(i) / 1e9));
    }

    static Plot plot(Series series) {
        return Plot.of("Permittivity", Axis.FREQUENCY, Axis.of("ε′"), List.of(series));
    }
}
