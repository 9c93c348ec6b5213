package org.example.penetration;

import java.util.List;
import java.util.Optional;
import org.permitta.core.Details;
import org.permitta.core.Parameter;
import org.permitta.core.Physics;
import org.permitta.core.Spectrum;
import org.permitta.core.Statistics;
import org.permitta.core.analysis.Result;
import org.permitta.core.method.Problem;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Trait;
import org.permitta.core.tool.Tool;

/**
 * The depth at which a plane wave's power has fallen to 1/e.
 *
 * <pre>  d = 1 / (2 α),   α = −k0 Im √(εμ)</pre>
 */
public final class PenetrationDepth implements Tool {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("penetration-depth", "Penetration depth", "How deep a plane wave heats the material.")
                .withTraits(Trait.NEEDS_MATERIAL);
    }

    @Override
    public Details run(Problem problem, Optional<Result> material) {
        Spectrum spectrum = material.orElseThrow().spectrum();
        double median = Statistics.median(spectrum.size(), i -> depth(spectrum, i));
        Series curve = Series.of(
                "depth", "", Series.Style.LINE, spectrum.size(), spectrum.frequencies()::hz, i -> depth(spectrum, i));
        return Details.NONE
                .and(Parameter.of("median_depth_m", "Median depth", Dimension.LENGTH, median))
                .and(Plot.of("Penetration depth", Axis.FREQUENCY, Axis.of("Depth", Dimension.LENGTH), List.of(curve)));
    }

    /** In metres; NaN where no loss was measured. */
    static double depth(Spectrum spectrum, int point) {
        double extinction = -spectrum.eps()
                .get(point)
                .multiply(spectrum.mu().get(point))
                .sqrt()
                .getImaginary();
        double alpha = Physics.wavenumber(spectrum.frequencies().hz(point)) * extinction;
        return alpha > 0 ? 1 / (2 * alpha) : Double.NaN;
    }
}
