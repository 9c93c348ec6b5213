package org.permitta.plot.image.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.permitta.core.InputException;
import org.permitta.core.Property;
import org.permitta.core.analysis.Result;
import org.permitta.core.plot.Figure;
import org.permitta.core.plot.Plot;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;
import org.permitta.plot.figures.Curve;
import org.permitta.plot.figures.ResultPlots;

/** The figure that the exporters write, and its settings. */
final class ResultFigure {
    static final Setting<String> PANELS = Setting.choice(
            "panels",
            "Panels",
            List.of(
                    "all",
                    "eps-real",
                    "eps-loss",
                    "tan-delta",
                    "mu-real",
                    "mu-loss",
                    "conductivity",
                    "cole-cole",
                    "budget"),
            "What the figure shows: ε and any measured μ, one quantity, the Cole-Cole plot, or the uncertainty budget.");
    static final Setting<String> LOG_AXES = Setting.choice(
            "log-axes", "Logarithmic axes", List.of("none", "frequency", "both"), "Which axes are logarithmic.");
    static final Setting<Integer> WIDTH = Setting.integer(
            "image-width",
            "Width",
            400,
            4000,
            "The figure's width, in pixels at 96 to the inch; unless set, what suits the panels.");
    static final Setting<Integer> HEIGHT = Setting.integer(
            "image-height",
            "Height",
            300,
            4000,
            "The figure's height, in pixels at 96 to the inch; unless set, what suits the panels.");

    private ResultFigure() {}

    static Figure of(List<Result> results, Settings settings) {
        String log = settings.get(LOG_AXES);
        List<Plot> plots = panels(results, settings.get(PANELS)).stream()
                .map(plot -> plot.withLogarithmic(
                        !log.equals("none"), log.equals("both") || plot.y().logarithmic()))
                .toList();
        List<String> names = results.stream()
                .map(result -> result.measurement().name())
                .distinct()
                .toList();
        Figure figure = Figure.of(names.size() == 1 ? names.getFirst() : names.size() + " specimens", plots);
        return new Figure(
                figure.title(),
                plots,
                figure.columns(),
                settings.find(WIDTH).orElse(figure.width()),
                settings.find(HEIGHT).orElse(figure.height()));
    }

    private static List<Plot> panels(List<Result> results, String choice) {
        List<Curve> curves = Curve.of(results);
        List<Property> measured = ResultPlots.properties(results);
        // In two columns, each real part stands beside its loss.
        List<Property> paired = Stream.of(
                        Property.EPS_REAL, Property.EPS_LOSS, Property.MU_REAL, Property.MU_LOSS, Property.TAN_DELTA)
                .filter(measured::contains)
                .toList();
        return switch (choice) {
            case "all" ->
                paired.stream()
                        .map(property -> ResultPlots.property(property, curves))
                        .toList();
            case "cole-cole" -> List.of(ResultPlots.coleCole(curves));
            case "budget" ->
                ResultPlots.properties(results.subList(0, 1)).stream()
                        .filter(property -> property != Property.TAN_DELTA)
                        .map(property -> ResultPlots.budget(results.getFirst(), property))
                        .toList();
            default -> {
                Property property = Property.valueOf(choice.replace('-', '_').toUpperCase(Locale.ROOT));
                if (property != Property.CONDUCTIVITY && !measured.contains(property)) {
                    throw InputException.of(
                                    "There is no %s to plot, because μ was taken as 1; use a method that measures μ.",
                                    property.symbol())
                            .in(PANELS.name());
                }
                yield List.of(ResultPlots.property(property, curves));
            }
        };
    }
}
