package org.permitta.plot.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.analysis.Preparation;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Series;
import org.permitta.core.plot.Series.Style;
import org.permitta.core.plot.Stretch;
import org.permitta.core.setting.Dimension;

/**
 * The standard plots of S-parameters. Each parameter keeps its colour, and each sweep has its own kind of line.
 *
 * <pre>SweepPlots.of(after).behind("raw", before).only(List.of(S11, S21)).magnitude()</pre>
 */
public final class SweepPlots {
    private record Layer(String name, Sweep sweep, Style style) {}

    private final List<Layer> layers;
    private final List<SParameter> parameters;
    private final List<Stretch> stretches;

    private SweepPlots(List<Layer> layers, List<SParameter> parameters, List<Stretch> stretches) {
        this.layers = layers;
        this.parameters = parameters;
        this.stretches = stretches;
    }

    /** The plots of one sweep. */
    public static SweepPlots of(Sweep sweep) {
        return new SweepPlots(List.of(new Layer("", sweep, Style.LINE)), List.of(SParameter.values()), List.of());
    }

    /** The plots of a sweep after one correction and before it, with the correction's flags shaded. */
    public static SweepPlots of(Preparation.Step step) {
        SweepPlots both = of(step.after()).behind("before", step.before());
        return new SweepPlots(
                both.layers,
                both.parameters,
                ResultPlots.stretches(step.flags(), step.after().frequencies()));
    }

    /** These plots with another sweep for comparison: the first is dashed, further ones are dotted. */
    public SweepPlots behind(String name, Sweep sweep) {
        List<Layer> more = new ArrayList<>(layers);
        more.add(new Layer(name, sweep, layers.size() == 1 ? Style.DASHED : Style.DOTTED));
        return new SweepPlots(more, parameters, stretches);
    }

    /** These plots with only those of these parameters that were measured. */
    public SweepPlots only(List<SParameter> wanted) {
        return new SweepPlots(layers, List.copyOf(wanted), stretches);
    }

    /** Magnitude, phase and Smith chart. */
    public List<Plot> all() {
        return List.of(magnitude(), phase(), smith());
    }

    /** The magnitudes in decibels. */
    public Plot magnitude() {
        List<Series> series = series(false, (layer, parameter) -> {
            Trace trace = layer.sweep().get(parameter);
            return ResultPlots.against(
                    parameter.name(),
                    label(layer, parameter),
                    layer.style(),
                    layer.sweep().frequencies(),
                    i -> 20 * Math.log10(trace.magnitude(i)));
        });
        return Plot.of("Magnitude", Axis.FREQUENCY, Axis.of("Magnitude", Dimension.LEVEL), series)
                .andAll(stretches);
    }

    /** The phases, from −180° to 180°. A sweep of magnitudes alone is left out. */
    public Plot phase() {
        List<Series> series = series(
                true,
                (layer, parameter) -> ResultPlots.against(
                        parameter.name(),
                        label(layer, parameter),
                        layer.style(),
                        layer.sweep().frequencies(),
                        layer.sweep().get(parameter)::angle));
        return Plot.of("Phase", Axis.FREQUENCY, Axis.of("Phase", Dimension.ANGLE), series)
                .withYRange(-1.05 * Math.PI, 1.05 * Math.PI)
                .andAll(stretches);
    }

    /** The parameters on a Smith chart. A sweep of magnitudes alone is left out. */
    public Plot smith() {
        return Plot.smith("Smith chart", series(true, (layer, parameter) -> {
            Trace trace = layer.sweep().get(parameter);
            return Series.of(
                            parameter.name(),
                            label(layer, parameter),
                            layer.style(),
                            trace.size(),
                            trace::real,
                            trace::imaginary)
                    .withFrequencies(layer.sweep().frequencies()::hz);
        }));
    }

    private List<Series> series(boolean needsPhase, BiFunction<Layer, SParameter, Series> make) {
        return layers.stream()
                .filter(layer -> !needsPhase || !layer.sweep().isMagnitudesOnly())
                .flatMap(layer -> parameters.stream()
                        .filter(parameter -> layer.sweep().has(parameter))
                        .map(parameter -> make.apply(layer, parameter)))
                .toList();
    }

    private static String label(Layer layer, SParameter parameter) {
        return layer.name().isEmpty() ? parameter.name() : parameter + " " + layer.name();
    }
}
